theory: global_state
dual: core_exceptions
effect: state
doc: >-
  The seven equations of global state, due to Plotkin and Power, in the decorated form of Dumas,
  Duval, Fousse and Reynaud. Their duals are the laws of `tag` and `untag`.
import: [basics, pairs]
theorems:
  annihilation_lookup_update:
    dual: annihilation_tag_untag
    doc: >-
      Writing back what was just read changes nothing; nor does raising again what was just caught.
      The rule `observe` compares the two sides at the name `i` and at every other name.
    for: {i: location}
    claim: update(i) o lookup(i) == id
    proof:
      same: lookup(i) o update(i) o lookup(i) ~ lookup(i) by lookup-update
      rest:
        - lookup(other) o update(i) o lookup(i)
        - ~ lookup(other) o forget o lookup(i) by lookup-other
        - == lookup(other) o forget by accessor_has_no_effect
        - == lookup(other) by forget_unit
      done: update(i) o lookup(i) == id by observe same rest
  interaction_lookup_lookup:
    dual: interaction_tag_tag
    doc: Reading twice is reading once. Of two raises, the second is never reached.
    for: {i: location}
    claim: lookup(i) o forget o lookup(i) == lookup(i)
    proof:
      - lookup(i) o forget o lookup(i)
      - == lookup(i) o forget by accessor_has_no_effect
      - == lookup(i) by forget_unit
  interaction_update_update:
    dual: interaction_untag_untag
    doc: Of two writes to one location the last wins. Of two catches of one exception the first wins.
    for: {i: location}
    claim: update(i) o pi2 o rprod(update(i), id) == update(i) o pi2
    proof:
      same:
        - lookup(i) o update(i) o pi2 o rprod(update(i), id)
        - ~ pi2 o rprod(update(i), id) by lookup-update
        - ~ pi2 by rprod_second
        - ~ lookup(i) o update(i) o pi2 by lookup-update
      rest:
        - lookup(other) o update(i) o pi2 o rprod(update(i), id)
        - ~ lookup(other) o forget o pi2 o rprod(update(i), id) by lookup-other
        - == lookup(other) o pi1 o rprod(update(i), id) by accessors_into_unit
        - == lookup(other) o update(i) o pi1 by rprod_first
        - ~ lookup(other) o forget o pi1 by lookup-other
        - == lookup(other) o forget o pi2 by accessors_into_unit
        - ~ lookup(other) o update(i) o pi2 by lookup-other
      done: update(i) o pi2 o rprod(update(i), id) == update(i) o pi2 by observe same rest
  interaction_update_lookup:
    dual: interaction_untag_tag
    doc: >-
      What goes in comes out. The equation is only weak: the left side changes the state, or catches
      an exception that the right side passes on.
    for: {i: location}
    claim: lookup(i) o update(i) ~ id
    proof: lookup-update
  commutation_lookup_lookup:
    dual: commutation_tag_tag
    doc: The order of two reads does not matter; nor does that of two branches that raise.
    for: {i: location, j: location}
    claim: lprod(id, lookup(j)) o pad o lookup(i) == swap o lprod(id, lookup(i)) o pad o lookup(j)
    proof: auto
  commutation_update_update:
    dual: commutation_untag_untag
    doc: Writes to different locations commute, and so do catches of different exceptions.
    for: {i: location, j: location}
    claim: update(j) o pi2 o rprod(update(i), id) == update(i) o pi1 o lprod(id, update(j))
    proof: auto
  commutation_update_lookup:
    dual: commutation_untag_tag
    doc: A read commutes with a write elsewhere. A raise commutes with the catch of another exception.
    for: {i: location, j: location}
    claim: lookup(j) o update(i) == pi2 o rprod(update(i), id) o lprod(id, lookup(j)) o pad
    proof: auto

  # Consequences.
  update_keeps_its_value:
    dual: untag_keeps_its_value
    doc: The strong form of the fourth law, with the effect on both sides.
    for: {i: location}
    claim: lookup(i) o update(i) == fork(id, update(i))
    proof:
      result: lookup(i) o update(i) ~ id by lookup-update
      rest:
        - forget o lookup(i) o update(i)
        - == forget o update(i) by accessor_has_no_effect
        - == update(i) by forget_unit
      done: lookup(i) o update(i) == fork(id, update(i)) by fork_uniqueness result rest
  lookup_is_surjective:
    dual: tag_is_injective
    doc: A location can hold any value. An exception remembers its payload.
    for: {X: type, i: location, u: pure val(i) -> X, v: pure val(i) -> X}
    assume: {same: u o lookup(i) == v o lookup(i)}
    claim: u == v
    proof:
      weakly:
        - u
        - ~ u o lookup(i) o update(i) by lookup-update
        - == v o lookup(i) o update(i) by same
        - ~ v by lookup-update
      done: u == v by strengthen weakly
