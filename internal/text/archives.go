package text

// Why a file or an archive is not read.
var (
	ArchiveCutOff      = Text{En: "the %s archive is cut off. Copy or download it again.", Zh: "%s 压缩包不完整，请重新复制或下载。"}
	ArchiveDamaged     = Text{En: "the %s archive is damaged. Copy or download it again.", Zh: "%s 压缩包已损坏，请重新复制或下载。"}
	ArchiveUnsupported = Text{En: "this %s archive cannot be read here. Unpack it first.", Zh: "无法读取这个 %s 压缩包，请先解压。"}
	FileTooLarge       = Text{En: "the file is over the limit of %s MiB of text.", Zh: "文件超过了 %s MiB 文本的上限。"}

	ArchiveTooMany   = Text{En: "the archive is over the limit of %s entries.", Zh: "压缩包中的条目超过了 %s 个的上限。"}
	ArchiveEncrypted = Text{En: "the archive needs a password. Unpack it first.", Zh: "压缩包设有密码，请先解压。"}
	ArchiveTooLarge  = Text{
		En: "the archive unpacks to more than the limit of %s MiB, or %s MiB a file.",
		Zh: "解压后超过了总共 %s MiB、单个文件 %s MiB 的上限。",
	}
)
