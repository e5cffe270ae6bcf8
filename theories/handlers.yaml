theory: handlers
dual: bindings
effect: exceptions
doc: >-
  The laws of `throw` and `try … catch`, and so those of dynamic binding: `do(f) with(T => g)` runs
  `f` with `T` rebound to the result of `g`, and `get(T)` reads it.
import: [basics, global_state]
theorems:
  # Propagation.
  nothing_to_catch:
    dual: nothing_to_bind
    doc: A pure body raises nothing and reads nothing, so the clause is idle.
    for: {X: type, Y: type, T: exception, u: pure X -> Y, g: propagator val(T) -> Y}
    claim: try(u) catch(T => g) == u
    proof:
      weakly:
        - try(u) catch(T => g)
        - ~ case(id, g o untag(T)) o u by downcast
        - ~ u by case-value
      done: try(u) catch(T => g) == u by strengthen weakly
  try_propagates:
    dual: do_restores
    doc: A handler does not see what was raised before its body. A binding ends with its body.
    for: {X: type, Y: type, T: exception, f: propagator X -> Y, g: propagator val(T) -> Y}
    claim: try(f) catch(T => g) o empty == empty
    proof: propagator_propagates

  # Clauses that match, and clauses that do not.
  catch_matching:
    dual: get_bound
    doc: The clause for the name is the one that runs.
    for: {Y: type, T: exception, g: propagator val(T) -> Y}
    claim: try(throw(T)) catch(T => g) == g
    proof:
      weakly:
        - try(throw(T)) catch(T => g)
        - ~ case(id, g o untag(T)) o empty o tag(T) by downcast
        - == g o untag(T) o tag(T) by case-effect
        - ~ g by untag-tag
      done: try(throw(T)) catch(T => g) == g by strengthen weakly
  catch_other:
    dual: get_unbound
    doc: A clause for another name makes no difference.
    for: {Y: type, T: exception, R: exception, g: propagator val(T) -> Y}
    claim: try(throw(R)) catch(T => g) == throw(R)
    proof:
      weakly:
        - try(throw(R)) catch(T => g)
        - ~ case(id, g o untag(T)) o empty o tag(R) by downcast
        - == g o untag(T) o tag(R) by case-effect
        - ~ g o empty o tag(R) by untag-other
        - == throw(R) by propagator_propagates
      done: try(throw(R)) catch(T => g) == throw(R) by strengthen weakly
  catch_first_clause:
    dual: get_first_binding
    for: {Y: type, T: exception, R: exception, g: propagator val(T) -> Y, h: propagator val(R) -> Y}
    claim: try(throw(T)) catch(T => g | R => h) == g
    proof: auto
  catch_second_clause:
    dual: get_second_binding
    for: {Y: type, T: exception, R: exception, g: propagator val(T) -> Y, h: propagator val(R) -> Y}
    claim: try(throw(R)) catch(T => g | R => h) == h
    proof: auto

  # Rethrowing, and rebinding.
  catch_and_rethrow:
    dual: bind_to_itself
    doc: Catching only to throw again does nothing; nor does binding a name to its own value.
    for: {X: type, Y: type, T: exception, f: propagator X -> Y}
    claim: try(f) catch(T => throw(T)) == f
    proof:
      - try(f) catch(T => throw(T))
      - == downcast(case(id, empty) o f) by annihilation_tag_untag
      - == downcast(f) by case_identity
      - == f by downcast_propagator
  handler_is_outside:
    dual: binding_is_outside
    doc: The clauses do not apply to each other.
    for: {Y: type, T: exception, R: exception, u: pure val(T) -> val(R), h: propagator val(R) -> Y}
    claim: try(throw(T)) catch(T => throw(R) o u | R => h) == throw(R) o u
    proof: auto

  # The order and repetition of clauses.
  catch_clauses_commute:
    dual: bindings_commute
    doc: Clauses for unrelated names may come in either order.
    for:
      X: type
      Y: type
      T: exception
      R: exception
      f: propagator X -> Y
      g: propagator val(T) -> Y
      h: propagator val(R) -> Y
    claim: try(f) catch(T => g | R => h) == try(f) catch(R => h | T => g)
    proof: auto
  repeated_clause:
    dual: repeated_binding
    doc: Of two clauses for one name, the first wins.
    for:
      X: type
      Y: type
      T: exception
      f: propagator X -> Y
      g: propagator val(T) -> Y
      h: propagator val(T) -> Y
    claim: try(f) catch(T => g | T => h) == try(f) catch(T => g)
    proof: auto

  # Nesting.
  nested_try:
    dual: nested_do
    doc: The outer clause applies to the body, and to the inner clause too.
    for:
      X: type
      Y: type
      T: exception
      R: exception
      f: propagator X -> Y
      g: propagator val(T) -> Y
      h: propagator val(R) -> Y
    claim: try(try(f) catch(T => g)) catch(R => h) == try(f) catch(T => try(g) catch(R => h) | R => h)
    proof: auto
  nested_try_pure:
    dual: nested_do_pure
    doc: So two levels merge when the inner clause is pure. They do not in general.
    for:
      X: type
      Y: type
      T: exception
      R: exception
      f: propagator X -> Y
      u: pure val(T) -> Y
      h: propagator val(R) -> Y
    claim: try(try(f) catch(T => u)) catch(R => h) == try(f) catch(T => u | R => h)
    proof:
      - try(try(f) catch(T => u)) catch(R => h)
      - == try(f) catch(T => try(u) catch(R => h) | R => h) by nested_try
      - == try(f) catch(T => u | R => h) by nothing_to_catch
  nested_try_same:
    dual: nested_do_same
    doc: For one name, the outer clause applies only to the inner clause.
    for:
      X: type
      Y: type
      T: exception
      f: propagator X -> Y
      g: propagator val(T) -> Y
      h: propagator val(T) -> Y
    claim: try(try(f) catch(T => g)) catch(T => h) == try(f) catch(T => try(g) catch(T => h))
    proof: auto

  # Moving code in and out. It must be pure.
  pure_before_try:
    dual: pure_after_do
    for:
      W: type
      X: type
      Y: type
      T: exception
      u: pure W -> X
      f: propagator X -> Y
      g: propagator val(T) -> Y
    claim: try(f) catch(T => g) o u == try(f o u) catch(T => g)
    proof:
      weakly:
        - try(f) catch(T => g) o u
        - ~ case(id, g o untag(T)) o f o u by downcast
        - ~ try(f o u) catch(T => g) by downcast
      done: try(f) catch(T => g) o u == try(f o u) catch(T => g) by strengthen weakly
  pure_after_try:
    dual: pure_before_do
    for:
      X: type
      Y: type
      Z: type
      T: exception
      u: pure Y -> Z
      f: propagator X -> Y
      g: propagator val(T) -> Y
    claim: u o try(f) catch(T => g) == try(u o f) catch(T => u o g)
    proof: auto
