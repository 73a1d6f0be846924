package msg

// Words that every page uses.
var (
	Close    = Text{En: "Close", Zh: "关闭"}
	Cancel   = Text{En: "Cancel", Zh: "取消"}
	Stop     = Text{En: "Stop", Zh: "停止"}
	Download = Text{En: "Download", Zh: "下载"}
	OpenFile = Text{En: "Open file", Zh: "打开文件"}
)

// The frame around the pages.
var (
	FramePlay     = Text{En: "Play", Zh: "数独"}
	FrameSolve    = Text{En: "Solve", Zh: "求解"}
	FrameWatch    = Text{En: "Watch", Zh: "演示"}
	FrameLab      = Text{En: "Lab", Zh: "实验"}
	FramePages    = Text{En: "Pages", Zh: "页面"}
	FrameSkip     = Text{En: "Skip to content", Zh: "跳到正文"}
	FrameNotices  = Text{En: "Notices", Zh: "通知"}
	FrameDismiss  = Text{En: "Dismiss", Zh: "关闭通知"}
	FrameUndo     = Text{En: "Undo", Zh: "撤销"}
	FrameUpdate   = Text{En: "A new version is ready. Your games are saved.", Zh: "新版本已就绪，你的对局已保存。"}
	FrameReload   = Text{En: "Reload", Zh: "重新加载"}
	FrameCopied   = Text{En: "Copied to the clipboard.", Zh: "已复制到剪贴板。"}
	FrameNoCopy   = Text{En: "The browser did not allow copying.", Zh: "浏览器不允许复制。"}
	FrameLoading  = Text{En: "Loading this page…", Zh: "正在加载此页面…"}
	FrameNotFound = Text{En: "There is no page here", Zh: "找不到这个页面"}
	FrameLost     = Text{En: "The address may be mistyped or cut short.", Zh: "地址可能有误或不完整。"}
	FrameGoPlay   = Text{En: "Play a sudoku", Zh: "来一局数独"}

	// The switch names the other language, in that language.
	FrameOtherLanguage = Text{En: "中文", Zh: "EN"}
	FrameSwitch        = Text{En: "切换到中文", Zh: "EN: switch to English"}
)

// Dropped and picked files.
var (
	DropTitle = Text{En: "Drop to open", Zh: "松开即可打开"}
	DropText  = Text{
		En: "Formulas open in Solve, puzzles in Play, experiments and graphs in Lab. Nothing leaves this device.",
		Zh: "公式在“求解”中打开，谜题在“数独”中打开，实验和图在“实验”中打开。文件不会离开本机。",
	}
	DropUnreadable = Text{
		En: "%s could not be read. If it is a folder, drop the files inside it.",
		Zh: "无法读取 %s。如果它是文件夹，请拖入其中的文件。",
	}
	DropChanged = Text{
		En: "The file has changed or moved since you opened it. Open it again.",
		Zh: "文件在打开之后已被修改或移动，请重新打开。",
	}
	DropNotKept = Text{
		En: "The browser's storage is full or blocked, so what is on this page will not survive a reload.",
		Zh: "浏览器的存储空间已满或被禁用，重新加载后本页的内容将会丢失。",
	}
	DropElsewhere = Text{En: "%s opened in %s.", Zh: "%s 已在“%s”中打开。"}
	DropShow      = Text{En: "Show", Zh: "查看"}
)

// Failures of the worker.
var (
	WorkerStopped = Text{En: "Stopped.", Zh: "已停止。"}
	WorkerDied    = Text{
		En: "The solver stopped unexpectedly. Nothing else was affected, and you can try again.",
		Zh: "求解器意外停止。其他内容不受影响，你可以重试。",
	}
	WorkerOutOfMemory = Text{
		En: "The solver ran out of memory. The command line can use more than a browser allows.",
		Zh: "求解器内存不足。命令行工具可以使用比浏览器更多的内存。",
	}
	WorkerUnavailable = Text{
		En: "The solver could not be loaded. Check your connection and try again.",
		Zh: "无法加载求解器。请检查网络连接后重试。",
	}
)
