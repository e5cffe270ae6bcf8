"""A small client of `dualize lsp`, for the tests and the benchmark."""

import json
import os
import select
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

Message = dict[str, Any]


def place(text: str, offset: int, encoding: str = "utf-16") -> Message:
    lines = text[:offset].split("\n")
    unit = {"utf-8": 1, "utf-16": 2, "utf-32": 4}[encoding]
    name = encoding if unit == 1 else encoding + "-le"
    return {"line": len(lines) - 1, "character": len(lines[-1].encode(name, "surrogatepass")) // unit}


def offset_of(text: str, position: Message) -> int:
    lines = text.split("\n")
    before = lines[position["line"]].encode("utf-16-le")[: 2 * position["character"]].decode("utf-16-le")
    return sum(len(line) + 1 for line in lines[: position["line"]]) + len(before)


def text_in(text: str, span: Message) -> str:
    return text[offset_of(text, span["start"]) : offset_of(text, span["end"])]


def framed(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Client:
    def __init__(self, program: Path, env: dict[str, str] | None = None) -> None:
        self.process = subprocess.Popen(
            [program, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env={**os.environ, **(env or {})}
        )
        assert self.process.stdin and self.process.stdout
        self.input, self.output = self.process.stdin, self.process.stdout
        self.unread = b""
        self.inbox: list[Message] = []
        self.count = 0

    def send_bytes(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def notify(self, method: str, params: Any = None, **more: Any) -> None:
        self.send_bytes(framed(json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()))

    def receive(self) -> Message:
        while True:
            header, found, rest = self.unread.partition(b"\r\n\r\n")
            if found and len(rest) >= (length := int(header.removeprefix(b"Content-Length: "))):
                self.unread = rest[length:]
                return dict(json.loads(rest[:length]))
            ready = select.select([self.output], [], [], 60)[0]
            data = os.read(self.output.fileno(), 1 << 16) if ready else b""
            assert data, "the server has ended, or says nothing"
            self.unread += data

    def take(self, wanted: Callable[[Message], bool]) -> Message:
        """The first message that passes the test. The others are kept."""
        for message in self.inbox:
            if wanted(message):
                self.inbox.remove(message)
                return message
        while not wanted(message := self.receive()):
            assert len(self.inbox) < 1000, "the server says too much"
            self.inbox.append(message)
        return message

    def reply_to(self, method: str, params: Any = None) -> Message:
        self.count += 1
        self.notify(method, params, id=self.count)
        return self.take(lambda message: message.get("id") == self.count and "method" not in message)

    def request(self, method: str, params: Any = None) -> Any:
        reply = self.reply_to(method, params)
        assert "error" not in reply, reply
        return reply["result"]

    def initialize(self, **capabilities: Any) -> Any:
        result = self.request("initialize", {"capabilities": capabilities})
        self.notify("initialized", {})
        return result

    def diagnostics(self, uri: str, version: int | None = None) -> list[Message]:
        def wanted(message: Message) -> bool:
            params = message.get("params", {})
            return "diagnostics" in params and params["uri"] == uri and version in (None, params.get("version"))

        return list(self.take(wanted)["params"]["diagnostics"])

    def open(self, uri: str, text: str) -> list[Message]:
        self.notify("textDocument/didOpen", {"textDocument": {"uri": uri, "version": 0, "text": text}})
        return self.diagnostics(uri, 0)

    def send_change(self, uri: str, change: Message) -> int:
        self.count += 1
        document = {"uri": uri, "version": self.count}
        self.notify("textDocument/didChange", {"textDocument": document, "contentChanges": [change]})
        return self.count

    def change(self, uri: str, change: Message) -> list[Message]:
        return self.diagnostics(uri, self.send_change(uri, change))

    def finish(self) -> int:
        """Closes the server's input, and gives its exit status."""
        self.input.close()
        self.output.read()
        self.output.close()
        return self.process.wait(60)
