"""Hover, going to a definition, the outline, completion, code actions and the dual."""

import json
from pathlib import Path
from urllib.parse import unquote, urlparse

import yaml
from client import text_in
from editing import HEAD, EditorTest


def theorem(claim, proof="auto", variables="{}"):
    return f"{HEAD}  t:\n    for: {variables}\n    claim: {claim}\n    proof: {proof}\n"


def read_uri(uri):
    return Path(unquote(urlparse(uri).path)).read_text()


class Hover(EditorTest):
    def assert_shows(self, text, *parts):
        shown = self.ask("hover", text)["contents"]["value"]
        for part in parts:
            self.assertIn(part, shown)

    def test_a_term_has_its_type_level_and_dual(self):
        self.assert_shows(theorem("f o look‸up(count) == g o lookup(count)"), "lookup(count): accessor 1 -> V", "tag(Overflow): propagator V -> 0", "tag(Overflow) o f: ")
        self.assert_shows(theorem("peek(update(count) ‸o f) == forget"), "update(count) o f: modifier V -> 1", "f o untag(Overflow): catcher 0 -> V")
        self.assert_shows(theorem("peek(update(count) ‸∘ f) == forget"), "update(count) o f: modifier V -> 1")
        self.assert_shows(theorem("‸pi1 o pair(f, k) ~ f", variables="{k: V -> 1}"), "pi1: pure V * 1 -> V", "in1: pure V -> V + 0")
        self.assert_shows(theorem("f == g", "[f, == ‸id o g by same]"), "id: pure V -> V")
        self.assert_shows(theorem("‸bump(count) ~ id"), "bump(count): modifier 1 -> 1", "bump(i): update(i) o f o lookup(i)")
        self.assert_shows(HEAD.replace("o lookup(i)", "o ‸lookup(i)"), "lookup(i): accessor 1 -> V")
        self.assert_shows(theorem("get(cou‸nt) ~ f"), "count: location V", "`Overflow`", r"The \*counter\*.")

    def test_a_rule_or_a_lemma_has_its_statement(self):
        self.assert_shows(theorem("f == f", "lookup-up‸date"), "lookup(T) o update(T) ~ id", "untag-tag")
        self.assert_shows(theorem("f == f", "peek_‸weak"), "peek(f) == peek(g)", "assume same: f ~ g", "downcast_weak")
        self.assert_shows(theorem("f == g", "{b: f == g by sym ‸a, a: g == f by same}"), "a: g == f")

    def test_a_hole_has_its_goal(self):
        for proof in ("sor‸ry", "{a: f == g by ‸?}", "{a: f == g by ?‸}", "‸?"):
            self.assert_shows(theorem("f == g", proof), "`f == g` of type `V -> V`", "follows by `same`")

    def test_it_works_beside_a_half_typed_line(self):
        self.assert_shows(theorem("‸f == g") + "  u:\n    claim: pair(f,\n", "f: pure V -> V")
        self.assertIsNone(self.ask("hover", HEAD + "‸"))


