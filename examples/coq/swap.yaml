# x := x + y;  y := x - y;  x := x - y
theory: swap_in_place
effect: state
doc: Two variables are swapped without a temporary.
types: [Int]
locations: {x: Int, y: Int}
operations:
  add: pure Int * Int -> Int
  sub: pure Int * Int -> Int
definitions:
  assign(i, operator): update(i) o operator o pair(lookup(x), lookup(y))
axioms:
  cancel_right: sub o pair(add, pi2) == pi1
  cancel_left: sub o pair(add, pi1) == pi2
theorems:
  swaps:
    claim: assign(x, sub) o assign(y, sub) o assign(x, add) == tuple(x => lookup(y) | y => lookup(x))
    proof: auto cancel_right cancel_left
