"""The language server's diagnostics, and that nothing ends or blocks it."""

import json
import random
import re
from pathlib import Path

from client import framed, place, text_in
from editing import HEAD, EditorTest
from harness import ROOT, SANITIZED, cases

SEVERITIES = {1: "error", 2: "warning", 3: "note"}

# Completion never ends on the braid relation, and no finite model refutes the claim.
HOPELESS = """\
theory: braids
effect: state
types: [V]
operations: {split: V -> V, unsplit: V -> V, m: modifier V -> V, n: modifier V -> V}
axioms:
  retracts: split o unsplit == id
  braid: m o n o m == n o m o n
theorems:
  hopeless: {claim: unsplit o split == id, proof: auto retracts braid}
"""


class Diagnostics(EditorTest):
    def marked(self, text):
        return [text_in(text, diagnostic["range"]) for diagnostic in self.edit(text)]

    def assert_as_check(self, text):
        """What the server has remembered must make no difference."""
        shown = self.edit(text)
        while any("still being checked" in diagnostic["message"] for diagnostic in shown):
            shown = self.client.diagnostics(self.uri)
        said = self.check_json(self.write("fresh.yaml", text), status=None)["diagnostics"]
        self.assertEqual(
            [(d["range"]["start"]["line"] + 1, SEVERITIES[d["severity"]], d["message"]) for d in shown],
            [(d["line"], d["severity"], d["message"]) for d in said],
            text,
        )

    def test_they_are_those_of_check(self):
        for path in cases("accept", "reject", "malformed", "auto-false"):
            with self.subTest(path.name):
                self.assert_as_check(path.read_text())
                self.assert_as_check("# Now all is a line lower.\n" + path.read_text())

    def test_a_theorem_is_checked_again_when_what_it_rests_on_changes(self):
        text = HEAD + (
            "  user: {claim: h o f == h o g, proof: lemma}\n"
            "  lemma: {claim: f == g, proof: same}\n"
            "  hole: {claim: g o g == f o g, proof: sorry}\n"
            "  read: {claim: lookup(count) o bump(count) ~ f o lookup(count), proof: lookup-update}\n"
            "  false: {claim: h == g, proof: auto}\n"
        )
        for old, new in [
            ("proof: same", "proof: refl"), ("same: f == g", "same: f ~ g"), ("same: f == g", "same: h == g"),
            ("claim: f == g, proof: same", "claim: f == f, proof: refl"), ("o f o lookup(i)", "o g o lookup(i)"),
            ("h: V -> V", "h: modifier V -> 1"), ("  lemma", "  renamed"), ("proof: same", "proof: user"),
            ("  hole: {", "  hole:   {"), ("  same:", "  more: g == h\n  same:"),
        ]:
            self.assert_as_check(text)
            self.assert_as_check(text.replace(old, new))

    def test_random_edits_leave_no_trace(self):
        chance = random.Random(19)
        original = re.sub(r" +doc: [A-Z].*\n", "", (ROOT / "theories/basics.yaml").read_text())
        words = list(re.finditer(r"[\w-]+|==|~", original))
        for _ in range(15 if SANITIZED else 80):
            old, new = chance.choice(words), chance.choice([*(word[0] for word in chance.sample(words, 3)), "sorry", "auto"])
            self.assert_as_check(original[: old.start()] + new + original[old.end() :])

    def test_a_large_file_has_the_errors_of_check_at_once_and_its_suggestions_soon(self):
        def lines(diagnostics):
            return sorted(d["line"] if "line" in d else d["range"]["start"]["line"] + 1 for d in diagnostics)

        cited = ["same" if i % 10 == 0 else f"law{i - 1}" for i in range(200)]
        text = HEAD + "".join(f"  law{i}:\n    claim: f == g\n    proof: {cited[i]}\n" for i in reversed(range(200)))
        self.assertEqual(self.edit(text), [])
        for old, new in [
            ("proof: law14\n", "proof: refl\n"), ("proof: law14\n", "proof: law77\n"), ("proof: law14\n", "proof: law19\n"),
            ("  law55:", "  law155:"), ("  law55:", "  renamed:"), ("  law55:", "  new: {claim: f == h, proof: law3}\n\n  law55:"),
            ("law33:\n    claim: f == g", "law33:\n    claim: f ~ g"), ("law33:\n    claim: f == g", "law33:\n    claim: f =="),
            ("same: f == g", "same: f == h"),
        ]:
            changed = text.replace(old, new)
            said = self.check_json(self.write("fresh.yaml", changed), status=None)["diagnostics"]
            self.assertEqual(lines(self.edit(changed)), lines(said), new)
            self.assertEqual(self.edit(text), [])
        shown = self.edit(text.replace("proof: law198\n", "proof: lwa7\n"))
        while "did you mean `law7`" not in shown[0]["message"]:
            shown = self.client.diagnostics(self.uri)

    def test_a_range_covers_the_fault(self):
        for theorem, marked in [
            ("{claim: f == nothing, proof: refl}", "nothing"),
            ("{claim: lookup(count) o f == f, proof: refl}", "lookup(count)"),
            ("{claim: f == h, proof: trans same same}", "trans same same"),
            ("{claim: f == h, proof: 'lookup-update'}", "lookup-update"),
            ("{claim: f == g, proof: {a: f == g by ?}}", "?"),
            ("{doc: 😀𝔸é, claim: f ∘ 𝔸' == f}", "𝔸'"),
        ]:
            self.assertEqual(self.marked(f"{HEAD}  t: {theorem}\n"), [marked])
            self.assertEqual(self.marked(f"{HEAD}  t: {theorem}\n".replace("\n", "\r\n")), [marked])
        theory = {"doc": "😀", "theory": "t", "effect": "state", "axioms": {"a": "id ∘ nothing == id"}}
        for options in ({}, {"ensure_ascii": False}, {"indent": 1}):
            self.assertEqual(self.marked(json.dumps(theory, **options)), ["nothing"])

    def test_columns_count_what_the_editor_offers(self):
        self.assertEqual(self.initialized["capabilities"]["positionEncoding"], "utf-16")
        text = HEAD + "  t: {doc: 😀é, claim: f == nothing, proof: same}\n"
        for encoding in ("utf-8", "utf-16", "utf-32"):
            client = self.start()
            result = client.initialize(general={"positionEncodings": ["latin-1", encoding]})
            self.assertEqual(result["capabilities"]["positionEncoding"], encoding)
            [diagnostic] = client.open("untitled:1", text)
            self.assertEqual(diagnostic["range"]["start"], place(text, text.index("nothing"), encoding))
            self.assertEqual(client.change("untitled:1", {"range": diagnostic["range"], "text": "g"}), [])
            self.assertEqual(client.finish(), 1)

    def test_they_follow_an_imported_file(self):
        library = "theory: lib\neffect: state\ntypes: [V]\noperations: {f: V -> V}\naxioms: {law: f == id}\n"
        uri = (self.folder / "lib.yaml").as_uri()

        def messages():
            return " ".join(diagnostic["message"] for diagnostic in self.client.diagnostics(self.uri))

        self.assertEqual(self.marked("theory: t\neffect: state\nimport: lib\ntheorems: {t: {claim: f == id, proof: law}}"), ["lib"])
        self.client.open(uri, library)  # it has no file yet
        self.assertEqual(messages(), "")
        self.client.change(uri, {"text": library.replace("law", "other_law")})
        self.assertIn("unknown rule, theorem or label `law`", messages())
        self.client.change(uri, {"text": library.replace("id}", "idd}")})
        fault = self.client.diagnostics(self.uri)[0]
        self.assertEqual(text_in(self.text, fault["range"]), "lib")
        self.assertIn("lib.yaml:5:20: unknown term `idd`", fault["message"])
        self.write("lib.yaml", library)
        self.client.notify("textDocument/didClose", {"textDocument": {"uri": uri}})
        self.assertEqual(self.client.diagnostics(uri), [])
        self.assertEqual(messages(), "")
        self.write("next.yaml", library.replace("f == id", "f ~ id")).replace(self.folder / "lib.yaml")
        self.assertIn("only the weak equation", messages())


