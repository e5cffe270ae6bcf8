"""Usage: bench_lsp.py BUILD

The time from an edit to its diagnostics in `dualize lsp`, against one `dualize check` of the file.
Each edit makes a theorem in the middle of the file one that the server has not seen.
"""

import re
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

import workloads
from bench import DUALIZE, RUNS, Figure, row, run_once, table, time

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "tests/lsp"))

from client import Client, place  # noqa: E402


def compare(name: str, path: Path) -> None:
    text = path.read_text()
    claims = list(re.finditer(r"^    claim: (?=\w)", text[text.find("\ntheorems:") :], re.M))
    if not claims:
        return
    at = place(text, text.find("\ntheorems:") + claims[len(claims) // 2].end())
    client = Client(DUALIZE)
    client.initialize()
    client.open(path.as_uri(), text)
    edits, checks = [], []
    for _ in range(RUNS):
        start = perf_counter()
        diagnostics = client.change(path.as_uri(), {"range": {"start": at, "end": at}, "text": "id o "})
        edits.append(perf_counter() - start)
        assert not diagnostics, diagnostics
        checks.append(run_once([DUALIZE, "check", path], 0).seconds)
    client.finish()
    edit, check = median(edits), median(checks)
    row(name, time(Figure(edit, 0)), time(Figure(check, 0)), f"{edit / check:.2f}")


def main() -> None:
    table("`dualize lsp`: from an edit to its diagnostics", "theory", "edit", "`check`", "ratio")
    for path in sorted(ROOT.glob("theories/*.yaml")):
        compare(f"`{path.stem}`", path)
    with tempfile.TemporaryDirectory() as folder:
        written = workloads.theorems(1000)
        by_auto = re.sub(r"    proof:\n(      .*\n)+", "    proof: auto\n", written)
        for name, text in [("1,000 theorems of ten steps", written), ("the same by `auto`", by_auto)]:
            path = Path(folder) / "large.yaml"
            path.write_text(text)
            compare(name, path)


if __name__ == "__main__":
    main()
