"""Usage: bench_read.py BUILD

`dual` of a Coq file, read through Coq, against coqc alone on that file. COQEFFECTS_STATES may name a
compiled copy of the STATES library, whose Proofs.v is then measured too.
"""

import os
import shutil
import subprocess
from pathlib import Path

from bench import DUALIZE, RUNS, measure, row, saved, table, time

LIBRARY = Path(__file__).resolve().parents[1] / "coq/libraries/dialect-store"
COUNTS = [30, 300]
LEMMA = """
Definition refresh{n} c := fetch c >> store c.
Lemma skips{n} c : refresh{n} c === skip.
Proof.
  apply s9. intro d. unfold refresh{n}. rewrite s5, s6. destruct (cell_dec d c) as [differ | ->].
  - transitivity (fetch c >> (drop >> fetch d)); [apply r4, r8, differ | now rewrite <- s5, unused, s6].
  - transitivity (fetch c >> skip); [apply r4; symmetry; apply r7 | now rewrite s7].
Qed.
"""


def compare(title: str, options: list[str | Path], source: Path) -> float:
    ours, theirs = measure([DUALIZE, "dual", *options, source], ["coqc", "-noglob", *options, source],
                           runs=min(RUNS, 5))
    row(title, time(ours), time(theirs), f"{ours.seconds / theirs.seconds:.2f}")
    return ours.seconds


def main() -> None:
    table("Reading through Coq", "file", "`dual`", "coqc", "ratio")
    if states := os.environ.get("COQEFFECTS_STATES"):
        compare("STATES' Proofs.v", ["-R", states, "Top"], Path(shutil.copy(Path(states) / "Proofs.v", ".")))
    library = Path(shutil.copytree(LIBRARY, "dialect", dirs_exist_ok=True))
    options: list[str | Path] = ["-R", library, "Store"]
    for name in ["Arrows.v", "Laws.v"]:
        subprocess.run(["coqc", *options, library / name], check=True)
    seconds = [
        compare(f"{count} lemmas", options,
                saved("Lemmas.v", "Require Import Laws.\n" + "".join(LEMMA.format(n=n) for n in range(count))))
        for count in COUNTS
    ]
    print(f"\n{COUNTS[1] // COUNTS[0]} times the lemmas take {seconds[1] / seconds[0]:.1f} times as long.")


if __name__ == "__main__":
    main()
