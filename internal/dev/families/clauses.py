"""A formula under construction, whose variables are named by tuples."""

from collections.abc import Hashable, Iterable
from itertools import combinations


class Clauses:
    def __init__(self) -> None:
        self.numbers: dict[Hashable, int] = {}
        self.lines: list[str] = []

    def var(self, *name: Hashable) -> int:
        return self.numbers.setdefault(name, len(self.numbers) + 1)

    def add(self, *lits: int) -> None:
        self.lines.append(" ".join(map(str, lits)) + " 0")

    def at_most_one(self, lits: Iterable[int]) -> None:
        for a, b in combinations(lits, 2):
            self.add(-a, -b)

    def exactly_one(self, lits: list[int]) -> None:
        self.add(*lits)
        self.at_most_one(lits)

    def dimacs(self) -> str:
        return f"p cnf {len(self.numbers)} {len(self.lines)}\n" + "\n".join(self.lines) + "\n"


def renumbered(dimacs: str) -> str:
    """Numbers another program's variables from 1, and writes a true header: Z3's is wrong."""
    f = Clauses()
    for line in dimacs.splitlines():
        if line and line[0] not in "cp":
            f.add(*(f.var(abs(lit)) * (1 if lit > 0 else -1) for lit in map(int, line.split()[:-1])))
    return f.dimacs()
