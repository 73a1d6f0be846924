package handout

import (
	"fmt"
	"strings"

	"github.com/satdoku/satdoku/app/internal/layout"
)

// pointsPerPixel makes the page's labels the size of 10-point type.
const pointsPerPixel = 0.75

// TikZ returns a LaTeX document the size of the drawing. Its tikzpicture can be copied into any other that loads tikz.
func (d Drawing) TikZ() string {
	var doc document
	doc.printf("\\begin{tikzpicture}[x=%[1]gpt, y=-%[1]gpt, inner sep=0pt]\n", pointsPerPixel)
	for _, c := range colours {
		doc.printf("\\definecolor{%[1]s}{HTML}{%[2]s}\\definecolor{%[1]ssoft}{HTML}{%[3]s}\n", c.name, c.strong, c.soft)
	}
	doc.printf("\\useasboundingbox (0,0) rectangle (%g,%g);\n", d.Width, d.Height)
	if d.Cut > 0 {
		doc.printf("\\fill[learnedsoft!50] (%.1f,0) rectangle (%g,%g);\n", d.Cut, d.Width, d.Height)
		doc.printf("\\draw[learned, dashed, very thick] (%.1[1]f,0) -- (%.1[1]f,%[2]g);\n", d.Cut, d.Height)
	}
	for _, line := range d.Lines {
		doc.printf("\\draw[%s] %s;\n", tikzStroke(line.pen()), tikzPath(line.Path))
		if line.Head != nil {
			doc.printf("\\fill[%s] %s;\n", line.pen().name, tikzPath(line.Head))
		}
	}
	for _, node := range d.Nodes {
		node.tikz(&doc)
	}
	if d.caption != "" {
		doc.printf("\\node[text=plain, font=\\small, anchor=west] at (0,%g) {%s};\n", d.Height-captionRoom/2, doc.text(d.caption))
	}
	doc.printf("\\end{tikzpicture}\n")
	paper := fmt.Sprintf("paperwidth=%.0fpt, paperheight=%.0fpt, margin=%dpt",
		d.Width*pointsPerPixel+2*margin+2, d.Height*pointsPerPixel+2*margin+2, margin)
	return doc.finished(paper, "tikz")
}

func (n Node) tikz(doc *document) {
	p := n.pen()
	outline := func(b box, paint string) {
		doc.printf("\\path[%s, rounded corners=%.1fpt] (%.1f,%.1f) rectangle ++(%.1f,%.1f);\n",
			paint, b.radius*pointsPerPixel, b.x, b.y, b.width, b.height)
	}
	fill := p.name + "soft"
	if p.hollow {
		fill = "white"
	}
	if p.ringed {
		outline(n.box(ringGap), tikzStroke(pen{colour: learning, thick: true}))
	}
	outline(n.box(0), tikzStroke(p)+", fill="+fill)
	write := func(text string, below float64, size string, c colour) {
		if text != "" {
			doc.printf("\\node[text=%s, font=\\%s] at (%g,%g) {%s};\n", c.name, size, n.At.X, n.At.Y+below, doc.text(text))
		}
	}
	write(n.Label, 0, "normalsize", p.colour)
	write(n.Tag, -n.Height/2-asideGap, "scriptsize", learning)
	write(n.Note, n.Height/2+asideGap, "scriptsize", plain)
}

func tikzStroke(p pen) string {
	stroke := "draw=" + p.name + ", semithick"
	if p.thick {
		stroke = "draw=" + p.name + ", very thick"
	}
	if p.dashed {
		stroke += ", dashed"
	}
	return stroke
}

func tikzPath(path layout.Path) string {
	at := func(i int) string { return fmt.Sprintf("(%.1f,%.1f)", path[i].X, path[i].Y) }
	pieces := []string{at(0)}
	for i := 1; i < len(path); i += 3 {
		if path[i] == path[i-1] && path[i+1] == path[i+2] {
			pieces = append(pieces, "--", at(i+2))
		} else {
			pieces = append(pieces, ".. controls", at(i), "and", at(i+1), "..", at(i+2))
		}
	}
	return strings.Join(pieces, " ")
}
