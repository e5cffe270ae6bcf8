"""Textbook consequences of algebraic laws, each as a Dualize theory and as a problem for a
first-order prover. The tests and the benchmark of `auto` share them.

An equation is written as in algebra. A variable's sort is that of the place where it stands.
"""

import ast
from collections.abc import Iterator
from dataclasses import dataclass

# By operation: the sorts of its arguments, and then of its result. A sort is one letter.
Signature = dict[str, str]


@dataclass(frozen=True)
class Algebra:
    name: str
    operations: Signature
    axioms: dict[str, str]
    claims: dict[str, str]


def associative(f: str) -> str:
    return f"{f}({f}(x, y), z) == {f}(x, {f}(y, z))"


def commutative(f: str) -> str:
    return f"{f}(x, y) == {f}(y, x)"


GROUP = {"mul": "GGG", "inv": "GG", "one": "G"}
GROUP_LAWS = {"associative": associative("mul"), "unit": "mul(one, x) == x", "inverse": "mul(inv(x), x) == one"}
RING = {"add": "RRR", "neg": "RR", "zero": "R", "mul": "RRR"}
RING_LAWS = {
    "add_assoc": associative("add"), "add_comm": commutative("add"), "add_zero": "add(zero, x) == x",
    "add_neg": "add(neg(x), x) == zero", "mul_assoc": associative("mul"),
    "left_distr": "mul(x, add(y, z)) == add(mul(x, y), mul(x, z))",
    "right_distr": "mul(add(x, y), z) == add(mul(x, z), mul(y, z))",
}
LATTICE = {"meet": "LLL", "join": "LLL"}
LATTICE_LAWS = {
    "meet_assoc": associative("meet"), "meet_comm": commutative("meet"), "meet_absorbs": "meet(x, join(x, y)) == x",
    "join_assoc": associative("join"), "join_comm": commutative("join"), "join_absorbs": "join(x, meet(x, y)) == x",
}
MEET_DISTRIBUTES = "meet(x, join(y, z)) == join(meet(x, y), meet(x, z))"
JOIN_DISTRIBUTES = "join(x, meet(y, z)) == meet(join(x, y), join(x, z))"
MODULAR = "join(meet(x, z), meet(y, z)) == meet(join(meet(x, z), y), z)"
QUASIGROUP = {"mul": "QQQ", "under": "QQQ", "over": "QQQ"}
QUASIGROUP_LAWS = {"l1": "mul(x, under(x, y)) == y", "l2": "under(x, mul(x, y)) == y",
                   "r1": "mul(over(x, y), y) == x", "r2": "over(mul(x, y), y) == x"}

