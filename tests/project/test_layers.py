"""Dependencies between the folders of src/ point down only."""

import re
import unittest

from harness import ROOT

LAYERS = (
    "base core kernel syntax model typing tactic decide countermodel explain auto check dual io files"
    " openmath coq verify load render lsp api"
).split()


def layers_used_by(layer):
    return {
        (included, str(path.relative_to(ROOT)))
        for path in (ROOT / "src" / layer).rglob("*.[ch]")
        for included in re.findall(r'^#include "(\w+)/', path.read_text(), re.MULTILINE)
        if included in LAYERS
    }


class Layers(unittest.TestCase):
    def test_every_folder_is_a_layer(self):
        self.assertLessEqual({path.name for path in (ROOT / "src").iterdir()}, set(LAYERS))

    def test_dependencies_point_down(self):
        for height, layer in enumerate(LAYERS):
            upward = [use for use in layers_used_by(layer) if LAYERS.index(use[0]) > height]
            self.assertEqual(upward, [])

    def test_the_evaluator_does_not_use_the_kernel(self):
        self.assertEqual([use for use in layers_used_by("model") if use[0] == "kernel"], [])
