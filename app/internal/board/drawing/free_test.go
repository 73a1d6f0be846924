package drawing

import (
	"strings"
	"testing"
)

func TestFreeDrawings(t *testing.T) {
	for fields, want := range map[string]string{
		"text:r1c1::0.5:::::~3Cb~3E~22":                     `>&lt;b&gt;&#34;</text>`,
		"cage:r2c2r1c2:::::000000::~3Ci":                    `x="106" y="26" style="--fill:#000000;--dark-fill:#ebebeb;">&lt;i</text>`,
		"shade:r1c1::::000000,shade:r1c1::::ffffff":         `<rect x="0.0" y="0" width="50.0" height="100" style="--fill:#999999;`,
		"circle:r1c1.5:0.3:0.3::ffffff:000000":              `--fill:#ffffff;--dark-fill:#ffffff;`,
		"circle:r1.5c2:2:0.3::000000":                       `--fill:#000000;--dark-fill:#000000;--stroke:#000000;--dark-stroke:#d9d9d9;`,
		"circle:r2c1.5:2:0.3:90:ffffff:000000":              `--fill:#ffffff;--dark-fill:#ffffff;`,
		"path:r2c1:0.1::::ff0000:::::0.1_0.2:flat:M0_32h64": `d="M0.0 150.0L100.0 150.0" stroke-width="10.0" class="free-flat" stroke-dasharray="10.0 20.0"`,
		"arrow:r1c1r1c1r0c1:0.05::::ff000080":               `d="M50.0 50.0L50.0 -35.0M`,
	} {
		if d := Draw(rulesOf(t, "", blank9+" drawings="+fields)); !strings.Contains(d.Clues+d.Lines, want) {
			t.Errorf("%s lacks %s in %s", fields, want, d.Clues+d.Lines[strings.LastIndex(d.Lines, "<svg"):])
		}
	}
	if got := MarginOf(rulesOf(t, "", blank9+" drawings=line:r0c1r0.5c9.5r30c1")); got != (Margin{Top: 1, Bottom: mostRings}) {
		t.Errorf("the margin is %v", got)
	}
}
