"""The command loads libxml2 only when it meets XML. These fail in a build that links the two."""

import json
import re

from harness import BUILD, CommandTest
from samples import GOOD


class Loading(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("good.yaml", GOOD)
        self.dualize("export", "good.yaml", "-o", "good.xml")

    def broken_libraries(self):
        """Environments in which libxml2 is no library, or one without its functions."""
        headers = self.run_program("objdump", "-p", BUILD / "libdualize.so.0").stdout
        soname = re.search(r"NEEDED +(libxml2\S+)", headers)[1]
        self.write(f"junk/{soname}", "junk")
        empty = self.write(f"empty/{soname}", "")
        self.run_program("cc", "-shared", self.write("empty.c", "int nothing;"), "-o", empty)
        return [{"LD_LIBRARY_PATH": str(self.folder / name)} for name in ("junk", "empty")]

    def test_without_it_only_xml_fails_and_says_why(self):
        for env in self.broken_libraries():
            for words in ["check good.yaml", "dual good.yaml --to coq", "render good.yaml --to latex"]:
                self.dualize(*words.split(), env=env)
            for words in ["verify good.xml", "export good.yaml -o old.xml", "render good.yaml --to html"]:
                self.write("old.xml", "old")
                result = self.dualize(*words.split(), env=env, status=2)
                self.assertRegex(result.stderr, r"^dualize: error: .* need libxml2, which cannot be loaded: .*libxml2")
                self.assertEqual((result.stdout, self.read("old.xml")), ("", "old"))
            report = self.dualize("check", "--json", "good.xml", "good.yaml", env=env, status=2).stdout
            self.assertEqual([len(file["theorems"]) for file in json.loads(report)["files"]], [0, 2])

    def test_several_threads_may_be_the_first_to_need_it(self):
        expected = self.dualize("check", "good.xml").stdout
        for _ in range(5):
            self.assertEqual(self.dualize("check", *["good.xml"] * 8).stdout, expected * 8)
