"""A test case with a running language server, and a theory to edit."""

from client import Client, offset_of, place
from harness import DUALIZE, CommandTest

HEAD = """\
theory: t
effect: state
import: [basics]
types: [V]
locations:
  count: {type: V, dual: Overflow, doc: The *counter*.}
operations: {f: V -> V, g: V -> V, h: V -> V}
definitions:
  bump(i): update(i) o f o lookup(i)
axioms:
  same: f == g
theorems:
"""


class EditorTest(CommandTest):
    capabilities = {}

    def setUp(self):
        super().setUp()
        self.client = self.start()
        self.initialized = self.client.initialize(**self.capabilities)
        self.uri = (self.folder / "a b é.yaml").as_uri()

    def start(self):
        return Client(DUALIZE, {"XDG_CACHE_HOME": str(self.folder / "cache")})

    def tearDown(self):
        self.assertIsNone(self.client.request("shutdown"))
        self.client.notify("exit")
        self.assertEqual(self.client.finish(), 0)

    def edit(self, text):
        """Makes this the buffer, and gives its diagnostics. A `‸` marks the cursor."""
        is_open = hasattr(self, "text")
        self.text = text.replace("‸", "")
        self.cursor = place(text, max(text.find("‸"), 0))
        return self.client.change(self.uri, {"text": self.text}) if is_open else self.client.open(self.uri, self.text)

    def ask(self, method, text=None, **more):
        if text is not None:
            self.edit(text)
        span = {"start": self.cursor, "end": self.cursor}
        params = {"textDocument": {"uri": self.uri}, "position": self.cursor, "range": span, **more}
        return self.client.request(f"textDocument/{method}", params)

    def applied(self, action):
        [edit] = action["edit"]["changes"][self.uri]
        start, end = (offset_of(self.text, edit["range"][side]) for side in ("start", "end"))
        return self.text[:start] + edit["newText"] + self.text[end:]
