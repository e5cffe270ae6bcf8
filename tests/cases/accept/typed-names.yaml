theory: typed_names
effect: state
format: 2
doc: Name variables of a given type.
types: [Int]
locations:
  x: Int
  z: Int
definitions:
  swap(a, b): tuple(a => get(b) | b => get(a))
theorems:
  swap_reads:
    for: {X: type, i: location X, j: location X}
    claim: lookup(i) o swap(i, j) o id[1] ~ get(j)
    proof: lookup-tuple
  swap_twice:
    for: {X: type, i: location X, j: location X}
    claim: swap(i, j) o swap(i, j) == id
    proof: auto
  at_integers:
    claim: swap(x, z) o swap(x, z) == id
    proof: swap_twice
  at_the_type_of_another:
    for: {i: location val(j), j: location}
    claim: swap(i, j) o swap(i, j) == id
    proof: swap_twice
  at_a_product:
    for: {Y: type, i: location Y * Int, j: location Y * Int}
    claim: swap(j, i) o swap(j, i) == id
    proof: swap_twice
