package problems

// Graph is an undirected graph whose vertices count from 1.
type Graph struct {
	Vertices int
	Edges    [][2]int
}

var builtIn = []struct {
	name  string
	build func() Graph
}{
	{"petersen", func() Graph { return twoRings(5, 2) }},
	{"groetzsch", groetzsch},
	{"dodecahedron", func() Graph { return twoRings(10, 2) }},
	{"cube", func() Graph { return twoRings(4, 1) }},
	{"wheel", func() Graph { return wheel(7) }},
	{"k5", func() Graph { return complete(5) }},
}

// GraphNames lists the built-in graphs.
func GraphNames() []string {
	names := make([]string, len(builtIn))
	for i, g := range builtIn {
		names[i] = g.name
	}
	return names
}

// NamedGraph returns a built-in graph.
func NamedGraph(name string) (Graph, bool) {
	for _, g := range builtIn {
		if g.name == name {
			return g.build(), true
		}
	}
	return Graph{}, false
}

// join adds an edge between vertices counted from 0.
func (g *Graph) join(a, b int) { g.Edges = append(g.Edges, [2]int{a + 1, b + 1}) }

// twoRings is the generalised Petersen graph: an outer ring of n, each joined to one of an inner star.
func twoRings(n, skip int) Graph {
	g := Graph{Vertices: 2 * n}
	for i := range n {
		g.join(i, (i+1)%n)
		g.join(i, n+i)
		g.join(n+i, n+(i+skip)%n)
	}
	return g
}

// groetzsch is the smallest graph that needs four colours without having a triangle.
func groetzsch() Graph {
	const n = 5
	g := Graph{Vertices: 2*n + 1}
	for i := range n {
		g.join(i, (i+1)%n)
		g.join(n+i, (i+1)%n)
		g.join(n+i, (i+n-1)%n)
		g.join(n+i, 2*n)
	}
	return g
}

func wheel(spokes int) Graph {
	g := Graph{Vertices: spokes + 1}
	for i := range spokes {
		g.join(i, (i+1)%spokes)
		g.join(i, spokes)
	}
	return g
}

func complete(n int) Graph {
	g := Graph{Vertices: n}
	for a := range n {
		for b := range a {
			g.join(b, a)
		}
	}
	return g
}
