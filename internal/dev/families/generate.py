"""Writes the solver's benchmark: ten formulas of each of twelve families, into DIR/tuned and DIR/untuned.

    /usr/bin/python3 -B internal/dev/families/generate.py DIR [--calibrate] [FAMILY...]

It needs Debian's python3-z3 and berkeley-abc. levels.json holds each formula's size. --calibrate sets it again, to the
first at which Debian's cadical takes a second: a solver that is in no comparison, so that none gains by the choice.
"""

import json
import resource
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from random import Random

import circuits
import plans
import programs

Family = Callable[[int, Random], str]

HALVES: dict[str, list[Family]] = {
    "tuned": [programs.sort, programs.arithmetic, programs.preimage, circuits.pipeline, plans.sliding, plans.paths],
    "untuned": [programs.queue, programs.search, circuits.tokens, circuits.lock, plans.job_shop, plans.timetable],
}
LEVELS = Path(__file__).with_name("levels.json")
FORMULAS = 10
SHORTEST, LONGEST = 1, 20  # seconds


def seconds_to_solve(path: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    subprocess.run(["cadical", "-q", "-n", "-t", str(3 * LONGEST), path], capture_output=True, check=False)
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


def calibrated(write: Callable[[int], Path]) -> int:
    level = 0
    while (seconds := seconds_to_solve(path := write(level))) < SHORTEST:
        level += 2 if seconds < SHORTEST / 30 else 1
    print(path.name, level, f"{seconds:.1f} s", "(too long)" if seconds > LONGEST else "", flush=True)
    return level


def main(folder: str, *chosen: str) -> None:
    levels: dict[str, list[int]] = json.loads(LEVELS.read_text())
    names = [name for name in chosen if name != "--calibrate"]
    for half, families in HALVES.items():
        Path(folder, half).mkdir(parents=True, exist_ok=True)
        for family in (f for f in families if not names or f.__name__ in names):
            name = family.__name__
            for seed in range(FORMULAS):
                path = Path(folder, half, f"{name}-{seed}.cnf")

                def write(level: int) -> Path:
                    path.write_text(family(level, Random(seed)))
                    return path

                if "--calibrate" in chosen:
                    levels.setdefault(name, [0] * FORMULAS)[seed] = calibrated(write)
                    LEVELS.write_text("{\n" + ",\n".join(f' "{key}": {row}' for key, row in sorted(levels.items())) + "\n}\n")
                else:
                    write(levels[name][seed])


if __name__ == "__main__":
    main(*sys.argv[1:])
