"""Removes the side conditions of core/ and kernel/ one at a time, and sees which tests notice.

A side condition is a `REQUIRE`, each conjunct of one, or a call of an `admit` function. Each mutant
is one source file, changed in a scratch folder and linked ahead of the library. `make mutants` runs
this; it fails if the first test program, which drives the kernel's own interface, misses any.
"""

import argparse
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

FOLDERS = ("src/core", "src/kernel")
SECONDS_FOR_A_TEST = 300
# With fewer seeds than usual, the property test fails only on a false step or a crash.
ENVIRONMENT = {**os.environ, "CK_FORK": "no", "DUALIZE_SEEDS": "100"}


@dataclass(frozen=True)
class Mutant:
    path: Path
    start: int
    end: int
    replacement: str

    def source(self) -> str:
        text = self.path.read_text()
        return text[: self.start] + self.replacement + text[self.end :]

    def __str__(self) -> str:
        text = self.path.read_text()
        line = text.count("\n", 0, self.start) + 1
        return f"{self.path}:{line}: {' '.join(text[self.start : self.end].split())}"


def conjuncts(text: str, start: int) -> list[tuple[int, int]]:
    """The spans of the top-level conjuncts of the argument that begins at `start`."""
    depth = 0
    cuts = [start]
    is_conjunction = True
    for token in re.compile(r"[(),?]|&&|\|\|").finditer(text, start):
        if depth == 0 and token[0] in ",)":
            if not is_conjunction:
                return [(start, token.start())]
            return list(zip(cuts[::2], [*cuts[1::2], token.start()]))
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if depth == 0 and token[0] == "&&":
            cuts += token.span()
        is_conjunction &= depth > 0 or token[0] not in ("||", "?")
    raise ValueError("unbalanced brackets")


def mutants_of(path: Path) -> Iterator[Mutant]:
    text = path.read_text()
    for found in re.finditer(r"^ +REQUIRE\(", text, re.MULTILINE):
        for start, end in conjuncts(text, found.end()):
            yield Mutant(path, start, end, "1")
    for found in re.finditer(r"\bif \((?=!admit)", text):
        for start, end in conjuncts(text, found.end()):
            yield Mutant(path, start, end, f"({text[start:end]}) && 0")
    for found in re.finditer(r"\breturn (admit\w*\(.*\));", text):
        yield Mutant(path, *found.span(1), "kernel")


def fails(program: str) -> bool:
    try:
        run = subprocess.run(
            [program], capture_output=True, check=False, env=ENVIRONMENT, timeout=SECONDS_FOR_A_TEST
        )
    except subprocess.TimeoutExpired:
        return True
    return run.returncode != 0


def failures(options: argparse.Namespace, source: str) -> list[bool]:
    """For each test program, whether it fails with this source in place of the original."""
    with tempfile.TemporaryDirectory(prefix="dualize-mutant-") as folder:
        changed, compiled, program = (str(Path(folder, name)) for name in ("m.c", "m.o", "test"))
        Path(changed).write_text(source)
        subprocess.run([*shlex.split(options.compile), "-c", changed, "-o", compiled], check=True)
        results = []
        for test in options.tests:
            link = [*shlex.split(options.link), test, compiled, *shlex.split(options.libraries)]
            subprocess.run([*link, "-o", program], check=True)
            results.append(fails(program))
        return results


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    for option in ("--compile", "--link", "--libraries"):
        parser.add_argument(option, required=True)
    parser.add_argument("tests", nargs="+", help="the object file of each test program")
    options = parser.parse_args()
    names = [Path(test).stem for test in options.tests]
    paths = [path for folder in FOLDERS for path in sorted(Path(folder).glob("*.c"))]
    mutants = [mutant for path in paths for mutant in mutants_of(path)]
    if not mutants or any(failures(options, mutants[0].path.read_text())):
        sys.exit("mutants: the tests must pass before anything is removed")

    print("One column for each of: " + ", ".join(names) + ". x: it fails; -: it passes.")
    rows = []
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = pool.map(lambda mutant: failures(options, mutant.source()), mutants)
        for mutant, row in zip(mutants, results):
            rows.append(row)
            print(*("x" if failed else "-" for failed in row), "", mutant, flush=True)
    for name, column in zip(names, zip(*rows)):
        print(f"{name} notices {sum(column)} of {len(mutants)} removals")
    return 0 if all(row[0] for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
