# Facts with variables for terms and for names, and facts with assumptions.
theory: schemas
effect: state
types: [V, B]
locations: {x: V, z: V, saved: V}
operations:
  f: V -> V
  g: V -> V
  add: V * V -> V
  ite: B * (V * V) -> V
  test: accessor 1 -> B
  lock: modifier 1 -> 1
  unlock: modifier 1 -> 1
  work: modifier 1 -> 1
axioms:
  natural:
    for: {u: pure V -> V}
    claim: u o ite == ite o pair(pi1, pair(u o pi1 o pi2, u o pi2 o pi2))
  same: ite o pair(pi1, pair(pi2, pi2)) == pi2
  release: unlock o lock == id
  central:
    for: {m: modifier 1 -> 1}
    claim: lock o m == m o lock
  harmless:
    for: {i: location}
    claim: lookup(i) o work ~ lookup(i)
  commutes:
    for: {X: type, s: accessor X -> V, t: accessor X -> V}
    claim: add o pair(s, t) == add o pair(t, s)
  cancels:
    for: {X: type, r: accessor X -> V, s: accessor X -> V, t: accessor X -> V}
    assume: {e: "add o pair(r, s) == add o pair(r, t)"}
    claim: s == t
theorems:
  two_functions:
    claim: g o lookup(x) o update(x) o f o ite o pair(test, pair(lookup(x), lookup(z)))
      ~ ite o pair(test, pair(g o f o lookup(x), g o f o lookup(z)))
    proof: auto natural
  equal_branches:
    assume: {h: f o g == f}
    claim: f o ite o pair(pi1, pair(g o pi2, pi2)) == f o pi2
    proof: auto natural same
  bracket: {claim: unlock o work o work o lock == work o work, proof: auto release central}
  other_way: {claim: lock o unlock == id, proof: auto release central}
  through_work:
    claim: add o pair(lookup(x), lookup(z)) o work o work ~ add o pair(lookup(z), lookup(x))
    proof: auto harmless commutes
  on_the_right:
    assume: {h: "add o pair(f, id) == add o pair(g, id)"}
    claim: f == g
    proof: auto commutes cancels
