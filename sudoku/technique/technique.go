// Package technique solves puzzles as people do, one explained step at a time, and rates them by their hardest step.
//
// A [Tutor] gives the easiest [Step] from a player's [Position]. The techniques read only a puzzle's regions and what
// its clues come down to, so they work under any rules. Where none applies, the step is the smallest reason that a search
// finds, or failing that a refutation by the SAT solver.
package technique

// Technique names a way of reasoning.
type Technique string

// The two mistakes that a hint reports before anything else.
const (
	WrongDigit       Technique = "wrong-digit"
	MissingCandidate Technique = "missing-candidate"
)

// The techniques over regions, from the easiest.
const (
	LastCell           Technique = "last-cell"
	HiddenSingle       Technique = "hidden-single"
	DirectPointing     Technique = "direct-pointing"
	DirectClaiming     Technique = "direct-claiming"
	DirectHiddenPair   Technique = "direct-hidden-pair"
	NakedSingle        Technique = "naked-single"
	DirectHiddenTriple Technique = "direct-hidden-triple"
	Pointing           Technique = "pointing"
	Claiming           Technique = "claiming"
	Intersection       Technique = "intersection"
	NakedPair          Technique = "naked-pair"
	XWing              Technique = "x-wing"
	HiddenPair         Technique = "hidden-pair"
	NakedTriple        Technique = "naked-triple"
	Swordfish          Technique = "swordfish"
	HiddenTriple       Technique = "hidden-triple"
	Skyscraper         Technique = "skyscraper"
	Kite               Technique = "two-string-kite"
	TurbotFish         Technique = "turbot-fish"
	XYWing             Technique = "xy-wing"
	GroupedTurbotFish  Technique = "grouped-turbot-fish"
	XYZWing            Technique = "xyz-wing"
	UniqueRectangle    Technique = "unique-rectangle"
	UniqueLoop         Technique = "unique-loop"
	NakedQuad          Technique = "naked-quad"
	Jellyfish          Technique = "jellyfish"
	HiddenQuad         Technique = "hidden-quad"
	WXYZWing           Technique = "wxyz-wing"
	BUG                Technique = "bug"
	VWXYZWing          Technique = "vwxyz-wing"
	XChain             Technique = "x-chain"
	XYChain            Technique = "xy-chain"
	AlternatingChain   Technique = "alternating-chain"
	Nishio             Technique = "nishio"
	ForcingChain       Technique = "forcing-chain"
	DynamicChain       Technique = "dynamic-chain"
	Refutation         Technique = "sat-refutation"
)

// The techniques for cages and inequalities.
const (
	CageRemainder    Technique = "cage-remainder"
	CageSingle       Technique = "cage-single"
	CageCombination  Technique = "cage-combination"
	CageFit          Technique = "cage-fit"
	CagePointing     Technique = "cage-pointing"
	Innies           Technique = "innies"
	Outies           Technique = "outies"
	InequalityBounds Technique = "inequality-bounds"
)

// The techniques for every other clue.
const (
	ClueLimits   Technique = "clue-limits"
	ClueFit      Technique = "clue-fit"
	CluePointing Technique = "clue-pointing"
)

// The techniques that take several rules of any kind together.
const (
	CombinedSums   Technique = "combined-sums"
	SmallestReason Technique = "smallest-reason"
)

// The ideas around which setters build puzzles.
const (
	SameDigit      Technique = "same-digit"
	SameSets       Technique = "same-sets"
	JoinedClues    Technique = "joined-clues"
	DigitCount     Technique = "digit-count"
	ClassColouring Technique = "class-colouring"
	LeastAndMost   Technique = "least-and-most"
)
