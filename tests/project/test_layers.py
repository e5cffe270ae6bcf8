"""The shape of the source: folders depend downwards, and files have no needless circles."""

import re
import subprocess
import unittest
from collections import Counter

from harness import BUILD, ROOT

LAYERS = (
    "base core kernel syntax model typing tactic decide countermodel explain auto check dual io files"
    " openmath coq verify load render lsp api"
).split()
SOURCES = [*ROOT.glob("src/**/*.[ch]"), *ROOT.glob("dualize/*.[ch]")]
# Files that follow the nesting of one term or proof together.
RECURSIVE = [
    "coq/read/instances coq/read/justify coq/read/lemmas coq/read/proof coq/read/splits",
    "coq/write/derivation coq/write/published_steps coq/write/steps",
    "coq/write/published_rules coq/write/published_tactics",
    "coq/write/published_terms coq/write/terms",
]


def layers_used_by(layer):
    return {
        (included, str(path.relative_to(ROOT)))
        for path in (ROOT / "src" / layer).rglob("*.[ch]")
        for included in re.findall(r'^#include "(\w+)/', path.read_text(), re.MULTILINE)
        if included in LAYERS
    }


def calls_between_files():
    homes, uses = {}, {}
    for path in (path for path in SOURCES if path.suffix == ".c"):
        compiled = BUILD / "obj" / path.relative_to(ROOT).with_suffix(".o")
        file = str(path.relative_to(ROOT).with_suffix("")).removeprefix("src/")
        symbols = [line.split() for line in subprocess.check_output(["nm", "-g", compiled], text=True).splitlines()]
        homes.update({symbol[-1]: file for symbol in symbols if symbol[-2] != "U"})
        uses[file] = {symbol[-1] for symbol in symbols if symbol[-2] == "U"}
    return {file: {homes[symbol] for symbol in used if symbol in homes} for file, used in uses.items()}


def reachable(calls, file):
    found, waiting = set(), [file]
    while waiting:
        new = calls[waiting.pop()] - found
        found |= new
        waiting += new
    return found


class Layers(unittest.TestCase):
    def test_every_folder_is_a_layer(self):
        self.assertLessEqual({path.name for path in (ROOT / "src").iterdir()}, set(LAYERS))

    def test_dependencies_point_down(self):
        for height, layer in enumerate(LAYERS):
            upward = [use for use in layers_used_by(layer) if LAYERS.index(use[0]) > height]
            self.assertEqual(upward, [])

    def test_the_evaluator_does_not_use_the_kernel(self):
        self.assertEqual([use for use in layers_used_by("model") if use[0] == "kernel"], [])

    def test_files_call_each_other_only_where_they_recurse(self):
        calls = calls_between_files()
        reach = {file: reachable(calls, file) for file in calls}
        circles = {frozenset(other for other in reach[file] if file in reach[other]) for file in calls}
        self.assertEqual({circle for circle in circles if circle}, {frozenset(files.split()) for files in RECURSIVE})

    def test_a_type_name_means_one_thing(self):
        names = Counter(
            name
            for path in SOURCES
            for name in re.findall(r"^(?:\}|typedef (?:enum|struct) \{.*\}) (\w+);", path.read_text(), re.MULTILINE)
        )
        self.assertEqual([name for name, count in names.items() if count > 1], [])
