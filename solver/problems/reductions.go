package problems

import "github.com/satdoku/satdoku/solver/cnf"

// Queens asks for n queens on an n by n board, none attacking another.
// Variable (r-1)*n + c puts a queen in row r, column c.
func Queens(n int) (*cnf.Formula, error) {
	if err := inRange("n", n, 1, maxQueens); err != nil {
		return nil, err
	}
	f := &cnf.Formula{}
	for i := range n {
		exactlyOne(f, line(i*n+1, 1, n))
	}
	for i := range n {
		exactlyOne(f, line(i+1, n, n))
	}
	// Diagonals start in the top row, or else in the left column going right and the right column going left.
	for i := range n {
		atMostOne(f, line(i+1, n+1, n-i))
		atMostOne(f, line(i+1, n-1, i+1))
		if i > 0 {
			atMostOne(f, line(i*n+1, n+1, n-i))
			atMostOne(f, line(i*n+n, n-1, n-i))
		}
	}
	return f, nil
}

// Pigeonhole asks for n+1 pigeons in n holes with no two together, which cannot be done.
// Variable (p-1)*n + h puts pigeon p in hole h.
func Pigeonhole(n int) (*cnf.Formula, error) {
	if err := inRange("n", n, 1, maxHoles); err != nil {
		return nil, err
	}
	f := &cnf.Formula{}
	for pigeon := range n + 1 {
		f.Add(line(pigeon*n+1, 1, n)...)
	}
	for hole := range n {
		atMostOne(f, line(hole+1, n, n+1))
	}
	return f, nil
}

// Latin asks for an n by n square with each of n symbols once in every row and column.
// Variable (r-1)*n*n + (c-1)*n + s puts symbol s in row r, column c.
func Latin(n int) (*cnf.Formula, error) {
	if err := inRange("n", n, 1, maxLatin); err != nil {
		return nil, err
	}
	f := &cnf.Formula{}
	for i := range n {
		for j := range n {
			exactlyOne(f, line(i*n*n+j*n+1, 1, n)) // a cell
			exactlyOne(f, line(i*n*n+j+1, n, n))   // a symbol in a row
			exactlyOne(f, line(i*n+j+1, n*n, n))   // a symbol in a column
		}
	}
	return f, nil
}

// Colouring asks for one colour a vertex, with the ends of every edge different.
// Variable (v-1)*colours + c gives vertex v colour c.
func Colouring(g Graph, colours int) (*cnf.Formula, error) {
	most := maxColours
	for most > 1 && (g.Vertices*most > maxVars || most*(g.Vertices*most+2*len(g.Edges)) > maxLiterals) {
		most--
	}
	if err := inRange("colours", colours, 1, most); err != nil {
		return nil, err
	}
	f := &cnf.Formula{}
	for v := range g.Vertices {
		exactlyOne(f, line(v*colours+1, 1, colours))
	}
	for _, edge := range g.Edges {
		for c := 1; c <= colours; c++ {
			f.Add(-cnf.Lit((edge[0]-1)*colours+c), -cnf.Lit((edge[1]-1)*colours+c))
		}
	}
	return f, nil
}
