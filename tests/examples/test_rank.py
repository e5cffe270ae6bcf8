"""build/rank against plain elimination modulo each prime, and the proofs of its theory."""

import math
import random

from harness import BUILD, ROOT, SANITIZED, CommandTest

THEORY = ROOT / "examples" / "rank" / "rank.yaml"
LARGEST = [7, 7, 73, 127, 337, 92737, 649657]  # 2^63 - 1
FACTORIZATIONS = [
    [2],
    [2, 3],
    [2, 2],
    [2] * 62,
    [3] * 39,
    [2, 2, 2, 3, 3, 5],
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47],
    [2147483647, 2147483647],
    [2147483647, 4294967291],
    [9223372036854775783],
    LARGEST,
]


def rank_modulo(matrix, prime):
    rows = [[entry % prime for entry in row] for row in matrix]
    rank = 0
    while rows:
        row = rows.pop()
        column = next((j for j, entry in enumerate(row) if entry), None)
        if column is not None:
            rank += 1
            rows = [[(a * row[column] - b * r[column]) % prime for a, b in zip(r, row)] for r in rows]
    return rank


def random_matrix(rng, primes, rows, columns):
    """A sum of a few outer products, each of which vanishes modulo some of the primes."""
    modulus = math.prod(primes)
    matrix = [[0] * columns for _ in range(rows)]
    for _ in range(rng.randint(0, min(rows, columns) + 1)):
        weight = math.prod(p for p in primes if rng.random() < 0.4)
        across = [rng.choice([0, rng.randrange(modulus)]) for _ in range(columns)]
        for row in matrix:
            down = weight * rng.randrange(modulus)
            row[:] = [(a + down * b) % modulus for a, b in zip(row, across)]
    return [[a - modulus * rng.choice([0, 1, -(10**25)]) for a in row] for row in matrix]


class Rank(CommandTest):
    def branches(self, matrix, columns, modulus):
        text = f"{len(matrix)} {columns} {modulus}\n"
        text += "".join(" ".join(map(str, row)) + "\n" for row in matrix)
        result = self.run_program(BUILD / "rank", stdin=text)
        self.assertEqual(result.stderr, "")
        return [tuple(map(int, line.split(" "))) for line in result.stdout.splitlines()]

    def assert_right(self, matrix, columns, primes):
        branches = self.branches(matrix, columns, math.prod(primes))
        self.assertEqual(math.prod(modulus for _, modulus in branches), math.prod(primes))
        ranks = {prime: rank_modulo(matrix, prime) for prime in set(primes)}
        for rank, modulus in branches:
            self.assertEqual({ranks[p] for p in ranks if modulus % p == 0}, {rank}, (matrix, primes))
        return branches

    def test_random_matrices(self):
        rng = random.Random(1)
        with_different_ranks = 0
        rounds = 2 if SANITIZED else 15
        for primes in FACTORIZATIONS * rounds:
            rows, columns = rng.randint(1, 7), rng.randint(1, 7)
            branches = self.assert_right(random_matrix(rng, primes, rows, columns), columns, primes)
            with_different_ranks += len({rank for rank, _ in branches}) > 1
        self.assertGreater(with_different_ranks, rounds)

    def test_a_branch_resumes_from_the_progress(self):
        matrix = [[1, 0, 0], [0, 2, 0], [0, 0, 3]]
        self.assertEqual(self.branches(matrix, 3, 30), [(2, 2), (2, 3), (3, 5)])

    def test_no_split_without_a_zero_divisor(self):
        self.assertEqual(self.branches([[1, 2], [2, 5]], 2, 30), [(2, 30)])

    def test_as_many_branches_as_there_can_be(self):
        for entry in (2, 2**61):
            self.assertEqual(self.branches([[entry]], 1, 2**62)[-1], (0, 2))
        self.assertEqual(len(self.assert_right([[2]], 1, [2] * 62)), 62)

    def test_extreme_entries(self):
        self.assert_right([[-(2**63), 2**63 - 1], [2**64 - 1, -1], [-(10**200), 0]], 2, LARGEST)

    def test_no_rows_or_no_columns(self):
        for header in ("0 0 6", "0 5 6", "5 0 6", f"0 {2**62} 6", f"{2**62} 0 6"):
            self.assertEqual(self.run_program(BUILD / "rank", stdin=header).stdout, "0 6\n")

    def test_many_rounds(self):
        size = 400
        matrix = [[(6 if i == size - 1 else 1) * (i == j) for j in range(size)] for i in range(size)]
        self.assertEqual(self.branches(matrix, size, 42), [(size - 1, 6), (size, 7)])

    def test_bad_input(self):
        for text, complaint in [
            ("", "expected ROWS"),
            ("-1 1 5 1", "expected ROWS"),
            ("1 1", "MODULUS"),
            ("1 1 1 0", "MODULUS"),
            ("1 1 -5 0", "MODULUS"),
            (f"1 1 {2**63} 0", "MODULUS"),
            (f"{2**40} {2**40} 5", "too large"),
            (f"{2**25} {2**25} 5 1", "fewer entries"),
            ("1 2 5 1 2.0", "not a decimal integer"),
            ("1 1 5 -", "not a decimal integer"),
            ("1 1 5 1 2", "more input"),
        ]:
            result = self.run_program(BUILD / "rank", stdin=text, status=2)
            self.assertIn(complaint, result.stderr, text)
            self.assertEqual(result.stdout, "")


class Theory(CommandTest):
    def test_both_stages(self):
        self.dualize("check", "--erase", THEORY)
        statuses = self.statuses(THEORY)
        self.assertEqual(set(statuses.values()), {"proved"})
        self.assertLessEqual(
            {"without_zero_divisor", "with_zero_divisor", "nothing_escapes"}, set(statuses)
        )

    def test_a_missing_handler_is_noticed(self):
        text = THEORY.read_text().replace("dynamic(f): wrap(eliminate(f))", "dynamic(f): wrap(f)")
        statuses = self.statuses(self.write("rank.yaml", text), status=1)
        self.assertEqual(statuses["nothing_escapes"], "refuted")
        self.assertEqual(statuses["without_zero_divisor"], "proved")
