"""Planning and scheduling, encoded directly."""

from itertools import combinations
from random import Random

from clauses import Clauses


def beside(place: int, side: int) -> list[int]:
    row, col = divmod(place, side)
    steps = [(row - 1, col), (row + 1, col), (row, col - 1), (row, col + 1)]
    return [r * side + c for r, c in steps if 0 <= r < side and 0 <= c < side]


def sliding(level: int, random: Random) -> str:
    """A sliding puzzle with two tiles exchanged, which no number of moves solves."""
    f, side, moves = Clauses(), 3, 16 + 2 * level
    places = range(side * side)
    start = list(places)
    for _ in range(40):
        gap = start.index(0)
        to = random.choice(beside(gap, side))
        start[gap], start[to] = start[to], 0
    start = [{1: 2, 2: 1}.get(tile, tile) for tile in start]
    for p in places:
        f.add(f.var(0, p, start[p]))
        f.add(f.var(moves, p, p))
    for t in range(moves + 1):
        for p in places:
            f.exactly_one([f.var(t, p, tile) for tile in places])
    for t in range(moves):
        for p in places:
            f.add(-f.var(t, p, 0), *(f.var(t + 1, q, 0) for q in beside(p, side)))
            for tile in places[1:]:
                f.add(-f.var(t, p, tile), f.var(t + 1, p, tile), f.var(t + 1, p, 0))
                for q in beside(p, side):
                    f.add(-f.var(t, p, 0), -f.var(t + 1, q, 0), -f.var(t, q, tile), f.var(t + 1, p, tile))
    return f.dimacs()


def paths(level: int, random: Random) -> str:
    """Robots on a crowded grid go to where a random walk took them, each step into an empty place. Satisfiable."""
    f, side, steps = Clauses(), 6, 10 + 2 * level
    start = random.sample(range(side * side), 25)
    goal = list(start)
    for _ in range(steps):
        taken = set(goal)
        for robot, p in enumerate(goal):
            if free := [q for q in beside(p, side) if q not in taken]:
                goal[robot] = random.choice(free)
                taken.add(goal[robot])
    for robot in range(len(start)):
        f.add(f.var(0, robot, start[robot]))
        f.add(f.var(steps, robot, goal[robot]))
        for p in range(side * side):
            if p != start[robot]:
                f.add(-f.var(0, robot, p))
            for t in range(steps):
                f.add(-f.var(t + 1, robot, p), *(f.var(t, robot, q) for q in [p, *beside(p, side)]))
                f.add(-f.var(t, robot, p), f.var(t, "taken", p))
                f.add(-f.var(t + 1, robot, p), f.var(t, robot, p), -f.var(t, "taken", p))
    for t in range(1, steps + 1):
        for p in range(side * side):
            f.at_most_one(f.var(t, robot, p) for robot in range(len(start)))
    return f.dimacs()


def job_shop(level: int, random: Random) -> str:
    """Jobs on machines, in the order encoding, with a deadline one step before the busiest machine can be done."""
    f, jobs, machines = Clauses(), 7 + level, 5
    tasks = [(job, machine, random.randint(1, 12)) for job in range(jobs) for machine in random.sample(range(machines), machines)]
    deadline = max(sum(length for _, on, length in tasks if on == machine) for machine in range(machines)) - 1

    def precedes(a: int, b: int, *unless: int) -> None:
        for t in range(deadline + 1):
            later = t + tasks[a][2]
            f.add(*unless, -f.var("from", a, t), *([f.var("from", b, later)] if later <= deadline else []))

    for a, (job, _, length) in enumerate(tasks):
        f.add(f.var("from", a, 0))
        f.add(-f.var("from", a, deadline - length + 1))
        for t in range(deadline):
            f.add(f.var("from", a, t), -f.var("from", a, t + 1))
        if a + 1 < len(tasks) and tasks[a + 1][0] == job:
            precedes(a, a + 1)
    for a, b in combinations(range(len(tasks)), 2):
        if tasks[a][1] == tasks[b][1]:
            precedes(a, b, -f.var("before", a, b))
            precedes(b, a, f.var("before", a, b))
    return f.dimacs()


def timetable(level: int, random: Random) -> str:
    """Exams that share students, in five slots, with a few more clashes than can be avoided."""
    f, exams, slots = Clauses(), 110 + 5 * level, 5
    for exam in range(exams):
        f.exactly_one([f.var(exam, slot) for slot in range(slots)])
    clashes = list(combinations(range(3), 2)) + random.sample(list(combinations(range(exams), 2)), exams * 15 // 2)
    for a, b in clashes:
        for slot in range(slots):
            f.add(-f.var(a, slot), -f.var(b, slot))
    for exam in range(3):
        f.add(f.var(exam, exam))
    return f.dimacs()
