theory: hierarchy
effect: exceptions
doc: >-
  The laws of a hierarchy, on the smallest one that shows them all. It declares names, which would
  change the meaning of a closed theory, so `laws` leaves it out.
import: [subtyping]
types: [BaseValue, DerivedValue, LeafValue, SiblingValue]
exceptions:
  Base: BaseValue
  Derived: DerivedValue
  Leaf: LeafValue
  Sibling: SiblingValue
hierarchy: [Derived <= Base, Leaf <= Derived, Sibling <= Base]
theorems:
  casts_compose:
    dual: views_compose
    doc: Every way through the hierarchy gives the same conversion.
    claim: cast(Derived, Base) o cast(Leaf, Derived) == cast(Leaf, Base)
    proof: cast-compose
  base_catches_derived:
    dual: base_rebinds_derived
    doc: A clause applies to every name below its own.
    for: {Y: type, g: propagator BaseValue -> Y}
    claim: try(throw(Derived)) catch(Base => g) == g o cast(Derived, Base)
    proof:
      below: untag(Base) o tag(Derived) ~ cast(Derived, Base) by untag-tag
      done: try(throw(Derived)) catch(Base => g) == g o cast(Derived, Base) by catch_subtype below
  derived_misses_base:
    dual: derived_leaves_base
    doc: It does not apply to a name above its own.
    for: {Y: type, g: propagator DerivedValue -> Y}
    claim: try(throw(Base)) catch(Derived => g) == throw(Base)
    proof:
      apart: untag(Derived) o tag(Base) ~ empty o tag(Base) by untag-other
      done: try(throw(Base)) catch(Derived => g) == throw(Base) by catch_unrelated apart
  base_clause_hides_derived:
    dual: base_binding_hides_derived
    doc: A clause that follows one for a name above it is dead code.
    for: {X: type, Y: type, f: propagator X -> Y, g: propagator BaseValue -> Y, h: propagator DerivedValue -> Y}
    claim: try(f) catch(Base => g | Derived => h) == try(f) catch(Base => g)
    proof: auto
  derived_clause_merges:
    dual: derived_binding_merges
    doc: A clause may go when it does what the clause for a name above it would do.
    for: {X: type, Y: type, f: propagator X -> Y, g: propagator BaseValue -> Y}
    claim: try(f) catch(Derived => g o cast(Derived, Base) | Base => g) == try(f) catch(Base => g)
    proof: auto
  sibling_clauses_commute:
    dual: sibling_bindings_commute
    doc: Two clauses commute when no name is below both.
    for: {X: type, Y: type, f: propagator X -> Y, g: propagator DerivedValue -> Y, h: propagator SiblingValue -> Y}
    claim: try(f) catch(Derived => g | Sibling => h) == try(f) catch(Sibling => h | Derived => g)
    proof: auto
  rethrow_slices:
    dual: rebinding_overwrites
    doc: Handing the value back under the same name is no longer harmless, since the name below is lost.
    for: {Y: type}
    claim: try(id[Y] o throw(Derived)) catch(Base => throw(Base)) == throw(Base) o cast(Derived, Base)
    proof: base_catches_derived
  rethrow_leaf:
    dual: rebind_leaf
    doc: It stays harmless for a name with nothing below it.
    for: {X: type, Y: type, f: propagator X -> Y}
    claim: try(f) catch(Leaf => throw(Leaf)) == f
    proof: auto
