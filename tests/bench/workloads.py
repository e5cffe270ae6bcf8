"""Generated theories for the benchmark. The same size always gives the same text."""

import random


def head(locations: int, operations: int, level: str = "pure") -> str:
    return "".join([
        "theory: bench\neffect: state\ntypes: [V]\nlocations:\n",
        *(f"  x{i}: V\n" for i in range(locations)),
        "operations:\n",
        *(f"  op{i}: {level} V -> V\n" for i in range(operations)),
        "theorems:\n",
    ])


def theorem(name: str, claim: str, proof: str) -> str:
    return f"  {name}:\n    claim: {claim}\n    proof: {proof}\n"


def theorems(count: int) -> str:
    """Different theorems of ten written steps each, all of which are used."""
    rng = random.Random(1)
    parts = [head(100, 100)]
    for number in range(count):
        x, y, z = (f"x{i}" for i in rng.sample(range(100), 3))
        f, g, h, k = (f"op{i}" for i in rng.sample(range(100), 4))
        left = f"pi2 o pair({h}, {f}) o lookup({y}) o update({x}) o {g} o lookup({z}) o update({y}) o {k}"
        right = f"{f} o pi1 o pair({k}, {g})"
        parts.append(f"""\
  theorem{number}:
    claim: {left} ~ {right}
    proof:
      same: lookup({y}) o update({y}) ~ id by lookup-update
      apart: lookup({y}) o update({x}) ~ lookup({y}) o forget by lookup-other
      weakly: forget o {g} o lookup({z}) ~ id by forget-unique
      unused: forget o {g} o lookup({z}) == id by strengthen weakly
      second: pi2 o pair({h}, {f}) == {f} by pair-right
      done:
        - {left}
        - == {f} o lookup({y}) o update({x}) o {g} o lookup({z}) o update({y}) o {k} by second
        - ~ {f} o lookup({y}) o forget o {g} o lookup({z}) o update({y}) o {k} by apart
        - == {f} o lookup({y}) o update({y}) o {k} by unused
        - ~ {f} o {k} by same
        - ~ {right} by pair-left
""")
    return "".join(parts)


def steps(count: int) -> str:
    """One chain with that many links. No term comes twice, so no link can be left out."""
    terms = [f"forget o op{i % 100} o op{i // 100 % 100} o op{i // 10_000}" for i in range(count + 1)]
    links = "".join(f"\n      - ~ {term} by forget-unique" for term in terms[1:])
    return head(1, 100) + theorem("long", f"{terms[0]} ~ {terms[-1]}", f"\n      - {terms[0]}{links}")


