package text

// What is wrong with a .bm file.
var (
	SweepNotARow      = Text{En: "A row is three whole numbers: clauses, atoms and instances.", Zh: "每行应为三个整数：子句数、变量数和实例数。"}
	SweepBadVars      = Text{En: "Atoms must be from %d to %s, as a clause takes three.", Zh: "每个子句含三个变量，变量数须在 %d 到 %s 之间。"}
	SweepBadInstances = Text{En: "Instances must be from 1 to %s.", Zh: "实例数须在 1 到 %s 之间。"}
	SweepNoRows       = Text{
		En: "It has no rows. Write “#clauses atoms instances”, then those three numbers a row.",
		Zh: "文件中没有数据行。请先写“#clauses atoms instances”，之后每行写这三个数。",
	}
	SweepBadClauses = Text{En: "A formula has from 0 to %s clauses.", Zh: "子句数须在 0 到 %s 之间。"}
	SweepTooMany    = Text{En: "An experiment has at most %s points.", Zh: "一次实验至多 %s 个点。"}
)

// What is wrong with a .col file.
var (
	GraphBadLine = Text{
		En: "Expected a comment, “p edge VERTICES EDGES” once, or “e FROM TO”.",
		Zh: "应为注释、一行“p edge 顶点数 边数”或“e 起点 终点”。",
	}
	GraphNoHeader      = Text{En: "A graph starts with “p edge VERTICES EDGES”.", Zh: "图文件应以“p edge 顶点数 边数”开头。"}
	GraphUnknownVertex = Text{En: "Vertices go from 1 to the count in the header.", Zh: "顶点编号应在 1 到文件头给出的顶点数之间。"}
	GraphLoop          = Text{En: "A vertex joined to itself can have no colour. Remove this edge.", Zh: "与自身相连的顶点无法着色，请删去这条边。"}
	GraphMissingEdges  = Text{En: "The file has fewer edges than this. It may be cut off.", Zh: "文件中的边数少于此数，文件可能不完整。"}
	GraphTooLarge      = Text{En: "The limit is 1,000,000 vertices and 10,000,000 edges.", Zh: "上限为 1,000,000 个顶点和 10,000,000 条边。"}
)
