"""Small programs, bit-blasted by Z3. All but the hash are claims that hold, and so unsatisfiable."""

from random import Random

import z3
from z3 import UGE, ULE, ULT, And, BitVec, BitVecRef, BitVecVal, Bool, BoolRef, If, Not, Or

from clauses import renumbered


def blasted(*claims: BoolRef) -> str:
    goal = z3.Goal()
    goal.add(*claims)
    return renumbered(z3.Then("simplify", "bit-blast", "tseitin-cnf")(goal)[0].dimacs())


def words(name: str, count: int, bits: int) -> list[BitVecRef]:
    return [BitVec(f"{name}{i}", bits) for i in range(count)]


def differ(a: list[BitVecRef], b: list[BitVecRef]) -> BoolRef:
    return Or([x != y for x, y in zip(a, b)])


def sort(level: int, random: Random) -> str:
    """Insertion sort agrees with a few random exchanges followed by odd-even sort."""
    n = random.randint(5, 6) + level // 4

    def run(pairs: list[tuple[int, int]]) -> list[BitVecRef]:
        a = words("a", n, 2 + level)
        for i, j in pairs:
            a[i], a[j] = If(ULE(a[i], a[j]), a[i], a[j]), If(ULE(a[i], a[j]), a[j], a[i])
        return a

    insertion = [(j - 1, j) for i in range(1, n) for j in range(i, 0, -1)]
    stirred = [(i, random.randrange(i + 1, n)) for i in random.sample(range(n - 1), 3)]
    odd_even = [(i, i + 1) for turn in range(n) for i in range(turn % 2, n - 1, 2)]
    return blasted(differ(run(insertion), run(stirred + odd_even)))


def queue(level: int, random: Random) -> str:
    """A ring buffer gives what a shifting queue gives, under any pushes and pops."""
    depth, bits = random.randint(3, 7), random.randint(3, 8)
    ring, shifting = words("r", depth, bits), words("s", depth, bits)
    head = tail = size = BitVecVal(0, 3)
    wrong = []
    for step, value in enumerate(words("in", 8 + level, bits)):
        push, pop = And(Bool(f"push{step}"), ULT(size, depth)), And(Bool(f"pop{step}"), size != 0)
        wrong.append(And(pop, Or([And(head == i, ring[i] != shifting[0]) for i in range(depth)])))
        ring = [If(And(push, tail == i), value, old) for i, old in enumerate(ring)]
        shifting = [If(And(push, size == i), value, old) for i, old in enumerate(shifting)]
        shifting = [If(pop, after, old) for old, after in zip(shifting, shifting[1:] + shifting[-1:])]
        head = If(pop, If(head == depth - 1, 0, head + 1), head)
        tail = If(push, If(tail == depth - 1, 0, tail + 1), tail)
        size = If(push == pop, size, If(push, size + 1, size - 1))
    return blasted(Or(wrong))


def arithmetic(level: int, random: Random) -> str:
    """Laws of multiplication and division."""
    bits = 5 + level
    a, b, c = words("x", 3, bits)
    k = random.randrange(1 << 30) % (1 << bits) | 1
    shifted_sum = sum(If(z3.Extract(i, i, a ^ k) == 1, b << i, BitVecVal(0, bits)) for i in reversed(range(bits)))
    return blasted(random.choice([
        (a ^ k) * (b + c) != (a ^ k) * b + (a ^ k) * c,
        (a + b * k) * (a - b * k) != a * a - (b * k) * (b * k),
        And(b != 0, z3.UDiv(a, b) * b + z3.URem(a, b) != a, UGE(a, k >> 2)),
        shifted_sum != (a ^ k) * b,
        (a & b) * (a | b) + (a & ~b) * (~a & b) + k != a * b + k,
    ]))


def search(level: int, random: Random) -> str:
    """Binary search in a sorted array finds a key just when a scan does."""
    n, bits = 12 + 3 * level, random.randint(6, 12)
    a, key = words("a", n, bits), BitVec("key", bits)
    low, high, found = BitVecVal(0, 8), BitVecVal(n, 8), z3.BoolVal(False)
    for _ in range(n.bit_length()):
        middle, there = z3.LShR(low + high, 1), a[0]
        for i in range(1, n):
            there = If(middle == i, a[i], there)
        going = ULT(low, high)
        found = Or(found, And(going, there == key))
        low, high = If(And(going, ULT(there, key)), middle + 1, low), If(And(going, Not(ULT(there, key))), middle, high)
    return blasted(*[ULE(x, y) for x, y in zip(a, a[1:])], found != Or([x == key for x in a]))


def preimage(level: int, random: Random) -> str:
    """Some unknown bits of a hash's input, given its output. Satisfiable."""
    turns = [random.randint(1, 15) for _ in range(12)]

    def mix(a: BitVecRef, b: BitVecRef, c: BitVecRef) -> list[BitVecRef]:
        for turn in turns:
            a, b, c = z3.RotateLeft(b, turn) ^ (a + c), c + (a & b), a
        return [a, b]

    secret = [BitVecVal(random.randrange(1 << 16), 16) for _ in range(3)]
    unknown = random.sample(range(48), 10 + level)
    guess = words("x", 3, 16)
    known = [z3.Extract(i % 16, i % 16, guess[i // 16] ^ secret[i // 16]) == 0 for i in range(48) if i not in unknown]
    return blasted(*known, Not(differ(mix(*guess), [z3.simplify(word) for word in mix(*secret)])))
