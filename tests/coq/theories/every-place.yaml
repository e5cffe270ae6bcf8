# Justifications at every kind of place, and proofs in every written form.
theory: every_place
effect: state
format: 2
types: [V]
locations:
  x: V # the first
  y:
    type: V
    doc: The second.
operations:
  a: pure V -> V
  b: accessor V -> V
  m: modifier V -> V
  spare: pure V -> V
definitions:
  # Used twice.
  twice(f): f o f
  second(f, g): g
  copy(i, j): update(j) o lookup(i)
axioms:
  b_is_a: b ~ a
  idle: m o m == m
theorems:
  restore:
    for: {i: location}
    claim: copy(i, i) == id
    proof: auto
  quiet:
    for: {X: type, Y: type, f: accessor X -> Y}
    claim: forget o f == forget
    proof: auto
  chained:
    for: {X: type, f: modifier X -> X, g: modifier X -> X, h: modifier X -> X}
    assume: {one: f ~ g, two: g ~ h}
    claim: f ~ h
    proof: trans one two
  through_a_variable_that_the_claim_lacks:
    claim: b ~ a o id
    proof:
      same: a ~ a by refl
      done: b ~ a by chained b_is_a same
  in_the_second_of_a_pair:
    claim: m o pi2 o pair(id o b, m o m o a) == m o pi2 o pair(b, m o a)
    proof: idle
  in_the_first_of_a_pair:
    claim: pair(a o b, m) == pair(twice(a), m)
    proof: b_is_a
  in_a_fork:
    claim: fork(b, update(x) o m o m) o a == fork(b, update(x) o m) o a
    proof: idle
  weakly_in_a_pair:
    claim: pi2 o pair(b, lookup(x) o update(x)) ~ pi2 o pair(b, id)
    proof: lookup-update
  observed_in_context:
    claim: m o lookup(y) o update(x) o lookup(x) o update(y) == m o lookup(y) o update(y)
    proof:
      here: lookup(x) o update(x) o lookup(x) ~ lookup(x) by lookup-update
      elsewhere:
        # First the write goes.
        - lookup(other) o update(x) o lookup(x)
        - ~ lookup(other) o forget o lookup(x) by lookup-other # since `other` is not x
        - == lookup(other) o forget by quiet
        - == lookup(other) by auto
      done: m o lookup(y) o update(x) o lookup(x) o update(y) == m o lookup(y) o update(y)
        by observe elsewhere here
  pairs_in_context:
    claim: a o pi1 o pair(pi1, pi2) o pair(b, m) ~ a o pi1 o pair(b, m)
    proof:
      left: pi1 o pair(pi1, pi2) ~ pi1 by pair-left
      right: pi2 o pair(pi1, pi2) == pi2 by pair-right
      done: a o pi1 o pair(pi1, pi2) o pair(b, m) ~ a o pi1 o pair(b, m) by pair-unique right left
  effects_for_a_weak_goal:
    claim: m o b ~ m o a
    proof:
      same:
        - forget o b
        - == forget by quiet
        - == forget o a by quiet
      done: m o b ~ m o a by effect same b_is_a
  backwards:
    claim: second(m, a) o lookup(x) == a o lookup(x) o copy(y, y)
    proof:
      - a o lookup(x) o (update(y) o lookup(y)) o id
      - == a o lookup(x) by restore
  turned:
    claim: m ~ m o m o m
    proof:
      once: m o m o m == m o m by subst idle
      unneeded: spare o id == spare by id-right
      again: m o m == m by idle
      done: m o m o m == m by trans once again
  strengthened_lemma:
    claim: m o b o m == m o a o m
    proof: strengthen b_is_a
  typed:
    for: {i: location V, j: location}
    claim: lookup(i) o update(j) o lookup(j) o copy(i, i) ~ lookup(i)
    proof:
      - lookup(i) o copy(j, j) o copy(i, i)
      - == lookup(i) o copy(j, j) by restore
      - ~ lookup(i) o forget o lookup(j) by lookup-other
      - == lookup(i) by auto
