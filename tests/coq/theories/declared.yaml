# Declared names, axioms, lemmas at declared names, forks, long terms, and words that Coq reserves.
theory: Theory
effect: state
doc: 'Text stays text: *) Axiom bad : False. (* "'
types: [term, Type]
locations:
  x: term
  y: term
  M: Type * term
operations:
  comp: pure term -> term
  step1: accessor term -> term
  ax1: modifier term -> 1
  名前: pure Type -> term
  ܐ: pure term -> term
definitions:
  bump: update(x) o comp o lookup(x)
  move(from, to): update(to) o comp o lookup(from)
  read(i): get(i)
  twice(f): f o f
  unused(f, g): f
  both_types(f): pair(f, f o pi1)
  lprod(f, g): pair(g o pi1, f o pi2)
  wide: pair(twice(twice(twice(twice(comp)))), twice(twice(twice(twice(twice(ܐ))))))
axioms:
  forall: twice(comp) == comp
  any_location:
    for: {i: location, f: accessor 1 -> val(i)}
    assume: {same: f o forget o f ~ lookup(i)}
    claim: update(i) o f o id == id
theorems:
  commute:
    for: {i: location, j: location, a: pure 1 -> val(i), b: pure 1 -> val(j)}
    claim: update(i) o a o update(j) o b == update(j) o b o update(i) o a
    proof: auto
  at_declared_names:
    for: {a: pure 1 -> term, b: pure 1 -> term}
    claim: update(y) o a o update(x) o b == update(x) o b o update(y) o a
    proof: commute
  by_axiom:
    for: {f: accessor 1 -> term}
    assume: {level1: f o forget o f ~ lookup(x)}
    claim: update(x) o f == id
    proof: any_location level1
  refl':
    claim: twice(bump) == bump
    proof: auto forall
  Qed:
    claim: read(y) o move(x, y) ~ comp o lookup(x)
    proof: auto
  forked:
    for: {i: location}
    claim: read(i) o fork(id, update(i)) ~ unused(id, forget)
    proof: auto
  forked_effect:
    claim: forget o fork(step1, ax1) == ax1
    proof: fork-effect
  product_value:
    claim: 名前 o pi1 o lookup(M) o update(M) ~ 名前 o pi1
    proof: auto
  two_types:
    for: {X: type, Y: type}
    claim: pi2 o both_types(id) o id[X * Y] == pi1
    proof: auto
  not_theirs:
    claim: pi1 o lprod(comp, step1) == step1 o pi1 o id[term * term]
    proof: auto
  long:
    claim: update(x) o pi1 o wide o lookup(y) o update(y) o pi2 o wide == update(x) o pi1 o wide o pi1 o pair(id, update(y)) o pi2 o wide
    proof: auto
