package msg

// The backup of a player's games, times and settings.
var (
	PlayBackUp    = Text{En: "Back up", Zh: "备份"}
	PlayRestore   = Text{En: "Restore", Zh: "恢复"}
	PlayBackupWhy = Text{
		En: "Only this browser has your games, and it may clear them. A backup file takes them, with your times and settings, to any device.",
		Zh: "对局只保存在这个浏览器里，浏览器可能会清除它们。备份文件可以把对局、成绩和设置带到任何设备。",
	}
	PlayRestored = Text{
		En: "Backup restored. Games: %d added, %d brought up to date, %d already here.",
		Zh: "备份已恢复。对局：新增 %d 局，更新 %d 局，已有 %d 局。",
	}
	PlayRestoredPartly = Text{
		En: "Left out, as damaged or from a later version: %d. Keep the file.",
		Zh: "有 %d 项已损坏或来自更新的版本，未能恢复，请保留该文件。",
	}
	PlayNotBackup = Text{
		En: "This is not a Satdoku backup. Nothing was changed.",
		Zh: "这不是 Satdoku 的备份文件。未做任何更改。",
	}
	PlayBackupLater = Text{
		En: "This backup is from a later version of Satdoku. Reload the page to update it, and try again.",
		Zh: "这份备份来自更新版本的 Satdoku。请重新加载页面以更新，然后重试。",
	}
	PlayBackupDamaged = Text{
		En: "This backup is damaged or cut short at line %d. Nothing was changed.",
		Zh: "这份备份在第 %d 行损坏或不完整。未做任何更改。",
	}
	PlayBackupTooLarge = Text{En: "A backup has at most %s.", Zh: "备份文件最大为 %s。"}
)
