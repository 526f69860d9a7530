"""Takes one excessive rule file as far as it goes, under a memory cap, and prints the outcome."""

import resource
import sys
from itertools import pairwise

from small_rules import record_of, rule_file

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.rulebook.load import build

MEMORY_CAP = 2**30
TABLE = {"tables": {"rows": "Rows"}}


def text(content):
    return File("trial.yaml", content.encode())


def formula(text):
    return rule_file({"a": "", "c": {"table": "rows"}, "x": ""}, {"x": text}, **TABLE)


def ladder(rungs, step):
    # Each rung reads both quantities of the one below, so the paths double at each.
    levels = [("a", "a"), *((f"p{n}", f"q{n}") for n in range(rungs))]
    steps = {name: step(*below) for below, level in pairwise(levels) for name in level}
    return rule_file(dict.fromkeys(["a", *steps], ""), steps, method={"results": [levels[-1][0]]})


def wide_cancellation():
    steps = {f"v{n}": f"a + 1 / {n + 3}" for n in range(250)}
    total = "+".join(steps) + "-250*a"
    return rule_file(dict.fromkeys(["a", "x", *steps], ""), steps | {"x": total})


def many_unknown_names():
    quantities = {f"quantity_{n}": {"default": f"quantify_{n}"} for n in range(1900)}
    return rule_file(quantities)


FILES = {
    "tower of powers": lambda: formula("9^9^9^9"),
    "tower in a unit": lambda: rule_file({"a": "m^9^9^9^9"}),
    "deep formula": lambda: formula("(" * 900 + "a" + ")" * 900),
    "long formula": lambda: formula("a+" * 100_000 + "a"),
    "deep yaml": lambda: text("notes: " + "[" * 900 + "]" * 900),
    "alias bomb": lambda: text(
        "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(40))
    ),
    "huge list": lambda: text("notes: [" + "x," * 400_000 + "]"),
    "huge file": lambda: text("#" * 2**21),
    "sums within sums": lambda: formula("sum(c * " * 30 + "c" + ")" * 30),
    "long chain": lambda: ladder(500, lambda p, q: f"{p} + {q}"),
    "many unknown names": many_unknown_names,
    "doubling paths": lambda: ladder(99, lambda p, q: [f"{p} + {q}", f"{q} - {p}"]),
    "deep at every rung": lambda: ladder(99, lambda p, q: "abs(1+2*" * 38 + f"{p}/{q}" + ")" * 38),
    "wide cancellation": wide_cancellation,
    "square of a long table": lambda: formula("sum(c / sum(c))"),
    "moment of a huge order": lambda: formula("normal_moment(a, a, 2e9)"),
}

if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    for name in sys.argv[1:]:
        try:
            book = build([], [FILES[name]()])
            given = {"a": 1e6 / 7, "c": list(range(1, 3000))}
            record_of(book, **{name: v for name, v in given.items() if name in book.quantities})
            print(f"{name}: answered", flush=True)
        except InputError as error:
            print(f"{name}: {error.problems[0].message.key}", flush=True)
