# Uses every rule of the library, and every way of citing a fact.
theory: every_rule
effect: state
types: [A, B, C]
locations:
  top: A
  middle: B
  side: B
  low: C
  alone: A * (B * 1)
  twin: A
hierarchy: [middle <= top, side <= top, low <= middle, low <= side]
operations:
  a: pure A -> A
  b: accessor A -> B
  c: pure 1 -> A
  scramble: modifier A -> A
  idle: modifier 1 -> 1
axioms:
  involution: a o a == id
  idle_is_idle: idle == id
  scramble_keeps: scramble ~ id
  scramble_twice: scramble o scramble == scramble
  swap_twice: pair(pi2, pi1) o pair(pi2, pi1) == id
  idempotent:
    for: {X: type, f: pure X -> X}
    claim: f o f == f
  undone:
    for: {X: type, f: modifier X -> X}
    assume: {keeps: f ~ id}
    claim: f o f == id
  constant:
    for: {i: location, k: accessor 1 -> 1}
    claim: get(i) == lookup(i) o k o forget
theorems:
  reaches_down:
    claim: lookup(low) o update(top) ~ view(low, middle) o view(middle, top)
    proof: auto
  both_ways_down:
    claim: view(low, middle) o view(middle, top) == view(low, side) o view(side, top)
    proof: auto
  same_view:
    claim: view(top, top) o a == a
    proof: view-id
  does_not_reach_up:
    claim: lookup(side) o update(middle) ~ get(side)
    proof: auto
  last_write_wins:
    claim: update(top) o c o update(middle) o b == update(top) o c o forget
    proof: auto
  tuples_commute:
    claim: tuple(twin => a | middle => b | top => id) == tuple(top => id | twin => a | middle => b)
    proof: auto
  binding:
    claim: do(get(middle)) with(middle => b | top => a) == b
    proof: auto
  binding_unknown_code:
    claim: do(b o a) with(twin => a | twin => id) == do(b o a) with(twin => a)
    proof: auto
  annihilation:
    for: {i: location}
    claim: update(i) o lookup(i) == id
    proof: auto
  own_view:
    for: {i: location}
    claim: view(i, i) == id
    proof: view-id
  commute:
    for: {i: location, j: location, X: type, f: accessor X -> val(i), g: accessor X -> val(j)}
    claim: tuple(i => f | j => g) == tuple(j => g | i => f)
    proof: auto
  commute_back:
    for: {j: location, i: location, X: type, f: pure X -> val(i), g: pure X -> val(j)}
    claim: tuple(i => f | j => g) == tuple(j => g | i => f)
    proof: commute
  declared_leaves:
    claim: tuple(twin => a o a | low => get(low)) == tuple(low => get(low) | twin => a o a)
    proof: commute
  at_a_product:
    claim: update(alone) o lookup(alone) == id
    proof: annihilation
  declared_view:
    claim: view(low, low) == id
    proof: own_view
  quiet:
    for: {X: type, Y: type, f: accessor X -> Y}
    claim: forget o f == forget
    proof: auto
  quiet_pair:
    claim: forget o pair(b, a o peek(scramble)) == forget
    proof: quiet
  lemma_about_other:
    claim: idle o forget o b == forget
    proof:
      gone: idle o forget o b == forget o b by idle_is_idle
      none: forget o b == forget by quiet
      rest:
        - lookup(other) o idle o forget o b
        - == lookup(other) o forget o b by gone
        - == pi2 o pair(id, lookup(other)) o forget o b by pair-right
        - == pi1 o pair(pi2, pi1) o pair(pi2, pi1) o pair(lookup(other), id) o forget o b by auto
        - == pi1 o pair(lookup(other), id) o forget o b by swap_twice
        - ~ lookup(other) o forget o b by pair-left
        - == lookup(other) o forget by none
      done: idle o forget o b == forget by observe rest
  cancel:
    for: {X: type, i: location, u: pure val(i) -> X, v: pure val(i) -> X}
    assume:
      seen: u o lookup(i) == v o lookup(i)
    claim: u == v
    proof:
      weakly:
        - u
        - ~ u o lookup(i) o update(i) by lookup-update
        - == v o lookup(i) o update(i) by seen
        - ~ v by lookup-update
      done: u == v by strengthen weakly
  cancel_used:
    claim: a o a == id
    proof:
      seen: a o a o lookup(twin) == lookup(twin) by involution
      done: a o a == id by cancel seen
  scrambled:
    claim: a o scramble o scramble ~ a
    proof:
      - a o scramble o scramble
      - == a o scramble by scramble_twice
      - ~ a by scramble_keeps
  eta:
    claim: pair(pi1, pi2) == id
    proof: auto
  any_pure_is_idempotent:
    claim: a o a o a == a o a
    proof: idempotent
  by_a_rule_with_a_premise:
    claim: scramble o scramble == id
    proof:
      keeps: scramble ~ id by scramble_keeps
      done: scramble o scramble == id by undone keeps
  any_location_is_constant:
    claim: get(twin) == lookup(twin) o peek(idle) o forget
    proof: constant
  itself:
    claim: scramble == scramble
    proof: refl