def composite(length: int) -> str:
    """One step in the middle of a composite of that length."""
    rng = random.Random(3)
    after, before = (" o ".join(f"op{rng.randrange(100)}" for _ in range(length // 2)) for _ in range(2))
    claim = f"{after} o lookup(x0) o update(x0) o {before} ~ {after} o {before}"
    return head(1, 100) + theorem("long", claim, "lookup-update")


def names(count: int) -> str:
    """That many locations, and a theorem for every tenth."""
    claim = "lookup(x{0}) o update(x{1}) ~ lookup(x{0}) o forget"
    return head(count, 1) + "".join(
        theorem(f"t{i}", claim.format(i, i + 1), "lookup-other") for i in range(0, count - 1, 10))


def operations(count: int) -> str:
    """That many operations, and a theorem for every tenth."""
    claim = "pi2 o pair(op{1}, op{0}) == op{0}"
    return head(1, count) + "".join(
        theorem(f"t{i}", claim.format(i, i + 1), "pair-right") for i in range(0, count - 1, 10))


def random_equations(count: int) -> str:
    """Equations of about 40 symbols. Half have one side padded with a term that does nothing; in the
    others two neighbours are swapped, which mostly makes them false."""
    rng = random.Random(4)

    def pure() -> str:
        return f"op{rng.randrange(5)}"

    def place() -> str:
        return f"x{rng.randrange(3)}"

    def piece() -> str:
        return rng.choice([
            pure(),
            f"lookup({place()}) o update({place()})",
            f"{pure()} o lookup({place()}) o update({place()})",
            f"pi1 o pair({pure()}, update({place()}))",
            f"peek(lookup({place()}) o update({place()}))",
        ])

    parts = [head(3, 5)]
    for number in range(count):
        left = [piece() for _ in range(rng.randint(4, 5))]
        right, at, x = list(left), rng.randrange(1, len(left)), place()
        if number % 2:
            right[at - 1], right[at] = right[at], right[at - 1]
        else:
            right.insert(at, f"pi1 o pair(id, update({x}) o get({x}))")
        claim = f"{' o '.join(left)} {rng.choice(['==', '~'])} {' o '.join(right)}"
        parts.append(theorem(f"e{number}", claim, "auto"))
    return "".join(parts)


def updates(count: int) -> str:
    """Sequential updates over 20 locations, of which the last 20 decide."""
    writes = [f"update(x{i % 20}) o op{i % 7} o lookup(x20)" for i in range(count)]
    return head(21, 7) + theorem("last", f"{' o '.join(writes)} == {' o '.join(writes[:20])}", "auto")


def nested_tries(depth: int) -> str:
    """Handlers that rethrow, around an unknown propagator."""
    term = "f"
    for i in range(depth):
        term = f"try({term}) catch(T{i % 3} => throw(T{i % 3}))"
    return ("theory: bench\neffect: exceptions\ntypes: [V]\nexceptions: {T0: V, T1: V, T2: V}\n"
            "operations: {f: propagator V -> V}\ntheorems:\n" + theorem("idle", f"{term} == f", "auto"))


def modifiers(count: int) -> str:
    """Unknown modifiers in a row, with an update between each two that changes nothing."""
    row = [f"op{i}" for i in range(count)]
    padded = " o pi1 o pair(id, update(x0) o get(x0)) o ".join(row)
    return head(1, count, "modifier") + theorem("idle", f"{padded} == {' o '.join(row)}", "auto")


# Shapes that put as much as they can into few bytes.

TERSE = "theory: bench\neffect: state\ntypes: [V]\n"
ONE_OF_EACH = TERSE + "locations: {x: V}\noperations: {f: V -> V, g: V -> V}\n"


def lines(key: str, count: int, line: str, indent: str = "  ") -> str:
    """In `line`, {0} is its number and {1} the next."""
    return f"{key}:\n" + "".join(f"{indent}{line.format(i, i + 1)}\n" for i in range(count))


def bare_names(count: int) -> str:
    return TERSE + lines("locations", count, "x{0}: V")


def bare_operations(count: int) -> str:
    return TERSE + lines("operations", count, "f{0}: V -> V")


def hierarchy(count: int) -> str:
    """One chain of names."""
    return bare_names(count + 1) + lines("hierarchy", count, "- x{0} <= x{1}")


def definitions(count: int) -> str:
    return ONE_OF_EACH + lines("definitions", count, "d{0}: f o g")


def axioms(count: int) -> str:
    return ONE_OF_EACH + lines("axioms", count, "a{0}: f o g == g o f")


def tiny_theorems(count: int) -> str:
    """Each cites the one before."""
    return (ONE_OF_EACH + lines("theorems", count, "t{1}:\n    claim: f o g == g o f\n    proof: t{0}")
            + "axioms: {t0: f o g == g o f}\n")


def labelled_steps(count: int) -> str:
    """One proof, in which each step cites the one before."""
    claim = "lookup(x) o update(x) ~ id"
    proof = lines("    proof", count, f"s{{1}}: {claim} by s{{0}}", indent="      ")
    return f"{ONE_OF_EACH}theorems:\n  long:\n    claim: {claim}\n" + proof.replace("by s0\n", "by lookup-update\n")


def long_front(length: int, factors: list[str]) -> str:
    """One step where a composite starts, so that the kernel carries it past every factor."""
    rng = random.Random(5)
    after = " o ".join(rng.choice(factors) for _ in range(length))
    operations = "".join(f"  {factor}: V -> V\n" for factor in factors if factor != "d")
    return (f"{TERSE}locations: {{x: V}}\noperations:\n{operations}definitions: {{d: {factors[0]} o {factors[0]}}}\n"
            "theorems:\n" + theorem("long", f"{after} o lookup(x) o update(x) ~ {after}", "lookup-update"))


def far_step(length: int) -> str:
    return long_front(length, [f"op{i}" for i in range(100)])


def letters(length: int) -> str:
    return long_front(length, ["f", "g"])


def unfolded_letters(length: int) -> str:
    """Half of the factors are a definition, whose brackets the kernel has to regroup."""
    return long_front(length, ["f", "d"])
