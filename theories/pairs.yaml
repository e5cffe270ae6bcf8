theory: pairs
dual: copairs
effect: state
doc: >-
  Left and right pairs and products, or copairs and coproducts. At most one of the two parts may be
  of level 2. Its projection law is strong, and that of the other part is weak.
import: [basics]
definitions:
  swap:
    dual: coswap
    term: pair(pi2, pi1)
  rpair(f, g):
    dual: rcopair
    doc: The right pair, whose first part may be of level 2.
    term: swap o pair(g, f)
  lprod(f, g):
    dual: lcoprod
    doc: The left product, whose second part may be of level 2.
    term: pair(f o pi1, g o pi2)
  rprod(f, g):
    dual: rcoprod
    doc: The right product, whose first part may be of level 2.
    term: rpair(f o pi1, g o pi2)
  pad:
    dual: unpad
    doc: Links a type to the same type with a trivial second part.
    term: pair(id, forget)
theorems:
  # The left pair. Its projection laws are the rules pair-left and pair-right.
  pair_effect:
    dual: copair_effect
    doc: The effect is that of the second part.
    for: {X: type, Y: type, Z: type, f: accessor Z -> X, g: modifier Z -> Y}
    claim: forget o pair(f, g) == forget o g
    proof:
      - forget o pair(f, g)
      - == forget o pi2 o pair(f, g) by accessor_has_no_effect
      - == forget o g by pair-right
  pair_uniqueness:
    dual: copair_uniqueness
    doc: The two projection laws determine the term, effect and all.
    for: {X: type, Y: type, Z: type, f: accessor Z -> X, g: modifier Z -> Y, h: modifier Z -> X * Y}
    assume:
      first: pi1 o h ~ f
      second: pi2 o h == g
    claim: h == pair(f, g)
    proof:
      firsts:
        - pi1 o h
        - ~ f by first
        - ~ pi1 o pair(f, g) by pair-left
      seconds:
        - pi2 o h
        - == g by second
        - == pi2 o pair(f, g) by pair-right
      results: h ~ pair(f, g) by pair-unique firsts seconds
      effects:
        - forget o h
        - == forget o pi2 o h by accessor_has_no_effect
        - == forget o g by second
        - == forget o pair(f, g) by pair_effect
      done: h == pair(f, g) by effect results effects
  pair_first:
    dual: copair_first
    doc: When both parts are of level 1, the first projection law is strong too.
    for: {X: type, Y: type, Z: type, f: accessor Z -> X, g: accessor Z -> Y}
    claim: pi1 o pair(f, g) == f
    proof:
      weakly: pi1 o pair(f, g) ~ f by pair-left
      done: pi1 o pair(f, g) == f by strengthen weakly
  pair_of_projections:
    dual: copair_of_injections
    for: {X: type, Y: type}
    claim: pair(pi1, pi2) == id[X * Y]
    proof: auto
  pair_distributes:
    dual: copair_distributes
    doc: A term of level 1 may be copied into both parts.
    for: {W: type, X: type, Y: type, Z: type, a: accessor W -> Z, f: accessor Z -> X, g: modifier Z -> Y}
    claim: pair(f, g) o a == pair(f o a, g o a)
    proof: auto
  swap_twice:
    dual: coswap_twice
    for: {X: type, Y: type}
    claim: swap o swap == id[X * Y]
    proof: auto

  # The right pair.
  rpair_first:
    dual: rcopair_first
    for: {X: type, Y: type, Z: type, f: modifier Z -> X, g: accessor Z -> Y}
    claim: pi1 o rpair(f, g) == f
    proof:
      - pi1 o rpair(f, g)
      - == pi2 o pair(g, f) by pair_first
      - == f by pair-right
  rpair_second:
    dual: rcopair_second
    for: {X: type, Y: type, Z: type, f: modifier Z -> X, g: accessor Z -> Y}
    claim: pi2 o rpair(f, g) ~ g
    proof:
      - pi2 o rpair(f, g)
      - == pi1 o pair(g, f) by pair-right
      - ~ g by pair-left
  rpair_uniqueness:
    dual: rcopair_uniqueness
    doc: Swap the two parts, and this is the law of the left pair.
    for: {X: type, Y: type, Z: type, f: modifier Z -> X, g: accessor Z -> Y, h: modifier Z -> X * Y}
    assume:
      first: pi1 o h == f
      second: pi2 o h ~ g
    claim: h == rpair(f, g)
    proof:
      new_first:
        - pi1 o swap o h
        - == pi2 o h by pair_first
        - ~ g by second
      new_second:
        - pi2 o swap o h
        - == pi1 o h by pair-right
        - == f by first
      swapped: swap o h == pair(g, f) by pair_uniqueness new_first new_second
      done:
        - h
        - == swap o swap o h by swap_twice
        - == rpair(f, g) by swapped

  # The products are pairs, so their laws are instances of those above.
  lprod_first:
    dual: lcoprod_first
    for: {A: type, B: type, X: type, Y: type, f: accessor A -> X, g: modifier B -> Y}
    claim: pi1 o lprod(f, g) ~ f o pi1
    proof: pair-left
  lprod_second:
    dual: lcoprod_second
    for: {A: type, B: type, X: type, Y: type, f: accessor A -> X, g: modifier B -> Y}
    claim: pi2 o lprod(f, g) == g o pi2
    proof: pair-right
  lprod_uniqueness:
    dual: lcoprod_uniqueness
    for: {A: type, B: type, X: type, Y: type, f: accessor A -> X, g: modifier B -> Y, h: modifier A * B -> X * Y}
    assume:
      first: pi1 o h ~ f o pi1
      second: pi2 o h == g o pi2
    claim: h == lprod(f, g)
    proof: pair_uniqueness first second
  rprod_first:
    dual: rcoprod_first
    for: {A: type, B: type, X: type, Y: type, f: modifier A -> X, g: accessor B -> Y}
    claim: pi1 o rprod(f, g) == f o pi1
    proof: rpair_first
  rprod_second:
    dual: rcoprod_second
    for: {A: type, B: type, X: type, Y: type, f: modifier A -> X, g: accessor B -> Y}
    claim: pi2 o rprod(f, g) ~ g o pi2
    proof: rpair_second
  rprod_uniqueness:
    dual: rcoprod_uniqueness
    for: {A: type, B: type, X: type, Y: type, f: modifier A -> X, g: accessor B -> Y, h: modifier A * B -> X * Y}
    assume:
      first: pi1 o h == f o pi1
      second: pi2 o h ~ g o pi2
    claim: h == rprod(f, g)
    proof: rpair_uniqueness first second
  products_agree:
    dual: coproducts_agree
    doc: At level 1 there is no difference between left and right.
    for: {A: type, B: type, X: type, Y: type, f: accessor A -> X, g: accessor B -> Y}
    claim: lprod(f, g) == rprod(f, g)
    proof: auto
