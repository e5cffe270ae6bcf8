"""Runs Check programs and Python test modules side by side, and adds up their results."""

import argparse
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Result:
    name: str
    passed: int
    failed: int
    seconds: float
    output: str


def count_check(output: str) -> tuple[int, int]:
    """The number of tests that a Check program ran, and of those that failed."""
    totals = re.findall(r"Checks: (\d+), Failures: (\d+), Errors: (\d+)", output)
    return sum(int(t[0]) for t in totals), sum(int(t[1]) + int(t[2]) for t in totals)


def count_unittest(output: str) -> tuple[int, int]:
    """The same for unittest. A skipped test has failed, and so has one whose subtests did."""
    ran = sum(map(int, re.findall(r"^Ran (\d+) tests? in", output, re.M)))
    failed = set(re.findall(r"^(?:FAIL|ERROR): \w+ \(([\w.]+)\)", output, re.M))
    skipped = sum(map(int, re.findall(r"^(?:OK|FAILED) \(.*skipped=(\d+)", output, re.M)))
    return ran, len(failed) + skipped


def run(path: Path) -> Result:
    is_python = path.suffix == ".py"
    command = [str(path)]
    if is_python:
        command = [sys.executable, "-B", "-m", "unittest", "discover", str(path.parent), path.name]
    start = time.monotonic()
    process = subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    ran, failed = (count_unittest if is_python else count_check)(process.stdout)
    if process.returncode != 0 or ran == 0:
        failed = max(failed, 1)
    name = f"{path.parent.name}/{path.stem}"
    return Result(name, max(ran - failed, 0), failed, time.monotonic() - start, process.stdout)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tests", nargs="+", type=Path)
    tests = parser.parse_args().tests

    passed = failed = 0
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for result in pool.map(run, tests):
            if result.failed:
                print(result.output)
            verdict = "FAIL" if result.failed else "ok"
            count = result.passed + result.failed
            print(f"{verdict:4} {result.name:36} {count:4} tests {result.seconds:6.1f} s", flush=True)
            passed += result.passed
            failed += result.failed
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
