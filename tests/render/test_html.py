"""`render --to html`, as a browser shows it."""

import json
import re

from browser import Browser
from harness import CASES, ROOT, CommandTest, cases
from samples import SHADOWING

FIRST = ROOT / "examples" / "first.yaml"
HANDLERS = ROOT / "theories" / "handlers.yaml"
AWKWARD = CASES / "accept" / "awkward-names.yaml"


def cell(label, side=1, row=1):
    return f'[id="fact-write_back.{label}"] > .row:nth-child({row}) > div:nth-child({side})'


def brightness(colour):
    return sum(int(part) for part in re.findall(r"\d+", colour)[:3]) / 3


class Page(CommandTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def show(self, path, status=0, **emulation):
        self.dualize("render", path, "-o", "page.html", status=status)
        self.browser.open(self.folder / "page.html", **emulation)
        return self.browser

    def tearDown(self):
        self.assertEqual(self.browser.events_of("Runtime.exceptionThrown"), [])
        self.assertEqual(self.browser.events_of("Log.entryAdded"), [])
        self.assertLessEqual(len(self.browser.events_of("Network.requestWillBeSent")), 1)

    def focused(self):
        return self.browser.texts(":focus")[0]

    def style(self, selector, name, pseudo=""):
        return self.browser.of_each(selector, f"getComputedStyle(e, '{pseudo}').{name}")[0]

    def test_each_step_faces_its_dual(self):
        page = self.show(FIRST)
        self.assertEqual(page.texts("h3"), ["write_back", "rethrow"])
        self.assertEqual(page.texts(".claim .math"), ["updatei ∘ lookupi ≡ id", "tagi ∘ untagi ≡ id"])
        self.assertEqual(page.texts(".by em")[:4], ["lookup-update", "untag-tag", "forget-unique", "empty-unique"])
        boxes = page.of_each(".step .row > div", "e.getBoundingClientRect().toJSON()")
        self.assertEqual(len(boxes), 14)
        for left, right in zip(boxes[::2], boxes[1::2]):
            self.assertEqual((left["top"], left["right"]), (right["top"], right["left"]))

    def test_levels_and_strengths_show_by_colour_and_by_shape(self):
        self.show(FIRST)
        self.assertEqual(len({self.style(f".claim .l{level}", "color") for level in range(3)}), 3)
        self.assertEqual(self.style(".claim .l0", "content", "::after"), '"(0)"')
        self.assertEqual(self.style(".claim .l1 sub", "content", "::before"), '"(1)"')
        self.assertEqual(self.style(".claim .l2 sub", "content", "::before"), '"(2)"')
        self.assertEqual([self.style(sign, "borderStyle") for sign in (".strong", ".weak")], ["solid", "dashed"])

    def test_pointing_lights_the_premises_and_the_dual(self):
        page = self.show(FIRST)
        plain = self.style(cell("same"), "backgroundColor")
        page.hover(cell("done", side=2))
        self.assertEqual(page.texts(".facing .math"), ["updatei ∘ lookupi ≡ id"])
        self.assertEqual(page.of_each(".premise", "e.id"), ["fact-write_back.same", "fact-write_back.rest"])
        colours = {self.style(selector, "backgroundColor") for selector in (cell("same"), ".facing")}
        self.assertEqual(len(colours - {plain}), 2)
        page.hover(cell("rest", row=3))
        self.assertEqual(page.of_each(".premise", "e.id || e.className"), ["fact-write_back.unused", "row link premise"])
        page.hover("h1")
        self.assertEqual(page.texts(".premise, .pointed, .facing"), [])

    def test_a_step_unfolds_to_its_kernel_steps(self):
        page = self.show(FIRST)
        self.assertEqual(page.texts(".kernel"), [])
        page.click(cell("weakly") + " button")
        self.assertIn("forget ∘ lookupi ∼ id", page.texts(".kernel .math"))
        self.assertIn("tagi ∘ empty ∼ id", page.texts(".kernel .math"))
        self.assertLessEqual({"forget-unique", "empty-unique"}, set(page.texts(".kernel em")))
        page.click(cell("weakly") + " button")
        self.assertEqual(page.texts(".kernel"), [])

    def test_the_unfolded_steps_are_the_whole_proof_and_every_link_leads_somewhere(self):
        for path in [HANDLERS, ROOT / "theories" / "hierarchy.yaml", AWKWARD]:
            page = self.show(path)
            page.of_each("[data-range] > :first-child button", "e.click()")
            while page.of_each(".more", "e.click()"):
                pass
            for theorem in self.check_json(path)["theorems"]:
                proof = f'[id="fact-{theorem["name"]}"] div.proof'
                if page.texts(proof):
                    self.assertGreaterEqual(len(page.of_each(f"{proof} .kernel > [id]", "1")), theorem["steps"])
            targets = page.of_each("a", "e.getAttribute('href').slice(1)")
            self.assertEqual(set(targets) - set(page.of_each("[id]", "e.id")), set())
            self.assertNotIn("undefined", page.evaluate("document.querySelector('main').textContent"))

    def test_lemmas_are_links_under_the_name_of_their_side(self):
        page = self.show(HANDLERS)
        link = '[id="fact-try_propagates"] .row > :last-child .by a'
        self.assertEqual(page.texts(link), ["accessor_has_no_effect"])
        page.click(link)
        self.assertEqual(page.texts(":target h3"), ["propagator_propagates", "accessor_has_no_effect"])

    def test_a_step_shadows_a_fact_only_for_later_steps(self):
        page = self.show(self.write("t.yaml", SHADOWING))
        links = page.of_each(".row > :first-child .by a, .rests > :first-child a", "e.hash")
        self.assertEqual(links, ["#fact-same", "#fact-same", "#fact-t.one", "#fact-t.same", "#fact-same"])

    def test_only_the_imported_definitions_that_are_used_are_shown(self):
        text = "theory: t\neffect: exceptions\nimport: [laws]\ndefinitions:\n  both: rcopair(id, id)\n"
        page = self.show(self.write("t.yaml", text))
        heads = page.texts(".declarations .math > :first-child")
        self.assertEqual(heads, ["coswap", "swap", "rcopair", "rpair", "both", "both"])

    def test_the_keyboard_does_all_of_it(self):
        page = self.show(FIRST)
        page.press("j", "ArrowDown", "j")
        self.assertRegex(self.focused(), "^unusedforget")
        self.assertEqual(page.of_each(".premise", "e.id"), ["fact-write_back.weakly"])
        page.press("ArrowRight", "k")
        self.assertRegex(self.focused(), "^weaklytag")
        page.press("Enter", "j")
        self.assertEqual(len(page.texts(".kernel .pointed")), 1)
        page.press("k", " ", "ArrowLeft", "Tab")
        self.assertEqual(page.texts(".kernel"), [])
        self.assertRegex(self.focused(), "^weaklytag")

    def test_theorems_can_be_filtered_and_walked(self):
        page = self.show(HANDLERS)
        page.press("/", *"nested", "Escape", "n", "n", "n", "p")
        self.assertEqual(self.focused(), "nested_try_pure")
        self.assertEqual(len(page.texts("article:not([hidden])")), 3)

    def test_what_auto_found_is_written_out(self):
        page = self.show(HANDLERS)
        proof = '[id="fact-catch_second_clause"] .proof'
        page.click(f"{proof} summary")
        self.assertEqual(page.of_each(proof, "e.open"), [True])
        self.assertLessEqual({"untag-tag", "lookup-update"}, set(page.texts(f"{proof} em")))
        self.assertNotIn("auto", page.texts(".by em"))

    def test_a_failed_step_shows_in_place_in_the_words_of_each_side(self):
        path = CASES / "reject" / "strengthen-a-modifier.yaml"
        page = self.show(path, status=1)
        self.assertEqual(page.texts(".status"), ["rejected"] * 2)
        left, right = page.texts(".step .failure")
        self.assertIn("modifier", left)
        self.assertIn("catcher", right)
        self.assertEqual(len(page.texts(".failure")), 2)

    def test_a_counterexample_shows_in_place(self):
        path = ROOT / "examples" / "java.yaml"
        page = self.show(path, status=1)
        self.assertRegex(page.texts(".summary")[0], "^10 of 16 theorems proved")
        failure = page.texts("article.refuted .failure")[0]
        for word in ("FileNotFoundException", "defaults"):
            self.assertIn(word, failure)

    def test_every_case_renders_with_its_status(self):
        for path in cases("accept", "reject", "auto-true", "auto-false"):
            theorems = self.check_json(path, status=None)["theorems"]
            is_proved = all(theorem["status"] == "proved" for theorem in theorems)
            self.dualize("render", path, "-o", "page.html", status=0 if is_proved else 1)
            shown = re.findall(r'<article class="(?!axiom)(\w+)"(.*?)</article>', self.read("page.html"), re.S)
            self.assertEqual([status for status, _ in shown], [theorem["status"] for theorem in theorems])
            for status, body in shown:
                self.assertEqual('class="failure"' in body, status != "proved", path)

    def test_text_stays_text(self):
        doc = "</style></script><script>document.title = 'run'</script> <img src=x> ]]> &amp; ` \"'"
        page = self.show(self.write("t.yaml", re.sub("doc: .*", f"doc: {json.dumps(doc)}", AWKWARD.read_text())))
        self.assertEqual(page.texts(".title .doc"), [doc])
        self.assertEqual(page.evaluate("document.title"), "Type and its dual")
        self.assertIn("match'", page.texts(".claim .l0"))

    def test_light_dark_and_print(self):
        page = self.show(HANDLERS)
        for scheme, media, is_dark in [("light", "screen", 0), ("dark", "screen", 1), ("dark", "print", 0)]:
            page.emulate(scheme=scheme, media=media)
            self.assertEqual(brightness(self.style(".math", "color")) > 128, is_dark)
        page.emulate(scheme="light")
        page.of_each("[aria-label=Colours]", "(e.value = 'dark', e.dispatchEvent(new Event('change')))")
        self.assertLess(brightness(self.style("body", "backgroundColor")), 50)
        printed = self.run_program("pdftotext", self.write("page.pdf", page.pdf()), "-").stdout
        self.assertIn("pure_before_do", printed)
        self.assertIn("lookup-other", printed)
        self.assertNotIn("Both sides", printed)

    def test_nothing_sticks_out_of_a_narrow_screen(self):
        long_names = self.write("t.yaml", AWKWARD.read_text().replace("fun", "f" * 90).replace("null", "n" * 90))
        for path in (HANDLERS, long_names):
            page = self.show(path, width=340)
            page.of_each("article, details", "(e.style.contentVisibility = 'visible', e.open = true)")
            page.of_each("[data-range] > :first-child button", "e.closest('details') || e.click()")
            self.assertLessEqual(max(page.of_each("body *", "e.getBoundingClientRect().right")), 340)

    def test_a_thousand_theorems_are_compact_and_laid_out_only_when_seen(self):
        head, theorem = FIRST.read_text().split("theorems:\n")
        copies = (theorem.replace("write_back", f"t{i}").replace("rethrow", f"d{i}") for i in range(1000))
        page = self.show(self.write("t.yaml", head + "theorems:\n" + "".join(copies)))
        self.assertLess((self.folder / "page.html").stat().st_size, 9_000_000)
        laid_out = page.of_each(".claim", "e.checkVisibility({contentVisibilityAuto: true})")
        self.assertEqual(len(laid_out), 1000)
        self.assertLess(sum(laid_out), 20)
        page.hover("#fact-t999")
        page.click("#fact-t999 button")
        self.assertIn("untag-tag", page.texts(".kernel em"))

    def test_the_page_is_reproducible(self):
        first, second = (self.dualize("render", HANDLERS, "--to", "html").stdout for _ in range(2))
        self.assertEqual(first, second)
