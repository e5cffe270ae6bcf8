theory: subtyping
dual: views
effect: exceptions
doc: >-
  How a clause treats a name of any hierarchy. A name variable has nothing below it, so these laws
  use term variables instead: `inner` is `tag(R)` or `lookup(R)`, `outer` is `untag(T)` or
  `update(T)`, and the assumption says whether `R <= T`. One rule discharges it.
import: [basics]
theorems:
  catch_subtype:
    dual: get_through_view
    doc: Where `R <= T`, the clause for `T` applies to `R`, through the conversion.
    for:
      A: type
      B: type
      Y: type
      inner: propagator A -> 0
      outer: catcher 0 -> B
      convert: pure A -> B
      g: propagator B -> Y
    assume: {below: outer o inner ~ convert}
    claim: downcast(case(id, g o outer) o empty o inner) == g o convert
    proof:
      weakly:
        - downcast(case(id, g o outer) o empty o inner)
        - ~ case(id, g o outer) o empty o inner by downcast
        - == g o outer o inner by case-effect
        - ~ g o convert by below
      done: downcast(case(id, g o outer) o empty o inner) == g o convert by strengthen weakly
  catch_unrelated:
    dual: get_unrelated
    doc: Otherwise it does not.
    for:
      A: type
      B: type
      Y: type
      inner: propagator A -> 0
      outer: catcher 0 -> B
      g: propagator B -> Y
    assume: {apart: outer o inner ~ empty o inner}
    claim: downcast(case(id, g o outer) o empty o inner) == empty o inner
    proof:
      weakly:
        - downcast(case(id, g o outer) o empty o inner)
        - ~ case(id, g o outer) o empty o inner by downcast
        - == g o outer o inner by case-effect
        - ~ g o empty o inner by apart
        - == empty o inner by propagator_propagates
      done: downcast(case(id, g o outer) o empty o inner) == empty o inner by strengthen weakly
  catch_subtype_first:
    dual: get_through_first_view
    doc: A clause that applies hides the clauses `later` that follow it.
    for:
      A: type
      B: type
      Y: type
      inner: propagator A -> 0
      outer: catcher 0 -> B
      convert: pure A -> B
      g: propagator B -> Y
      later: catcher 0 -> Y
    assume: {below: outer o inner ~ convert}
    claim: downcast(case(id, case(g, later) o outer) o empty o inner) == g o convert
    proof:
      weakly:
        - downcast(case(id, case(g, later) o outer) o empty o inner)
        - ~ case(id, case(g, later) o outer) o empty o inner by downcast
        - == case(g, later) o outer o inner by case-effect
        - ~ case(g, later) o convert by below
        - ~ g o convert by case-value
      done: downcast(case(id, case(g, later) o outer) o empty o inner) == g o convert by strengthen weakly
  skip_unrelated_clause:
    dual: skip_unrelated_binding
    doc: A clause that does not apply gives way to those that follow it.
    for:
      A: type
      B: type
      Y: type
      inner: propagator A -> 0
      outer: catcher 0 -> B
      g: propagator B -> Y
      later: catcher 0 -> Y
    assume: {apart: outer o inner ~ empty o inner}
    claim: downcast(case(id, case(g, later) o outer) o empty o inner) == downcast(case(id, later) o empty o inner)
    proof:
      weakly:
        - case(id, case(g, later) o outer) o empty o inner
        - == case(g, later) o outer o inner by case-effect
        - ~ case(g, later) o empty o inner by apart
        - == later o inner by case-effect
        - == case(id, later) o empty o inner by case-effect
      done: downcast(case(id, case(g, later) o outer) o empty o inner) == downcast(case(id, later) o empty o inner) by downcast_weak weakly
