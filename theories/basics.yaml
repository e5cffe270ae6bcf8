theory: basics
effect: state
doc: >-
  What the levels mean, and how a term splits into a result and an effect. Most proofs here show one
  habit: prove the weak equation, then strengthen it.
theorems:
  accessors_into_unit:
    dual: propagators_from_empty
    doc: A term of level 1 has no effect of its own, so with a trivial type nothing tells two apart.
    for: {X: type, f: accessor X -> 1, g: accessor X -> 1}
    claim: f == g
    proof:
      weakly: f ~ g by forget-unique
      done: f == g by strengthen weakly
  accessor_has_no_effect:
    dual: propagator_propagates
    doc: An accessor leaves the state as it is. A propagator passes every exception on.
    for: {X: type, Y: type, f: accessor X -> Y}
    claim: forget o f == forget
    proof:
      weakly: forget o f ~ forget by forget-unique
      done: forget o f == forget by strengthen weakly
  forget_unit:
    dual: empty_zero
    doc: On the trivial type, the trivial map is the identity.
    claim: forget == id[1]
    proof: accessors_into_unit
  get_ignores_accessor:
    dual: throw_skips_the_rest
    doc: A read is not affected by an accessor before it. A throw skips the propagator after it.
    for: {X: type, Y: type, i: location, f: accessor X -> Y}
    claim: get(i) o f == get(i)
    proof: accessor_has_no_effect
  peek_accessor:
    dual: downcast_propagator
    doc: Lowering a term to level 1 does nothing to a term that is there already.
    for: {X: type, Y: type, f: accessor X -> Y}
    claim: peek(f) == f
    proof:
      weakly: peek(f) ~ f by peek
      done: peek(f) == f by strengthen weakly
  peek_weak:
    dual: downcast_weak
    doc: A weak equation is a strong one between the lowered sides.
    for: {X: type, Y: type, f: modifier X -> Y, g: modifier X -> Y}
    assume: {same: f ~ g}
    claim: peek(f) == peek(g)
    proof:
      weakly:
        - peek(f)
        - ~ f by peek
        - ~ g by same
        - ~ peek(g) by peek
      done: peek(f) == peek(g) by strengthen weakly
  fork_uniqueness:
    dual: case_uniqueness
    doc: A term is determined by its result and its effect. This is the rule `effect` at work.
    for: {X: type, Y: type, h: modifier X -> Y, g: accessor X -> Y, k: modifier X -> 1}
    assume:
      result: h ~ g
      rest: forget o h == k
    claim: h == fork(g, k)
    proof:
      results:
        - h
        - ~ g by result
        - ~ fork(g, k) by fork-value
      effects:
        - forget o h
        - == k by rest
        - == forget o fork(g, k) by fork-effect
      done: h == fork(g, k) by effect results effects
  fork_identity:
    dual: case_identity
    doc: The identity, split into its result and its effect.
    for: {X: type}
    claim: fork(id[X], forget) == id
    proof: auto
  fork_splits:
    dual: case_splits
    doc: Every term can be split in that way.
    for: {X: type, Y: type, f: modifier X -> Y}
    claim: fork(peek(f), forget o f) == f
    proof: auto
  update_is_a_tuple:
    dual: untag_is_a_cotuple
    doc: The operation of level 2 on one name is the general one with a single clause.
    for: {i: location}
    claim: update(i) == tuple(i => id)
    proof: auto
