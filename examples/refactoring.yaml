# before:  tmp := x;  x := next(x);  y := tmp;  tmp := zero
# after:   y := x;    x := next(x);  tmp := zero
theory: refactoring
effect: state
doc: A temporary goes away. Composition reads from right to left, so `seq` puts it in program order.
import: [laws]
types: [Int]
locations: {x: Int, y: Int, tmp: Int}
operations:
  zero: pure 1 -> Int
  next: pure Int -> Int
definitions:
  seq(a, b): b o a
  assign(i, e): update(i) o e
  step: assign(x, next o lookup(x))
  clear: assign(tmp, zero)
  before: seq(seq(assign(tmp, lookup(x)), step), seq(assign(y, lookup(tmp)), clear))
  after: seq(seq(assign(y, lookup(x)), step), clear)
theorems:
  self_assignment:
    doc: A statement `x := x` can be deleted, by a law of the library.
    claim: seq(assign(x, lookup(x)), step) == step
    proof: annihilation_lookup_update
  forwarding:
    doc: After `tmp := x`, reading `tmp` gives what `x` held.
    claim: seq(assign(tmp, lookup(x)), lookup(tmp)) ~ lookup(x)
    proof: lookup-update
  temporary_removed:
    doc: The two programs leave the same state, whatever `next` and `zero` are.
    claim: before == after
    proof: auto
