package ui

// ScrollTo scrolls no more than it takes to show the first element that matches.
func ScrollTo(selector string) {
	if element := Document().Call("querySelector", selector); element.Truthy() {
		element.Call("scrollIntoView", map[string]any{"block": "nearest"})
	}
}