class Navigation(EditorTest):
    capabilities = {"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}}

    def definition(self, text):
        """The file, and the line from the name on."""
        found = self.ask("definition", text)
        target = self.text if found["uri"] == self.uri else read_uri(found["uri"])
        line = target.split("\n")[found["range"]["start"]["line"]]
        self.assertRegex(text_in(target, found["range"]), r"^\w+$")
        return found["uri"].rsplit("/")[-1], line[found["range"]["start"]["character"] :]

    def test_a_name_leads_to_its_declaration(self):
        for text, line in [
            (theorem("bu‸mp(count) ~ id"), "bump(i): update"),
            (theorem("bump(‸count) ~ id"), "count: {type"),
            (theorem("‸f == g"), "f: V -> V"),
            (theorem("‸f == f", variables="{f: 1 -> 1}"), "f: 1 -> 1"),
            (theorem("id[val(co‸unt)] == id"), "count: {type"),
            (theorem("f == g", "sa‸me"), "same: f == g"),
            (theorem("f == g", "{b: f == g by ‸a, a: g == f by same}"), "a: g == f"),
            (theorem("f == g", "{same: g == f by ‸same}"), "same: f == g"),
            (HEAD.replace("update(i)", "update(‸i)"), "i): update"),
        ]:
            self.assertTrue(self.definition(text)[1].startswith(line), line)

    def test_it_leads_across_imports(self):
        self.assertEqual(self.definition(theorem("f == f", "forget_‸unit")), ("basics.yaml", "forget_unit:"))
        self.write("lib.yaml", "theory: lib\neffect: exceptions\naxioms:\n  law: {claim: id == id, dual: mirrored}\n")
        text = theorem("f == f", "‸mirrored").replace("[basics]", "[basics, lib]")
        self.assertEqual(self.definition(text), ("lib.yaml", "law: {claim: id == id, dual: mirrored}"))
        self.assertEqual(self.definition(HEAD.replace("[basics]", "[basics, l‸ib]")), ("lib.yaml", "lib"))

    def test_the_outline_has_declarations_and_steps(self):
        text = theorem("f == g", "\n      a: g == f by same\n      b: f == g by a") + "  broken:\n    claim: [\n"
        symbols = self.ask("documentSymbol", text)
        self.assertEqual([s["name"] for s in symbols][:8], ["V", "count", "f", "g", "h", "bump", "same", "t"])
        self.assertEqual([(s["name"], s["detail"]) for s in symbols[7]["children"]], [("a", "g == f"), ("b", "f == g")])
        self.assertRegex(text_in(text, symbols[7]["range"]), r"(?s)^t:.*by a$")


class Completion(EditorTest):
    def offered(self, text):
        return {item["label"] for item in self.ask("completion", text)}

    def test_a_justification_offers_rules_facts_and_labels(self):
        for proof in ("\n      b: f == g by ‸\n      a: g == f by same", "\n      a: g == f by same\n      b: f == g by lookup-‸"):
            offered = self.offered(theorem("f == g", proof))
            self.assertLessEqual({"lookup-update", "auto", "same", "forget_unit", "a"}, offered)
            self.assertFalse({"untag-tag", "count", "t"} & offered)
        self.assertEqual({text_in(self.text, item["textEdit"]["range"]) for item in self.ask("completion")}, {"lookup-"})
        self.assertIn("observe", self.offered(theorem("f == g", "‸")))
        self.assertNotIn("observe", self.offered(theorem("f == g", "auto ‸")))

    def test_a_term_offers_terms_and_names(self):
        self.assertLessEqual({"k", "f", "bump", "lookup"}, self.offered(theorem("pair(f, ‸", variables="{k: V -> V}")))
        self.assertEqual(self.offered(theorem("lookup(‸", variables="{i: location}")), {"i", "count", "other"})

    def test_it_speaks_of_exceptions_in_json(self):
        text = '{"theory": "t", "effect": "exceptions", "axioms": {"law": "id == id"}, "theorems": {"t": {"claim": "id == id", "proof": "untag-‸"}}}'
        self.assertLessEqual({"untag-tag", "law"}, self.offered(text))


class Actions(EditorTest):
    capabilities = {"window": {"showDocument": {"support": True}}}

    def fixed(self, text, title):
        """The text after the first action with this title, which must leave no diagnostics."""
        actions = [a for a in self.ask("codeAction", text, context={"diagnostics": []}) if title in a["title"]]
        self.assertTrue(actions, text)
        result = self.applied(actions[0])
        self.assertEqual(self.edit(result), [], result)
        return result

    def test_a_suggestion_is_applied(self):
        right = theorem("lookup(count) o update(count) ~ id[val(count)]", "lookup-update")
        for old, new in [
            ("lookup(count)", "lookup(co‸nut)"), ("val(count)", "val(‸cuont)"), ("lookup-update", "lookup-‸updat"),
            ("lookup-update", "untag-‸tag"), ("claim", "cla‸m"), ("state", "stat‸"), ("basics", "‸basic"),
        ]:
            self.assertEqual(self.fixed(right.replace(old, new), "Change to"), right)

    def test_a_hole_is_filled(self):
        self.assertEqual(self.fixed(theorem("g == f", "‸sorry"), "Fill"), theorem("g == f", "same"))
        self.assertEqual(self.fixed(theorem("g == f", "'‸?'"), "Fill"), theorem("g == f", "'same'"))
        self.assertEqual(self.fixed(theorem("g == f", "‸?"), "Fill"), theorem("g == f", "same"))
        chain = "\n      - update(count) o lookup(count)\n      - == id by ‸?"
        self.assertIn("by auto", self.fixed(theorem("update(count) o lookup(count) == id", chain), "Fill"))

    def test_the_axiom_is_cited(self):
        self.assertEqual(self.fixed(theorem("f o f == g o g", "‸auto"), "Cite"), theorem("f o f == g o g", "auto same"))

    def test_an_auto_is_written_out_and_nothing_else_changes(self):
        claim = "update(count) o lookup(count) == id"
        after = "\n  # Untouched.\n  u:   {claim: f == f,  proof: auto}\n"
        for proof in ("‸auto  # kept", f"\n      # kept\n      a: {claim} by ‸auto", "\n    - update(count) o lookup(count)\n    - == id by ‸auto # kept"):
            for line_end in ("\n", "\r\n"):
                result = self.fixed((theorem(claim, proof) + after).replace("\n", line_end), "Write out")
                self.assertTrue(result.startswith(HEAD.replace("\n", line_end)) and result.endswith(after.replace("\n", line_end)), result)
                self.assertEqual((result.count("auto"), result.count("# kept"), result.count("\n")), (1, 1, result.count(line_end)), result)
        flow = f"{HEAD}  t: {{proof: ‸auto, claim: {claim}}}{after}"
        self.assertTrue(self.fixed(flow, "Write out").endswith(f", claim: {claim}}}{after}"))
        for indent in (None, 4):
            text = json.dumps(yaml.safe_load(theorem(claim)), indent=indent).replace("auto", "‸auto")
            result = self.fixed(text, "Write out")
            self.assertIsInstance(json.loads(result)["theorems"]["t"]["proof"], dict)
            self.assertTrue(result.startswith(text[: text.index('"proof"')]))
        self.fixed(f"{HEAD}  t: {{claim: {claim}, proof: &p ‸auto}}\n  u: {{claim: f == f, proof: *p}}\n", "Write out")

    def test_only_the_auto_at_the_cursor_is_written_out(self):
        steps = "\n      a: forget o f == forget by auto\n      b: update(count) o lookup(count) == id by ‸auto"
        result = self.fixed(theorem("update(count) o lookup(count) == id", steps), "Write out")
        self.assertEqual(result.count("auto"), 1)
        self.assertIn("a: forget o f == forget by auto", result)

    def test_a_sound_line_has_none(self):
        self.assertEqual(self.ask("codeAction", theorem("f == g", "‸same")), [])

    def test_the_dual_is_shown(self):
        [action] = self.ask("codeAction", "‸" + theorem("lookup(count) o bump(count) ~ f o lookup(count)", "lookup-update"))
        dual = self.client.request("workspace/executeCommand", action["command"])
        self.assertEqual(dual, self.dualize("dual", self.write("t.yaml", self.text)).stdout)
        shown = self.client.take(lambda message: message.get("method") == "window/showDocument")
        self.assertEqual(read_uri(shown["params"]["uri"]), dual)
        self.edit(theorem("get(count) == f", "sorry"))
        self.assertIn("throw(Overflow)", self.client.request("workspace/executeCommand", action["command"]))
        self.edit(theorem("get("))
        self.assertIn("expected", self.client.reply_to("workspace/executeCommand", action["command"])["error"]["message"])
