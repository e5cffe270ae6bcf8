"""Usage: bench.py BUILD [SECTION...]

Prints Markdown tables. Each figure is the median of whole runs of a process, taken in turns with
those of its baseline, so that both meet the same load. Each script bench_NAME.py beside this one
is the section NAME. COQEFFECTS_STATES may name a compiled copy of the STATES library, whose
Proofs.v is then a baseline.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median

import workloads

BUILD = Path(sys.argv[1]).resolve()
DUALIZE = BUILD / "dualize"
LAWS = Path(__file__).resolve().parents[1] / "cases/auto-true/state-laws.yaml"
RUNS = int(os.environ.get("BENCH_RUNS", 11))

Command = list[str | Path]


@dataclass
class Figure:
    seconds: float
    memory: float


def run_once(command: Command, status: int) -> Figure:
    said = subprocess.run([BUILD / "bench/measure", *command], capture_output=True, text=True, check=True)
    seconds, memory, actual = said.stdout.split()
    if int(actual) != status:
        sys.exit(f"exit status {actual} from: {' '.join(map(str, command))}")
    return Figure(float(seconds), float(memory))


def measure(*commands: Command, runs: int = RUNS, status: int = 0) -> list[Figure]:
    rounds = [[run_once(command, status) for command in commands] for _ in range(runs)]
    return [Figure(median(f.seconds for f in column), median(f.memory for f in column))
            for column in zip(*rounds)]


def saved(name: str, text: str) -> Path:
    Path(name).write_text(text)
    return Path(name)


def exported(theory: Path, name: str) -> Path:
    subprocess.run([DUALIZE, "export", theory, "-o", name], check=True)
    return Path(name)


def theorems_of(theory: Path) -> list[dict]:
    said = subprocess.run([DUALIZE, "check", "--json", theory], capture_output=True, check=False)
    return json.loads(said.stdout)["files"][0]["theorems"]


def time(figure: Figure) -> str:
    return f"{figure.seconds:.2f} s" if figure.seconds >= 1 else f"{figure.seconds * 1000:.1f} ms"


def megabytes(size: float) -> str:
    return f"{size / 1e6:.1f} MB"


def row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def table(title: str, *headings: str) -> None:
    print(f"\n### {title}\n")
    row(*headings)
    print("|---" * len(headings) + "|")


def small() -> None:
    table("A small theory: state-laws.yaml", "work", "time")
    ours, start = measure([DUALIZE, "dual", LAWS], [DUALIZE, "--version"])
    row("`dual`", time(ours))
    row("`--version`, which only starts the program", time(start))


def large() -> None:
    theory = saved("large.yaml", workloads.theorems(10_000))
    certificate = exported(theory, "large.xml")
    table("100,000 written steps in 10,000 theorems",
          "work", "input", "time", "baseline", "its time", "ratio", "peak memory")
    events: tuple[str, Command] = ("libyaml's events", [BUILD / "bench/yaml_events", theory])
    stream: tuple[str, Command] = ("`xmllint --stream`", ["xmllint", "--stream", "--noout", certificate])
    for work, path, (name, baseline) in [("check", theory, events), ("dual", theory, events),
                                         ("verify", certificate, stream)]:
        ours, theirs = measure([DUALIZE, work, path], baseline)
        size = path.stat().st_size
        row(f"`{work}`", megabytes(size), time(ours), name, time(theirs),
            f"{ours.seconds / theirs.seconds:.2f}", f"{megabytes(ours.memory)}, {ours.memory / size:.1f} × input")
    one, two = measure([DUALIZE, "check", theory], [DUALIZE, "check", theory, theory])
    row("`check` of two such files", megabytes(2 * theory.stat().st_size), time(two), "one file",
        time(one), f"{two.seconds / one.seconds:.2f}", megabytes(two.memory))


def growth() -> None:
    table("Growth: time ratio / memory ratio, for ten times as much",
          "of", "from", "`check`", "`dual`", "`export`", "`verify`", "certificate size")
    for name, make, size in [
        ("theorems", workloads.theorems, 500),
        ("steps of one proof", workloads.steps, 10_000),
        ("length of a composite", workloads.composite, 10_000),
        ("names", workloads.names, 10_000),
        ("operations", workloads.operations, 10_000),
    ]:
        theories = [saved(f"{n}.yaml", make(n)) for n in (size, 10 * size)]
        certificates = [exported(theory, f"{theory.stem}.xml") for theory in theories]
        cells = []
        for words, paths in [("check", theories), ("dual", theories),
                             ("export --to openmath", theories), ("verify", certificates)]:
            less, more = measure(*([DUALIZE, *words.split(), path] for path in paths))
            cells.append(f"{more.seconds / less.seconds:.1f} / {more.memory / less.memory:.1f}")
        sizes = [certificate.stat().st_size for certificate in certificates]
        row(name, f"{size:,}", *cells, f"{sizes[1] / sizes[0]:.1f}")


def memory() -> None:
    table("Peak memory of `check`, with 100,000 of each", "of", "input", "peak memory", "× input")
    for name, make in [
        ("links of one chain", workloads.steps),
        ("labelled steps of one proof", workloads.labelled_steps),
        ("theorems of one step", workloads.tiny_theorems),
        ("factors, with a step in the middle", workloads.composite),
        ("names, with a theorem for every tenth", workloads.names),
        ("operations, likewise", workloads.operations),
        ("names in one hierarchy", workloads.hierarchy),
        ("operations alone", workloads.bare_operations),
        ("definitions alone", workloads.definitions),
        ("names alone", workloads.bare_names),
        ("axioms alone", workloads.axioms),
        ("factors, with a step at the far end", workloads.far_step),
        ("the same, of one letter each", workloads.letters),
        ("the same, half of them definitions", workloads.unfolded_letters),
    ]:
        theory = saved("memory.yaml", make(100_000))
        size = theory.stat().st_size
        (figure,) = measure([DUALIZE, "check", theory], runs=min(RUNS, 3))
        row(name, megabytes(size), megabytes(figure.memory), f"{figure.memory / size:.1f}")


def decide() -> None:
    equations = saved("random.yaml", workloads.random_equations(1000))
    statuses = [theorem["status"] for theorem in theorems_of(equations)]
    (figure,) = measure([DUALIZE, "check", equations], status=1)
    table("`auto` on 1,000 random equations of about 40 symbols", "proved", "refuted", "unknown", "each")
    row(*(str(statuses.count(s)) for s in ("proved", "refuted", "unknown")), f"{figure.seconds:.3f} ms")

    table("`auto` on long claims", "claim", "size", "time", "twice the size", "four times")
    for name, make, size in [
        ("sequential updates over 20 locations", workloads.updates, 200),
        ("nested `try`", workloads.nested_tries, 30),
        ("unknown modifiers, with idle updates between", workloads.modifiers, 30),
    ]:
        theories = [saved(f"{factor}.yaml", make(factor * size)) for factor in (1, 2, 4)]
        row(name, str(size), *map(time, measure(*([DUALIZE, "check", path] for path in theories))))


def main() -> None:
    sections: dict[str, Callable[[], object]] = {f.__name__: f for f in (small, large, growth, memory, decide)}
    for script in sorted(Path(__file__).resolve().parent.glob("bench_*.py")):
        run = partial(subprocess.run, [sys.executable, "-B", script, BUILD], check=True)
        sections[script.stem.removeprefix("bench_")] = run
    chosen = sys.argv[2:] or list(sections)
    if not set(chosen) <= set(sections):
        sys.exit(f"the sections are: {', '.join(sections)}")
    if library := os.environ.get("COQEFFECTS_STATES"):
        os.environ["COQEFFECTS_STATES"] = os.path.abspath(library)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in chosen:
            sections[name]()


if __name__ == "__main__":
    main()
