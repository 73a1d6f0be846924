package ui

import "github.com/maxence-charriere/go-app/v10/pkg/app"

const SVGNamespace = "http://www.w3.org/2000/svg"

// IconPath is an icon as SVG path data, stroked on a 24 by 24 grid.
type IconPath string

const (
	IconRing     IconPath = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z"
	IconCheck    IconPath = "M5 12.5l4.5 4.5L19 7.5"
	IconClose    IconPath = "M6 6l12 12M18 6L6 18"
	IconPlus     IconPath = "M12 5v14M5 12h14"
	IconMore     IconPath = "M4.5 12h1M11.5 12h1M18.5 12h1M5 11.5v1M12 11.5v1M19 11.5v1"
	IconInfo     IconPath = IconRing + "M12 11v5.5M12 7.6v.1"
	IconClock    IconPath = IconRing + "M12 7v5l3 2"
	IconWarning  IconPath = "M12 4l9 16H3zM12 10v4.5M12 17.3v.1"
	IconSearch   IconPath = "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5L20 20"
	IconUpload   IconPath = "M12 15V4M7.5 8.5L12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3"
	IconDownload IconPath = "M12 4v11M7.5 10.5L12 15l4.5-4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3"
	IconFile     IconPath = "M6 3h8l5 5v13H6zM14 3v5h5M9.5 13h6M9.5 17h6"
	IconCopy     IconPath = "M9 9h11v11H9zM5 15H4V4h11v1"
	IconLink     IconPath = "M9.5 14.5l5-5M11 6.5l1.5-1.5a4.6 4.6 0 0 1 6.5 6.5L17.5 13" +
		"M13 17.5L11.5 19A4.6 4.6 0 0 1 5 12.5L6.5 11"
	IconPrint       IconPath = "M7 8V3h10v5M7 17H4V8h16v9h-3M7 13h10v8H7z"
	IconTrash       IconPath = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5"
	IconUndo        IconPath = "M8.5 5L4 9.5 8.5 14M4 9.5h10.5a5 5 0 0 1 0 10H11"
	IconRedo        IconPath = "M15.5 5L20 9.5 15.5 14M20 9.5H9.5a5 5 0 0 0 0 10H13"
	IconRestart     IconPath = "M4.5 4.5V9H9M4.5 9A8 8 0 1 1 4.3 14"
	IconPencil      IconPath = "M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5"
	IconErase       IconPath = "M9 5h12v14H9l-6-7zM12 9.5l5 5M17 9.5l-5 5"
	IconBulb        IconPath = "M9 17c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8zM10 20.5h4"
	IconEye         IconPath = "M2 12c5-9 15-9 20 0-5 9-15 9-20 0zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z"
	IconGrid        IconPath = "M4 4h16v16H4zM9.3 4v16M14.7 4v16M4 9.3h16M4 14.7h16"
	IconList        IconPath = "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1"
	IconChart       IconPath = "M4 4v16h16M8.5 16v-4M13 16V7M17.5 16v-6"
	IconFlask       IconPath = "M9 3h6M10 3v6L4.5 20.5h15L14 9V3M7.3 15h9.4"
	IconSettings    IconPath = "M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5"
	IconKeyboard    IconPath = "M3 6h18v12H3zM7 10h.1M10.3 10h.1M13.7 10h.1M17 10h.1M8 14.5h8"
	IconPlay        IconPath = "M7.5 5l11.5 7-11.5 7z"
	IconPause       IconPath = "M8.5 5v14M15.5 5v14"
	IconStop        IconPath = "M6.5 6.5h11v11h-11z"
	IconStepBack    IconPath = "M14.5 6l-6 6 6 6"
	IconStepForward IconPath = "M9.5 6l6 6-6 6"
	IconToStart     IconPath = "M17.5 6l-6 6 6 6M7 6v12"
	IconToEnd       IconPath = "M6.5 6l6 6-6 6M17 6v12"
	IconChevronDown IconPath = "M6 9.5l6 6 6-6"
)

// Icon is decoration: whatever holds it says the same in words. As one string, it costs a render almost nothing.
func Icon(path IconPath) app.UI {
	return app.Raw(`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="` + string(path) + `"/></svg>`)
}
