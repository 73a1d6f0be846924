package rules

// Marks are a player's notes in one cell. The colours count from 1: red, orange, yellow, green, teal, blue, violet,
// pink and grey.
type Marks struct{ Centre, Corner, Colours DigitSet }
