package handout

import (
	"fmt"
	"strings"
)

func markupText(text string) string {
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace(text)
}

// SVG returns the drawing as a file that needs no style sheet.
func (d Drawing) SVG() string {
	var out strings.Builder
	width, height := d.Width+2*margin, d.Height+2*margin
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" viewBox="%d %d %g %g" `+
		`font-family="monospace" text-anchor="middle">`+"\n<title>%s</title>\n",
		width, height, -margin, -margin, width, height, markupText(d.Title))
	svgBox(&out, box{-margin, -margin, width, height, 0}, `fill="#FFFFFF"`)
	if d.Cut > 0 {
		svgBox(&out, box{d.Cut, 0, d.Width - d.Cut, d.Height, 0}, `fill="#`+learning.soft+`" fill-opacity="0.5"`)
		fmt.Fprintf(&out, `<path d="M%.1f 0V%g" %s/>`+"\n", d.Cut, d.Height, svgStroke(pen{colour: learning, dashed: true, thick: true}))
	}
	for _, line := range d.Lines {
		fmt.Fprintf(&out, `<path d="%s" fill="none" %s/>`+"\n", line.Path.AppendSVG(nil), svgStroke(line.pen()))
		if line.Head != nil {
			fmt.Fprintf(&out, `<path d="%s" fill="#%s"/>`+"\n", line.Head.AppendSVG(nil), line.pen().strong)
		}
	}
	for _, node := range d.Nodes {
		node.svg(&out)
	}
	if d.caption != "" {
		fmt.Fprintf(&out, `<text x="0" y="%g" font-size="12" text-anchor="start" fill="#%s">%s</text>`+"\n",
			d.Height-captionRoom/3, plain.strong, markupText(d.caption))
	}
	return out.String() + "</svg>\n"
}

func (n Node) svg(out *strings.Builder) {
	p := n.pen()
	if p.hollow {
		p.soft = plain.soft
	}
	if p.ringed {
		svgBox(out, n.box(ringGap), `fill="none" `+svgStroke(pen{colour: learning, thick: true}))
	}
	svgBox(out, n.box(0), `fill="#`+p.soft+`" `+svgStroke(p))
	write := func(text string, below, size float64, c colour) {
		if text != "" {
			fmt.Fprintf(out, `<text x="%g" y="%.1f" font-size="%g" fill="#%s">%s</text>`+"\n",
				n.At.X, n.At.Y+below+size/3, size, c.strong, markupText(text))
		}
	}
	write(n.Label, 0, 13, p.colour)
	write(n.Tag, -n.Height/2-asideGap, 11, learning)
	write(n.Note, n.Height/2+asideGap, 11, plain)
}

func svgBox(out *strings.Builder, b box, paint string) {
	fmt.Fprintf(out, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%g" %s/>`+"\n", b.x, b.y, b.width, b.height, b.radius, paint)
}

func svgStroke(p pen) string {
	width := 1.3
	if p.thick {
		width = 2
	}
	stroke := fmt.Sprintf(`stroke="#%s" stroke-width="%g"`, p.strong, width)
	if p.dashed {
		stroke += ` stroke-dasharray="5 4"`
	}
	return stroke
}
