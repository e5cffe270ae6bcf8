"""Usage: bench_auto.py BUILD

Measures `auto` beside z3 on equations without facts, and beside the E prover on consequences of
axioms. A program that is not installed is left out.
"""

import ast
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

import workloads
from bench import BUILD, DUALIZE, Command, measure, megabytes, row, saved, table, theorems_of, time

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "decide"))
import textbook  # noqa: E402

EQUATIONS = 5000
E_SECONDS = 2

# A value is an SMT term, or a tuple of values; the state is an array from locations to values.
Value = str | tuple["Value", ...]


def run_in_smt(term: ast.expr, value: Value, state: str) -> tuple[Value, str]:
    if isinstance(term, ast.BinOp):
        return run_in_smt(term.left, *run_in_smt(term.right, value, state))
    head, arguments = textbook.parts(term)
    if head in ("lookup", "get"):
        return f"(select {state} {ast.unparse(arguments[0])})", state
    if head == "update":
        return (), f"(store {state} {ast.unparse(arguments[0])} {value})"
    if head == "peek":
        return run_in_smt(arguments[0], value, state)[0], state
    if head == "pair":
        second, after = run_in_smt(arguments[1], value, state)
        return (run_in_smt(arguments[0], value, state)[0], second), after
    return (value if head == "id" else value[0] if head == "pi1" else f"({head} {value})"), state


def as_smt(theory: str) -> str:
    """The claims of `workloads.random_equations` as one incremental script, with each denied."""
    script = ["(set-logic QF_AUFLIA)", "(declare-sort V 0)", "(declare-const v V)", "(declare-const s (Array Int V))"]
    script += [f"(define-fun x{i} () Int {i})" for i in range(3)] + [f"(declare-fun op{i} (V) V)" for i in range(5)]
    for left, sign, right in re.findall(r"claim: (.*) (==|~) (.*)", theory):
        ends = [run_in_smt(ast.parse(side.replace(" o ", " @ "), mode="eval").body, "v", "s") for side in (left, right)]
        same = [f"(= {one} {another})" for one, another in zip(*ends)][:2 if sign == "==" else 1]
        script.append(f"(push) (assert (not (and true {' '.join(same)}))) (check-sat) (pop)")
    return "\n".join(script)


def without_facts() -> None:
    text = workloads.random_equations(EQUATIONS)
    theory, script = saved("random.yaml", text), saved("random.smt2", as_smt(text))
    statuses = [theorem["status"] for theorem in theorems_of(theory)]
    (ours,) = measure([DUALIZE, "check", theory], runs=5, status=1)
    table(f"{EQUATIONS:,} random equations without facts", "program", "true", "false", "time", "times as long")
    row("`auto`, with proofs and counterexamples", str(statuses.count("proved")), str(statuses.count("refuted")),
        time(ours), "1")
    if shutil.which("z3"):
        answers = subprocess.run(["z3", script], capture_output=True, text=True, check=True).stdout.split()
        if [{"unsat": "proved", "sat": "refuted"}.get(answer) for answer in answers] != statuses:
            sys.exit("z3 and `auto` disagree")
        (theirs,) = measure(["z3", script], runs=5)
        row("z3, with verdicts alone", str(answers.count("unsat")), str(answers.count("sat")), time(theirs),
            f"{theirs.seconds / ours.seconds:.1f}")


def seconds_to_prove(command: Command) -> float | None:
    """Both provers exit with status 0 just when they have a proof."""
    said = subprocess.run([BUILD / "bench/measure", *command], capture_output=True, text=True, check=True)
    seconds, _, status = said.stdout.split()
    return float(seconds) if status == "0" else None


def with_axioms() -> None:
    claims = [(algebra, claim) for algebra in textbook.ALGEBRAS for claim in algebra.claims]
    results = {"`auto`": [seconds_to_prove([DUALIZE, "check", saved("t.yaml", textbook.theory(algebra, [claim]))])
                          for algebra, claim in claims]}
    if shutil.which("eprover"):
        prover: Command = ["eprover", "--auto", "--silent", f"--cpu-limit={E_SECONDS}"]
        results[f"E, with `--auto` and {E_SECONDS} s"] = [
            seconds_to_prove([*prover, saved("t.p", textbook.tptp(algebra, claim))]) for algebra, claim in claims]
    shared = [i for i in range(len(claims)) if all(times[i] is not None for times in results.values())]
    table(f"{len(claims)} textbook consequences of axioms", "program", "proved", "proved by no other",
          f"median time on the {len(shared)} that all prove", "total")
    for name, times in results.items():
        proved = sum(seconds is not None for seconds in times)
        common = [times[i] or 0 for i in shared]
        row(name, str(proved), str(proved - len(shared)), f"{median(common) * 1000:.1f} ms", f"{sum(common):.2f} s")


def giving_up() -> None:
    """The claim fails only in infinite models, and completion never ends on the braid relation."""
    head = ("theory: bench\neffect: state\ntypes: [V]\noperations: {f: V -> V, g: V -> V, a: V -> V, b: V -> V}\n"
            "axioms: {retracts: f o g == id, braid: a o b o a == b o a o b, other_way: a o f o a == f o a o f}\n"
            "theorems:\n")
    table("Giving up", "hopeless claims", "time", "memory")
    for count in (1, 10, 100):
        claims = "".join(workloads.theorem(f"t{i}", "g o f == id", "auto retracts braid") for i in range(count))
        (figure,) = measure([DUALIZE, "check", saved("hopeless.yaml", head + claims)], runs=1, status=1)
        row(str(count), time(figure), megabytes(figure.memory))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        without_facts()
        with_axioms()
        giving_up()
