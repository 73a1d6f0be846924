//go:build !boundscheck

package engine

import "unsafe"

// View indexes a slice without bounds checks, which in the hottest loops are dear, above all in WebAssembly.
// The build tag boundscheck puts the checks back, and the tests run both ways.
type View[T any] struct{ first *T }

// ViewOf returns a view of s up to its capacity. It is valid until s is reallocated.
func ViewOf[T any](s []T) View[T] { return View[T]{unsafe.SliceData(s)} }

// At returns the address of element i.
func (v View[T]) At(i uint) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(v.first), uintptr(i)*unsafe.Sizeof(*v.first)))
}
