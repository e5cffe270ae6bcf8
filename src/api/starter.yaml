# A theory to start from. `dualize check FILE` checks it, `dualize dual FILE`
# writes its dual, and `dualize rules` lists the rules that a proof may cite.
theory: starter
effect: state
types: [Int]
locations:
  x: Int
  y: Int
operations:
  succ: pure Int -> Int
definitions:
  bump: update(x) o succ o lookup(x)
theorems:
  # A proof may be a single rule,
  round_trip:
    claim: lookup(x) o update(x) ~ id
    proof: lookup-update
  # or a chain of terms, with a reason for each link,
  bump_once:
    claim: lookup(x) o bump ~ succ o lookup(x)
    proof:
      - lookup(x) o update(x) o succ o lookup(x)
      - ~ succ o lookup(x) by round_trip
  # or be left to `auto`, which shows a counterexample if the claim is false.
  independent:
    claim: lookup(y) o bump ~ lookup(y)
    proof: auto