ALGEBRAS = [
    Algebra("group", GROUP, GROUP_LAWS, {
        "right_unit": "mul(x, one) == x",
        "right_inverse": "mul(x, inv(x)) == one",
        "involution": "inv(inv(x)) == x",
        "inverse_of_one": "inv(one) == one",
        "inverse_of_product": "inv(mul(x, y)) == mul(inv(y), inv(x))",
        "conjugation": "mul(mul(z, mul(x, inv(z))), mul(z, mul(y, inv(z)))) == mul(z, mul(mul(x, y), inv(z)))",
    }),
    Algebra("exponent_two", GROUP, GROUP_LAWS | {"square": "mul(x, x) == one"}, {"abelian": commutative("mul")}),
    Algebra("exponent_three", GROUP | {"comm": "GGG"},
            GROUP_LAWS | {"cube": "mul(x, mul(x, x)) == one",
                          "commutator": "comm(x, y) == mul(x, mul(y, mul(inv(x), inv(y))))"},
            {"engel": "comm(comm(x, y), y) == one"}),
    Algebra("squares", GROUP, GROUP_LAWS | {"square": "mul(mul(x, y), mul(x, y)) == mul(mul(x, x), mul(y, y))"},
            {"abelian": commutative("mul")}),
    Algebra("homomorphism", GROUP | {"h": "GG"}, GROUP_LAWS | {"hom": "h(mul(x, y)) == mul(h(x), h(y))"},
            {"keeps_one": "h(one) == one", "keeps_inverse": "h(inv(x)) == inv(h(x))"}),
    Algebra("division", {"div": "GGG"},
            {"higman_neumann": "div(x, div(div(div(div(x, x), y), z), div(div(div(x, x), x), z))) == y"},
            {"one_unit": "div(x, x) == div(y, y)", "cancels": "div(div(x, z), div(y, z)) == div(x, y)"}),
    Algebra("ring", RING, RING_LAWS, {
        "times_zero": "mul(x, zero) == zero",
        "zero_times": "mul(zero, x) == zero",
        "sign": "mul(neg(x), y) == neg(mul(x, y))",
        "two_signs": "mul(neg(x), neg(y)) == mul(x, y)",
        "negated_sum": "neg(add(x, y)) == add(neg(x), neg(y))",
        "binomial": "mul(add(x, y), add(x, y)) == add(add(mul(x, x), mul(y, y)), add(mul(x, y), mul(y, x)))",
    }),
    Algebra("commutative_ring", RING, RING_LAWS | {"mul_comm": commutative("mul")},
            {"squares": "mul(add(x, y), add(x, neg(y))) == add(mul(x, x), neg(mul(y, y)))"}),
    Algebra("boolean_ring", RING, RING_LAWS | {"idempotent": "mul(x, x) == x"},
            {"characteristic": "add(x, x) == zero", "commutes": commutative("mul")}),
    Algebra("unital_ring", RING | {"one": "R"},
            {name: law for name, law in RING_LAWS.items() if name != "add_comm"}
            | {"left_one": "mul(one, x) == x", "right_one": "mul(x, one) == x"},
            {"sums_commute": commutative("add")}),
    Algebra("lattice", LATTICE, LATTICE_LAWS, {
        "meet_idempotent": "meet(x, x) == x",
        "join_idempotent": "join(x, x) == x",
        "half_distributive": "meet(join(meet(x, y), meet(x, z)), meet(x, join(y, z))) == join(meet(x, y), meet(x, z))",
    }),
    Algebra("distributive_lattice", LATTICE, LATTICE_LAWS | {"distributes": MEET_DISTRIBUTES}, {
        "dual_law": JOIN_DISTRIBUTES,
        "modular": MODULAR,
        "median": "join(meet(x, y), join(meet(y, z), meet(z, x))) == meet(join(x, y), meet(join(y, z), join(z, x)))",
    }),
    Algebra("huntington", LATTICE | {"not_": "LL", "top": "L", "bottom": "L"},
            {"meet_comm": commutative("meet"), "join_comm": commutative("join"), "meet_distr": MEET_DISTRIBUTES,
             "join_distr": JOIN_DISTRIBUTES, "meet_top": "meet(x, top) == x", "join_bottom": "join(x, bottom) == x",
             "meet_not": "meet(x, not_(x)) == bottom", "join_not": "join(x, not_(x)) == top"}, {
        "idempotent": "join(x, x) == x",
        "bounded": "join(x, top) == top",
        "absorbs": "join(x, meet(x, y)) == x",
        "involution": "not_(not_(x)) == x",
        "associative": associative("join"),
        "de_morgan": "not_(join(x, y)) == meet(not_(x), not_(y))",
    }),
    Algebra("robbins", {"add": "BBB", "n": "BB"},
            {"add_assoc": associative("add"), "add_comm": commutative("add"),
             "huntington": "add(n(add(n(x), y)), n(add(n(x), n(y)))) == x"},
            {"involution": "n(n(x)) == x", "robbins": "n(add(n(add(x, y)), n(add(x, n(y))))) == x"}),
    Algebra("quasigroup", QUASIGROUP, QUASIGROUP_LAWS,
            {"over_under": "over(x, under(y, x)) == y", "under_over": "under(over(x, y), x) == y"}),
    Algebra("associative_quasigroup", QUASIGROUP, QUASIGROUP_LAWS | {"associative": associative("mul")},
            {"one_unit": "under(x, x) == over(y, y)"}),
    Algebra("moufang", QUASIGROUP | {"one": "Q"},
            QUASIGROUP_LAWS | {"left_one": "mul(one, x) == x", "right_one": "mul(x, one) == x",
                               "moufang": "mul(z, mul(x, mul(z, y))) == mul(mul(mul(z, x), z), y)"},
            {"flexible": "mul(mul(x, y), x) == mul(x, mul(y, x))",
             "inverse": "mul(under(x, one), mul(x, y)) == y",
             "right_moufang": "mul(x, mul(z, mul(y, z))) == mul(mul(mul(x, z), y), z)"}),
    Algebra("central_groupoid", {"mul": "CCC"}, {"central": "mul(mul(x, y), mul(y, z)) == y"},
            {"left": "mul(x, mul(mul(x, y), z)) == mul(x, y)", "right": "mul(mul(x, mul(y, z)), z) == mul(y, z)"}),
    Algebra("two_monoids", {"row": "MMM", "col": "MMM", "e": "M", "i": "M"},
            {"row_left": "row(e, x) == x", "row_right": "row(x, e) == x", "col_left": "col(i, x) == x",
             "col_right": "col(x, i) == x",
             "interchange": "row(col(x, y), col(z, w)) == col(row(x, z), row(y, w))"},
            {"agree": "row(x, y) == col(x, y)", "commutes": commutative("row"), "associates": associative("row")}),
    Algebra("wajsberg", {"imp": "WWW", "n": "WW", "t": "W"},
            {"w1": "imp(t, x) == x", "w2": "imp(imp(x, y), imp(imp(y, z), imp(x, z))) == t",
             "w3": "imp(imp(x, y), y) == imp(imp(y, x), x)", "w4": "imp(imp(n(x), n(y)), imp(y, x)) == t"},
            {"reflexive": "imp(x, x) == t", "weakening": "imp(x, imp(y, x)) == t", "involution": "n(n(x)) == x"}),
    Algebra("combinators", {"ap": "CCC", "s": "C", "k": "C"},
            {"s_law": "ap(ap(ap(s, x), y), z) == ap(ap(x, z), ap(y, z))", "k_law": "ap(ap(k, x), y) == x"},
            {"composition": "ap(ap(ap(ap(ap(s, ap(k, s)), k), x), y), z) == ap(x, ap(y, z))"}),
    Algebra("lens", {"view_": "SV", "put": "SVS"},
            {"getput": "put(x, view_(x)) == x", "putget": "view_(put(x, y)) == y",
             "putput": "put(put(x, y), z) == put(x, z)"},
            {"undo": "put(put(x, y), view_(x)) == x", "twice": "put(put(x, y), view_(put(z, y))) == put(x, y)"}),
    Algebra("constant_complement", {"view_": "SV", "rest": "SC", "make": "VCS", "put": "SVS"},
            {"split": "make(view_(x), rest(x)) == x", "first": "view_(make(x, y)) == x",
             "second": "rest(make(x, y)) == y", "put_is": "put(x, y) == make(y, rest(x))"},
            {"putput": "put(put(x, y), z) == put(x, z)", "getput": "put(x, view_(x)) == x"}),
]


