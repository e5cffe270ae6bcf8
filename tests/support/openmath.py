"""What the tests of OpenMath files share: the fixtures, and rewriting XML as other tools would."""

import copy
import xml.etree.ElementTree as ET

from harness import ROOT, CommandTest

FIXTURES = ROOT / "tests" / "fixtures" / "openmath"
EVERYTHING = FIXTURES / "everything.yaml"
NAMESPACE = "http://www.openmath.org/OpenMath"
OM = "{" + NAMESPACE + "}"
STANDARD_BASE = "http://www.openmath.org/cd"
OUR_BASE = "urn:dualize"


def ours(name, cd="dualize1"):
    return f'<OMS cdbase="{OUR_BASE}" cd="{cd}" name="{name}"/>'


def apply(head, *arguments, id=None):
    head = head if head.startswith("<") else ours(head)
    return ("<OMA>" if id is None else f'<OMA id="{id}">') + head + "".join(arguments) + "</OMA>"


def variable(name):
    return f'<OMV name="{name}"/>'


def string(text):
    return f"<OMSTR>{text}</OMSTR>"


def reference(id):
    return f'<OMR href="#{id}"/>'


def compose(left, right, id=None):
    return apply('<OMS cd="fns1" name="left_compose"/>', left, right, id=id)


def equal(left, right):
    return apply('<OMS cd="relation1" name="eq"/>', left, right)


def arrow(level, source, target):
    return apply(level, apply('<OMS cd="sts" name="mapsto"/>', source, target))


def forall(name, sort, body):
    bound = f'<OMATTR><OMATP><OMS cd="sts" name="type"/>{sort}</OMATP>{variable(name)}</OMATTR>'
    return f'<OMBIND><OMS cd="quant1" name="forall"/><OMBVAR>{bound}</OMBVAR>{body}</OMBIND>'


def document(*items, kind="certificate"):
    """A file of state with a type V and an operation f; its items start on line 4."""
    heading = apply("heading", string("t"), ours("state"), ours("open"))
    declared = apply("declare_type", variable("V")) + apply(
        "declare_operation", variable("f"), arrow("pure", variable("V"), variable("V"))
    )
    lines = [f'<OMOBJ xmlns="{NAMESPACE}"><OMA>', ours(kind) + "<OMI>1</OMI>" + heading, declared]
    return "\n".join([*lines, *items, "</OMA></OMOBJ>\n"])


def depth(element):
    return 1 + max(map(depth, element), default=0)


def expand_references(root):
    targets = {e.attrib.pop("id"): e for e in root.iter() if "id" in e.attrib}
    for parent in root.iter():
        for i, child in enumerate(parent):
            if child.tag == OM + "OMR":
                parent[i] = copy.deepcopy(targets[child.get("href")[1:]])


def share_everything(root):
    """Each object that occurs again becomes a reference: across theorems, and symbols too."""
    expand_references(root)
    seen = {}

    def visit(parent, must_stay):
        for i, child in enumerate(parent):
            child.tail = None
            stays = must_stay or child.tag in (OM + "OMATP", OM + "OMBVAR")
            first = child if stays else seen.setdefault(ET.tostring(child), child)
            if first is child:
                visit(child, stays)
            else:
                name = first.attrib.setdefault("id", f"shared.{len(seen)}.{id(first)}")
                parent[i] = ET.Element(OM + "OMR", href="#" + name)

    visit(root, False)


def point_references_forward(root):
    """Moves each shared object to the place of the last reference to it."""
    parents = {child: parent for parent in root.iter() for child in parent}
    last = {e.get("href")[1:]: e for e in root.iter(OM + "OMR")}
    for target in [e for e in root.iter() if "id" in e.attrib]:
        stand_in = last[target.get("id")]
        here, there = parents[target], parents[stand_in]
        i, j = list(here).index(target), list(there).index(stand_in)
        here[i], there[j] = stand_in, target
        parents[target], parents[stand_in] = there, here


def rename_ids(root):
    for element in root.iter():
        if "id" in element.attrib:
            element.set("id", "t" + str(10**6 - int(element.get("id")[1:])))
        if "href" in element.attrib:
            element.set("href", "#t" + str(10**6 - int(element.get("href")[2:])))


def swap_default_base(root):
    root.set("cdbase", OUR_BASE)
    for symbol in root.iter(OM + "OMS"):
        if not symbol.attrib.pop("cdbase", None):
            symbol.set("cdbase", STANDARD_BASE)


def drop_optional_attributes(root):
    root.attrib.clear()


def write_integers_in_hex(root):
    for integer in root.iter(OM + "OMI"):
        integer.text = f" x{int(integer.text):02X}\n"


ADORNMENT = f"""<OMATP xmlns="{NAMESPACE}">
  <OMS cd="altenc" name="MathML_encoding"/>
  <OMFOREIGN encoding="MathML"><mi xmlns="http://www.w3.org/1998/Math/MathML">x<OMV/></mi></OMFOREIGN>
  <OMS cdbase="urn:other" cd="notes" name="doc"/>
  <OMA><OMS cd="arith1" name="plus"/><OMF dec="1.5"/><OMI>-1</OMI><OMB>AA==</OMB><OMR href="a.xml#b"/></OMA>
</OMATP>"""


def adorn_everything(root):
    """Each object gets attributions of another tool: symbols, references and the whole file too."""
    pairs = ET.fromstring(ADORNMENT)
    for parent in list(root.iter()):
        for i, child in enumerate(parent):
            if child.tag not in (OM + "OMATP", OM + "OMBVAR") and (parent.tag != OM + "OMATP" or i % 2 == 1):
                parent[i] = ET.Element(OM + "OMATTR")
                parent[i].extend([pairs, child])
        if parent.tag == OM + "OMATP":
            parent.extend(pairs)


def adorn_forward_references(root):
    point_references_forward(root)
    adorn_everything(root)


def indent(root):
    ET.indent(root)


REWRITINGS = (
    expand_references,
    share_everything,
    point_references_forward,
    rename_ids,
    swap_default_base,
    drop_optional_attributes,
    write_integers_in_hex,
    adorn_everything,
    adorn_forward_references,
    indent,
)


def rewritten(text, rewriting):
    """ElementTree also gives every element a prefix."""
    root = ET.fromstring(text)
    rewriting(root)
    return ET.tostring(root, encoding="unicode")


class OpenMathTest(CommandTest):
    def exported(self, theory):
        return self.dualize("export", theory, "--to", "openmath").stdout

    def verify(self, content, *arguments, status=0, says=""):
        result = self.dualize("verify", self.write("c.xml", content).name, *arguments, status=status)
        self.assertIn(says, result.stderr if status else result.stdout)
        return result

    def changed(self, text, old, new):
        self.assertIn(old, text)
        return text.replace(old, new, 1)
