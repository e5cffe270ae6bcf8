"""What the tests of the command share: where things are, and a test case with its own folder.

One module runs with `make test ONLY=test_NAME`. DUALIZE_BUILD names another build than build/.
"""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / os.environ.get("DUALIZE_BUILD", "build")
DUALIZE = BUILD / "dualize"
CASES = ROOT / "tests" / "cases"
SANITIZED = BUILD.name == "sanitize"

# A sanitizer's finding must not look like "not proved" or "malformed".
for name in ("ASAN_OPTIONS", "UBSAN_OPTIONS"):
    os.environ[name] = "exitcode=99:" + os.environ.get(name, "")


def cases(*kinds):
    """The theories in these folders of tests/cases."""
    found = [path for kind in kinds for path in sorted((CASES / kind).glob("*.yaml"))]
    assert found, f"no cases of {kinds}"
    return found


class CommandTest(unittest.TestCase):
    """Each test has an empty folder, `self.folder`, in which its commands run."""

    maxDiff = None

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="dualize-test-")).resolve()
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, name, content):
        """Makes a file of text or bytes, and gives its path."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def read(self, name):
        return (self.folder / name).read_bytes().decode()

    def run_program(self, *command, status=0, stdin="", env=None, cwd=None):
        """Runs a program and asserts its exit status, unless that is None.

        The result has `stdout` and `stderr` as text. A program that is missing fails the test.
        """
        command = [str(word) for word in command]
        result = subprocess.run(
            command,
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            cwd=cwd or self.folder,
            env={**os.environ, **(env or {})},
            timeout=900,
            check=False,
        )
        result.stdout = result.stdout.decode(errors="replace")
        result.stderr = result.stderr.decode(errors="replace")
        if status is not None:
            said = f"{' '.join(command)}\n{result.stdout[-2000:]}\n{result.stderr[-4000:]}"
            self.assertEqual(result.returncode, status, said)
        return result

    def dualize(self, *arguments, **options):
        return self.run_program(DUALIZE, *arguments, **options)

    def check_json(self, path, *arguments, **options):
        """What `check --json` says of one file."""
        return json.loads(self.dualize("check", "--json", path, *arguments, **options).stdout)["files"][0]

    def statuses(self, path, **options):
        """Each theorem's status, by its name."""
        return {t["name"]: t["status"] for t in self.check_json(path, **options)["theorems"]}
