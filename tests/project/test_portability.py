"""What `make` would run, for macOS and with and without assertions. Nothing is compiled."""

from harness import ROOT, CommandTest


class Commands(CommandTest):
    def planned(self, *words):
        fresh = {"MAKEFLAGS": "", "MAKELEVEL": "0", "SANITIZE": "", "STRICT": ""}
        return self.run_program("make", "--dry-run", "V=1", f"BUILD={self.folder}", *words, cwd=ROOT, env=fresh).stdout

    def test_macos_gets_no_tool_or_flag_that_it_lacks(self):
        commands = self.planned("SYSTEM=Darwin", "install")
        self.assertNotRegex(commands, r"-soname|--as-needed|objcopy|ld -r|_XOPEN_SOURCE|libdualize\.so|-no-pie")
        for part in ["-dynamiclib", "@rpath/libdualize.0.dylib", "/lib/libdualize.dylib", "-D_DARWIN_C_SOURCE"]:
            self.assertIn(part, commands)

    def test_the_tests_keep_their_own_assertions(self):
        library, test = (f"{self.folder}/obj/{name}.o" for name in ["src/base/text", "tests/support/suite"])
        self.assertIn("-DNDEBUG", self.planned(library))
        self.assertNotIn("-DNDEBUG", self.planned(library, "STRICT=1"))
        self.assertNotIn("-DNDEBUG", self.planned(test))
