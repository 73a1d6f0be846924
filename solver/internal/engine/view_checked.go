//go:build boundscheck

package engine

// View indexes a slice, here with the bounds checks that the ordinary build leaves out.
type View[T any] struct{ elements []T }

// ViewOf returns a view of s up to its capacity. It is valid until s is reallocated.
func ViewOf[T any](s []T) View[T] { return View[T]{s[:cap(s)]} }

// At returns the address of element i.
func (v View[T]) At(i uint) *T { return &v.elements[i] }
