package source

import (
	"slices"
	"testing"
)

func TestNearestName(t *testing.T) {
	names := []string{"RMMOD", "INSMOD", "CONFIG_GPS", "CONFIG_GPS_DEBUG", "wifi", "蓝牙模块", "a"}
	for word, want := range map[string]string{
		"rmmod": "RMMOD", "RMOD": "RMMOD", "INSMDO": "INSMOD", "gps": "CONFIG_GPS", "wi-fi": "wifi", "蓝牙模快": "蓝牙模块",
		"A": "a", "b": "", "camera": "", "": "",
	} {
		if got := Nearest(word, slices.Values(names)); got != want {
			t.Errorf("%q suggests %q, not %q", word, got, want)
		}
	}
}
