"""Sequential circuits, written as BLIF and unrolled by ABC."""

import subprocess
import tempfile
from pathlib import Path
from random import Random

from clauses import renumbered

Word = list[str]


class Circuit:
    def __init__(self) -> None:
        self.inputs: Word = []
        self.lines: list[str] = []

    def input(self, bits: int) -> Word:
        self.inputs += [f"i{len(self.inputs) + i}" for i in range(bits)]
        return self.inputs[-bits:]

    def gate(self, rows: str, *inputs: str) -> str:
        """A gate that is true on the rows of inputs that are listed."""
        name = f"g{len(self.lines)}"
        self.lines.append(f".names {' '.join(inputs)} {name}\n" + "".join(f"{row} 1\n" for row in rows.split()))
        return name

    def choose(self, condition: str, a: Word, b: Word) -> Word:
        return [self.gate("11- 0-1", condition, x, y) for x, y in zip(a, b)]

    def xor(self, a: Word, b: Word) -> Word:
        return [self.gate("10 01", x, y) for x, y in zip(a, b)]

    def add(self, a: Word, b: Word, carry: str = "") -> Word:
        total, carry = [], carry or self.gate("")
        for x, y in zip(a, b):
            total.append(self.gate("100 010 001 111", x, y, carry))
            carry = self.gate("11- 1-1 -11", x, y, carry)
        return total

    def latch(self, register: Word, next_value: Word, start: int = 0) -> None:
        self.lines += [f".latch {new} {old} {start >> i & 1}\n" for i, (old, new) in enumerate(zip(register, next_value))]

    def equals(self, word: Word, value: int) -> str:
        return self.gate("".join(str(value >> i & 1) for i in range(len(word))), *word)

    def unrolled(self, bad: str, frames: int) -> str:
        """The formula that says: the signal is true in one of the first frames."""
        with tempfile.TemporaryDirectory() as folder:
            blif = f".model m\n.inputs {' '.join(self.inputs)}\n.outputs {bad}\n{''.join(self.lines)}.end\n"
            Path(folder, "m.blif").write_text(blif)
            script = f"read m.blif; strash; frames -F {frames} -i; orpos; dc2; write_cnf m.cnf"
            subprocess.run(["berkeley-abc", "-c", script], cwd=folder, check=True, capture_output=True)
            return renumbered(Path(folder, "m.cnf").read_text())


def register(name: str, bits: int) -> Word:
    return [f"{name}{i}" for i in range(bits)]


def pipeline(level: int, random: Random) -> str:
    """An accumulator agrees with one that keeps its sum in two registers, which it adds only to compare."""
    c, bits = Circuit(), random.randint(4, 10)
    data, (swap, load) = c.input(bits), c.input(2)
    whole, left, right = register("w", bits), register("l", bits), register("r", bits)
    start = random.randrange(1 << bits)
    c.latch(whole, c.choose(load, c.add(whole, data), whole), start)
    grown = c.choose(load, c.add(left, data), left)
    c.latch(left, c.choose(swap, right, grown), start)
    c.latch(right, c.choose(swap, grown, right))
    return c.unrolled(c.gate("0", c.equals(c.xor(whole, c.add(left, right)), 0)), 4 + level)


def tokens(level: int, random: Random) -> str:
    """Switches pass tokens between stations, and the count of tokens never changes."""
    c, n = Circuit(), random.randint(12, 20)
    held = register("t", n)
    moved = list(held)
    for switch in c.input(n):
        i, j = random.sample(range(n), 2)
        moved[i], moved[j] = c.choose(switch, [moved[j], moved[i]], [moved[i], moved[j]])
    count = random.randint(3, n // 2)
    c.latch(held, moved, sum(1 << i for i in random.sample(range(n), count)))
    zero = total = [c.gate("")] * 5
    for bit in held:
        total = c.add(total, zero, bit)
    return c.unrolled(c.gate("0", c.equals(total, count)), 3 + level)


def lock(level: int, random: Random) -> str:
    """The inputs that bring a scrambling register to a state which some inputs do reach. Satisfiable."""
    c, bits, frames = Circuit(), 32, 10 + level
    state, (key,) = register("s", bits), c.input(1)
    turn, other, start = random.randint(1, 15), random.randint(16, 31), random.randrange(1 << bits)
    c.latch(state, c.add(c.choose(key, state[turn:] + state[:turn], state[other:] + state[:other]), c.xor(state, state[1:] + state[:1])), start)
    reached = start
    for _ in range(frames):
        rotated = [(reached >> by | reached << bits - by) % (1 << bits) for by in (random.choice([turn, other]), 1)]
        reached = (rotated[0] + (reached ^ rotated[1])) % (1 << bits)
    return c.unrolled(c.equals(state, reached), frames + 1)
