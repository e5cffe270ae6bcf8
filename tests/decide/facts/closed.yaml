# A closed theory has no rest of the state, so a modifier is known by what it does to each location.
theory: closed
effect: state
closed: true
types: [V]
locations: {x: V, z: V}
operations: {swap: modifier 1 -> 1, save: modifier 1 -> 1, size: accessor 1 -> V, add: V * V -> V}
axioms:
  swap_x: lookup(x) o swap ~ lookup(z)
  swap_z: lookup(z) o swap ~ lookup(x)
  save_is: save == update(z) o lookup(x)
  size_is: size == add o pair(lookup(x), lookup(z))
  commutes: add o pair(pi2, pi1) == add
theorems:
  involution: {claim: swap o swap == id, proof: auto swap_x swap_z}
  absorbed: {claim: swap o save == save, proof: auto swap_x swap_z save_is}
  invariant: {claim: size o swap ~ size, proof: auto swap_x swap_z size_is commutes}
