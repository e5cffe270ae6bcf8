"""Small theories that several tests of the command use."""

GOOD = """\
theory: good
effect: state
types: [V]
locations: {x: V}
operations:
  f: V -> V
axioms:
  idle: f == id
theorems:
  read_back:
    claim: lookup(x) o update(x) ~ id
    proof: lookup-update
  twice:
    claim: f o f == f
    proof: idle
"""

# One theorem of each outcome but `unknown`.
MIXED = """\
theory: mixed
effect: state
types: [V]
locations: {x: V, y: V}
theorems:
  fine:
    claim: lookup(x) o update(x) ~ id
    proof: auto
  wrong:
    claim: lookup(x) o update(x) == id
    proof: lookup-update
  leaning:
    claim: lookup(x) o update(x) == id
    proof: wrong
  myth:
    claim: lookup(y) o update(x) ~ id
    proof: auto
"""

MALFORMED = GOOD.replace("lookup(x) o update(x)", "lookup(x) o update(z)")

# The first two steps cite the axiom, and the last cites the step that has taken its name.
SHADOWING = """\
theory: shadowing
effect: state
types: [V]
operations: {f: V -> V, g: V -> V}
axioms: {same: f == g}
theorems:
  t:
    claim: f o f == g o g
    proof:
      one: f o f == f o g by same
      same: f o g == g o g by same
      done: f o f == g o g by trans one same
"""


def many(count):
    """A true theory with that many theorems."""
    theorem = "  t{}:\n    claim: lookup(x) o update(x) ~ id\n    proof: lookup-update\n"
    return GOOD + "".join(map(theorem.format, range(count)))
