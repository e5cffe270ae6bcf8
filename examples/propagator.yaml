# Section "A decorated proof: a propagator propagates" of Dumas, Duval, Ekici and Reynaud,
# "Certified proofs in programs involving exceptions". The paper writes `empty` as [ ].
#
# Its tree has two steps that conclude an equation, and they are the two steps below. The others
# conclude a type or a decoration, which the checker infers; each is noted where it is used.
theory: propagator_lemma
dual: accessor_lemma
effect: exceptions
theorems:
  propagator_propagates:
    dual: accessor_has_no_effect
    doc: Given an exception, a propagator does nothing but propagate it.
    for:
      X: type
      Y: type
      g: propagator X -> Y
    claim: g o empty == empty
    proof:
      # The left branch: `empty: 0 -> X` and `g: X -> Y` give `g o empty: 0 -> Y`,
      # and any two terms from 0 are weakly equal.
      weakly: g o empty ~ empty by empty-unique
      # The middle branch: `empty` is pure, so a propagator, and so is `g o empty`.
      # The right branch: `empty: 0 -> Y` is pure, so a propagator.
      # The root: weakly equal propagators are strongly equal.
      done: g o empty == empty by strengthen weakly
