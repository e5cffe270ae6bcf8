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


def many(count):
    """A true theory with that many theorems."""
    theorem = "  t{}:\n    claim: lookup(x) o update(x) ~ id\n    proof: lookup-update\n"
    return GOOD + "".join(map(theorem.format, range(count)))