class Endurance(EditorTest):
    def test_every_request_is_answered_in_a_half_typed_file(self):
        text = HEAD + "  t:\n    for: {X: type, k: 'pure X -> V'}\n    claim: f ∘ k ~ g o k\n    proof:\n      a: f == g by ?\n      b:\n        - f o k\n        - \"== g o k by auto a\"\n"
        for end in range(0, len(text), 11 if SANITIZED else 3):
            for rest in ("", text[end + 2 :]):
                self.edit(text[:end] + "‸" + rest)
                for method in ("hover", "definition", "completion", "documentSymbol", "codeAction"):
                    self.ask(method)

    def test_malformed_messages_get_errors(self):
        def code():
            return self.client.take(lambda message: "error" in message)["error"]["code"]

        for body, expected in [
            (b"{", -32700), (b"", -32700), (b"{a: 1}", -32700), (b"\xff\x00", -32700), (b"[" * 100000, -32700),
            (b"[]", -32600), (b"7", -32600), (b'{"id": 900}', -32600), (b'{"id": [], "method": "shutdown"}', -32600),
            (b'{"id": "x", "method": "nothing"}', -32601), (b'{"id": 901, "method": "initialize"}', -32600),
            (b'{"id": 902, "method": "textDocument/hover", "params": 3}', -32602),
            (b'{"id": 903, "method": "workspace/executeCommand", "params": {"command": "x", "arguments": []}}', -32602),
        ]:
            self.client.send_bytes(framed(body))
            self.assertEqual(code(), expected, body[:80])
        for garbage in (b"hello", b"Content-Length: x", b"Content-Length: -1", b"Content-Length: 99999999999999999999"):
            self.client.send_bytes(garbage + b"\r\n\r\n")
            self.assertEqual(self.edit(HEAD), [])
        for params in (None, [], {"textDocument": {"uri": self.uri}, "contentChanges": [{"range": 1, "text": 2}]}):
            self.client.notify("textDocument/didChange", params)
        self.client.notify("$/cancelRequest", {"id": 1})
        self.assertEqual(len(self.edit(HEAD + "  \0\ud800: x")), 1)
        self.cursor = {"line": 10**12, "character": 10**30}
        self.assertIsNone(self.ask("hover"))

    def test_requests_before_the_start_are_refused(self):
        client = self.start()
        self.assertEqual(client.reply_to("textDocument/hover")["error"]["code"], -32002)
        client.notify("exit")
        self.assertEqual(client.finish(), 1)

    def test_a_hopeless_auto_holds_nothing_up(self):
        text = HOPELESS + "  wrong: {claim: m == n, proof: re‸fl}\n"
        last = self.edit(text)
        self.assertIn("`refl`", last[1]["message"])
        self.assertIn("refl", self.ask("hover")["contents"]["value"])
        if "still being checked" in last[0]["message"]:  # a fast machine may be done at once
            last = self.client.diagnostics(self.uri)
        self.assertEqual([d["severity"] for d in last], [1, 1], last)
        self.assertIn("budget", last[0]["message"])
        self.assertEqual(self.edit(text + "# It is not tried again.\n"), last)

    def test_memory_does_not_grow(self):
        def resident():
            return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{self.client.process.pid}/status").read_text())[1])

        self.edit(HEAD.replace("[basics]", "[]") + "  t: {claim: f == g, proof: same}\n  u000000: {claim: f == h, proof: same}\n")
        at = self.text.index("u000000")
        span = {"start": place(self.text, at), "end": place(self.text, at + 7)}
        sizes = []
        for number in range(1000 if SANITIZED else 10000):  # then it is LeakSanitizer that judges
            self.assertEqual(len(self.client.change(self.uri, {"range": span, "text": f"u{number:06}"})), 1)
            if number % 1000 == 999:
                sizes.append(resident())
        self.assertLess(sizes[-1] - sizes[0], 256, sizes)

    def test_an_editor_that_writes_without_reading_is_served(self):
        self.edit(HEAD)
        for _ in range(300):
            version = self.client.send_change(self.uri, {"text": HEAD + "  t: {claim: f == %s}\n" % ("x" * 1000)})
        self.assertEqual(len(self.client.diagnostics(self.uri, version)), 1)