def sides(equation: str) -> tuple[ast.expr, ast.expr]:
    comparison = ast.parse(equation, mode="eval").body
    assert isinstance(comparison, ast.Compare)
    return comparison.left, comparison.comparators[0]


def parts(term: ast.expr) -> tuple[str, list[ast.expr]]:
    return (ast.unparse(term.func), term.args) if isinstance(term, ast.Call) else (ast.unparse(term), [])


def variables(operations: Signature, equation: str) -> dict[str, str]:
    """The sort of each variable, in alphabetical order."""
    def within(term: ast.expr) -> Iterator[tuple[str, str]]:
        head, arguments = parts(term)
        for argument, sort in zip(arguments, operations.get(head, "")):
            yield from within(argument) if parts(argument)[0] in operations else [(parts(argument)[0], sort)]
    return dict(sorted(pair for side in sides(equation) for pair in within(side)))


def statement(operations: Signature, equation: str, schematic: bool) -> str:
    """The variables are projections of the argument, or else term variables."""
    sorts = variables(operations, equation)
    names = list(sorts)

    def written(term: ast.expr) -> str:
        head, arguments = parts(term)
        if head in sorts:
            place = names.index(head)
            return head if schematic else " o ".join(["pi2"] * (place > 0) + ["pi1"] * (len(names) - 1 - place)) or "id"
        operand = written(arguments[0]) if arguments else "forget"
        for argument in arguments[1:]:
            operand = f"pair({operand}, {written(argument)})"
        return f"{head} o {operand}"

    left, right = map(written, sides(equation))
    if schematic and names:
        declared = ", ".join(f"{name}: X -> {sort}" for name, sort in sorts.items())
        return f"    for: {{X: type, {declared}}}\n    claim: {left} == {right}\n"
    return f"    claim: {left} o id[{' * '.join(sorts.values()) or '1'}] == {right}\n"


def theory(algebra: Algebra, claims: list[str], schematic: bool = False) -> str:
    operations = algebra.operations
    text = f"theory: {algebra.name}\neffect: state\ntypes: [{', '.join(sorted(set(''.join(operations.values()))))}]\n"
    text += "operations:\n" + "".join(f"  {name}: {' * '.join(sorts[:-1]) or '1'} -> {sorts[-1]}\n"
                                      for name, sorts in operations.items())
    text += "axioms:\n" + "".join(f"  {name}:\n{statement(operations, law, schematic)}"
                                  for name, law in algebra.axioms.items())
    return text + "theorems:\n" + "".join(
        f"  {name}_holds:\n{statement(operations, algebra.claims[name], schematic)}"
        f"    proof: auto {' '.join(algebra.axioms)}\n" for name in claims)


def tptp(algebra: Algebra, claim: str) -> str:
    """The claim in TPTP's clause form, denied of new constants."""
    def written(term: ast.expr, is_goal: bool) -> str:
        head, arguments = parts(term)
        if head not in algebra.operations:
            return f"some_{head}" if is_goal else head.upper()
        return head + (f"({', '.join(written(argument, is_goal) for argument in arguments)})" if arguments else "")

    lines = [f"cnf({name}, axiom, {' = '.join(written(side, False) for side in sides(law))}).\n"
             for name, law in algebra.axioms.items()]
    denied = " != ".join(written(side, True) for side in sides(algebra.claims[claim]))
    return "".join(lines) + f"cnf(goal, negated_conjecture, {denied}).\n"
