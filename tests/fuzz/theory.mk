FUZZ_SEEDS_theory = tests/cases/accept tests/cases/malformed
