package wasmbuild

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// knownRelease is the Go release whose tables this file describes; see symtab.go and runtime2.go in its runtime.
// With any other, source positions stay in and the programs are only larger.
const knownRelease = "go1.26"

const tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Byte offsets in runtime.pcHeader, runtime.moduledata and runtime._func.
const (
	headerFuncCount, headerNames, headerUnits, headerPCTables, headerFuncs = 8, 32, 40, 56, 64

	moduleFuncIndex, moduleFuncData = 152, 320

	funcName, funcStackTable, funcFileTable, funcLineTable, funcTableCount = 4, 16, 20, 24, 28
	funcUnit, funcStartLine, funcDataCount, funcSize                       = 32, 36, 43, 44
)

// Indexes into a function's tables and data, from internal/abi.
const (
	unsafePointTable, inlineTable, liveArgumentTable        = 0, 2, 3
	inlineData, argumentData, liveArgumentData, wrapperData = 3, 5, 6, 7

	inlinedCallSize = 16
	noData          = ^uint32(0)
)

// These serve tracebacks, the execution tracer and preemption by signal, which wasm does not have.
var (
	droppedTables = []int{unsafePointTable, inlineTable, liveArgumentTable}
	droppedData   = []int{inlineData, argumentData, liveArgumentData, wrapperData}
)

// image is a program's initial memory.
type image []byte

func (m image) word(at int) int { return int(binary.LittleEndian.Uint32(m[at:])) }

func (m image) setWord(at, value int) { binary.LittleEndian.PutUint32(m[at:], uint32(value)) }

// dropPositions blanks the tables that give the file, line, inlined calls and arguments of each instruction, a
// sixth of the download. A traceback then names its functions only. What the collector and unwinder use stays.
func dropPositions(memory []byte) error {
	m := image(memory)
	header := bytes.Index(m, []byte(tableMagic))
	if header < 0 {
		return errFormat
	}
	part := func(field int) int { return header + m.word(header+field) }
	names, units, tables, funcs := part(headerNames), part(headerUnits), part(headerPCTables), part(headerFuncs)
	pointers := binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(nil, uint64(header)), uint64(names))
	module := bytes.Index(m, pointers)
	if module < 0 {
		return errFormat
	}
	funcData := m.word(module + moduleFuncData)

	keptNames, keptTables := newPool(m[names:units], shortName), newPool(m[tables:funcs], wholeTable)
	for i := range m.word(header + headerFuncCount) {
		f := funcs + m.word(funcs+8*i+4)
		m.strip(f, tables, funcData)
		m.setWord(f+funcName, keptNames.keep(m.word(f+funcName)))
		m.setWord(f+funcStackTable, keptTables.keep(m.word(f+funcStackTable)))
		for table := range m.word(f + funcTableCount) {
			at := f + funcSize + 4*table
			m.setWord(at, keptTables.keep(m.word(at)))
		}
	}
	clear(m[units:tables])
	if !keptNames.replace() || !keptTables.replace() || !m.coarsenIndex(m.word(module+moduleFuncIndex), m.word(header+headerFuncCount)) {
		return errFormat
	}
	return nil
}

// coarsenIndex rounds down the guesses from which runtime.findfunc scans forward to a function. The table is over a
// megabyte, and compresses the better the less often it changes.
func (m image) coarsenIndex(table, funcCount int) (understood bool) {
	const bucketSize, bucketsAFunction, stride = 20, 16, 16
	for bucket := range (funcCount - 1) * bucketsAFunction {
		at, function := table+bucket*bucketSize, bucket/bucketsAFunction
		if m.word(at)/stride != function/stride {
			return false
		}
		m.setWord(at, function/stride*stride)
	}
	return true
}

// strip unlinks what is dropped from the function described at f, and blanks its tree of inlined calls.
func (m image) strip(f, tables, funcData int) {
	tableCount, dataCount := m.word(f+funcTableCount), int(m[f+funcDataCount])
	ownTables := f + funcSize
	ownData := ownTables + 4*tableCount
	if tree := ownData + 4*inlineData; dataCount > inlineData && uint32(m.word(tree)) != noData {
		_, lastCall := walkTable(m[tables+m.word(ownTables+4*inlineTable):])
		clear(m[funcData+m.word(tree):][:(lastCall+1)*inlinedCallSize])
	}
	for _, field := range []int{funcFileTable, funcLineTable, funcUnit, funcStartLine} {
		m.setWord(f+field, 0)
	}
	for _, table := range droppedTables {
		if table < tableCount {
			m.setWord(ownTables+4*table, 0)
		}
	}
	for _, data := range droppedData {
		if data < dataCount {
			binary.LittleEndian.PutUint32(m[ownData+4*data:], noData)
		}
	}
}

// pool packs the entries of a table that are still wanted at its start. Offset 0 means none, and stays.
type pool struct {
	old, packed []byte
	moved       map[int]int
	entry       func(rest []byte) []byte
}

func newPool(old []byte, entry func([]byte) []byte) *pool {
	first := old[:bytes.IndexByte(old, 0)+1]
	return &pool{old: old, packed: bytes.Clone(first), moved: map[int]int{0: 0}, entry: entry}
}

func (p *pool) keep(offset int) int {
	if _, kept := p.moved[offset]; !kept {
		p.moved[offset] = len(p.packed)
		p.packed = append(p.packed, p.entry(p.old[offset:])...)
	}
	return p.moved[offset]
}

func (p *pool) replace() (fits bool) {
	clear(p.old)
	return copy(p.old, p.packed) == len(p.packed)
}

// shortName returns a function's name without its type arguments, which a traceback leaves out anyway.
func shortName(names []byte) []byte {
	name := names[:bytes.IndexByte(names, 0)+1]
	if start, end := bytes.IndexByte(name, '['), bytes.LastIndexByte(name, ']'); start >= 0 && end > start {
		return slices.Concat(name[:start+1], name[end:])
	}
	return name
}

// walkTable reads a table of pairs of a change in value and a distance in code, which a zero change ends.
func walkTable(table []byte) (size, largest int) {
	value, largest := -1, -1
	for size == 0 || table[size] != 0 {
		change, changeWidth := binary.Varint(table[size:])
		_, distanceWidth := binary.Uvarint(table[size+changeWidth:])
		size += changeWidth + distanceWidth
		value += int(change)
		largest = max(largest, value)
	}
	return size + 1, largest
}

func wholeTable(table []byte) []byte {
	size, _ := walkTable(table)
	return table[:size]
}
