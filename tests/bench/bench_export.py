"""Usage: bench_export.py BUILD

How long coqc takes on what Dualize exports. COQEFFECTS_STATES may name a compiled copy of the
STATES library, whose Proofs.v proves the same laws by hand and is then the baseline.
"""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

import workloads
from bench import BUILD, DUALIZE, LAWS, RUNS, Command, measure, megabytes, row, saved, table, time


def compiling(theory: Path, name: str, *flags: str) -> Command:
    subprocess.run([DUALIZE, "export", theory, "-o", name, *flags], check=True)
    return ["coqc", "-noglob", "-Q", BUILD / "coq" / "Dualize", "Dualize", name]


def laws(library: str | None) -> None:
    table("`coqc` on the export of state-laws.yaml", "export", "time", "STATES' `Proofs.v`", "times faster", "target")
    exports = [
        ("standing alone", "1", compiling(LAWS, "Alone.v")),
        ("with `--require`", "2", compiling(LAWS, "Required.v", "--require")),
        ("with `--require --kernel-steps`", "", compiling(LAWS, "Replayed.v", "--require", "--kernel-steps")),
    ]
    commands = [command for _, _, command in exports]
    if library:
        shutil.copy(Path(library) / "Proofs.v", "Baseline.v")
        commands.append(["coqc", "-noglob", "-R", library, "Top", "Baseline.v"])
    figures = measure(*commands)
    for (name, target, _), figure in zip(exports, figures):
        if library:
            row(name, time(figure), time(figures[-1]), f"{figures[-1].seconds / figure.seconds:.1f}", target)
        else:
            row(name, time(figure), "no COQEFFECTS_STATES", "", target)


def growth() -> None:
    table("`coqc` on ten times as much; the target is at most 12 times the time",
          "of", "size", "written as", "time", "times the one before", "peak memory")
    shapes: list[tuple[str, Callable[[int], str], list[int]]] = [
        ("theorems of ten steps", workloads.theorems, [10, 100]),
        ("links in one chain", workloads.steps, [10, 100, 1000]),
        ("factors in one composite", workloads.composite, [20, 200, 2000]),
    ]
    for name, make, sizes in shapes:
        commands = [compiling(saved("grown.yaml", make(size)), f"Grown{size}.v", "--require") for size in sizes]
        figures = measure(*commands, runs=min(RUNS, 3))
        for before, size, figure in zip([None, *figures], sizes, figures):
            form = "kernel steps" if "exact (\n" in Path(f"Grown{size}.v").read_text() else "tactics"
            ratio = f"{figure.seconds / before.seconds:.1f}" if before else ""
            row(name, f"{size:,}", form, time(figure), ratio, megabytes(figure.memory))


def main() -> None:
    library = os.environ.get("COQEFFECTS_STATES")
    library = library and os.path.abspath(library)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        laws(library)
        growth()


if __name__ == "__main__":
    main()
