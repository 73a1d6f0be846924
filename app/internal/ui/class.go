package ui

// ClassIf returns a CSS class if the condition holds, and otherwise none.
func ClassIf(class string, condition bool) string {
	if condition {
		return class
	}
	return ""
}
