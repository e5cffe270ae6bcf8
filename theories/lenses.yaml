theory: lenses
dual: prisms
effect: state
format: 2
doc: >-
  A lens picks out a part `A` of a whole `S`, with pure terms `g: S -> A` that gets the part and
  `p: S * A -> S` that puts a new one. Its dual is a prism, which picks out one case `A` of `S`:
  `g: A -> S` builds that case, and `p: S -> S + A` matches it. The three laws of a lens are the
  assumptions named `get_put`, `put_get` and `put_put`, and their duals are the laws of a prism.
definitions:
  put_back(g, p):
    dual: match_and_build
    doc: The first law says that this is `id`.
    term: p o pair(id, g)
  put_twice(p):
    dual: match_twice
    doc: The third law says that this is the next.
    term: p o pair(p o pi1, pi2)
  put_last(p):
    dual: match_once
    term: p o pair(pi1 o pi1, pi2)
  put_inside(g, p, q):
    dual: match_inside
    doc: The `p` of a composite, where `g` and `p` are of the outer part, and `q` is of the inner.
    term: p o pair(pi1, q o pair(g o pi1, pi2))
  over(g, p, u):
    dual: under
    doc: Applies `u` to the part, or to the case.
    term: p o pair(id, u o g)
  read_field(i, g):
    dual: tag_case
    doc: Reads a part of a location, or raises one case of an exception.
    term: g o lookup(i)
  write_field(i, p):
    dual: untag_case
    doc: Writes a part of a location, or catches one case of an exception and passes on the others.
    term: update(i) o p o pair(get(i), id)
theorems:
  # The first part of a pair is a lens. The first case of a sum is a prism.
  first_get_put:
    dual: first_match_build
    for: {A: type, B: type}
    claim: put_back(pi1, pair(pi2, pi2 o pi1)) == id[A * B]
    proof: auto
  first_put_get:
    dual: first_build_match
    for: {A: type, B: type}
    claim: pi1 o pair(pi2, pi2 o pi1) == pi2 o id[(A * B) * A]
    proof: auto
  first_put_put:
    dual: first_match_match
    for: {A: type, B: type}
    claim: put_twice(pair(pi2, pi2 o pi1)) == put_last(pair(pi2, pi2 o pi1)) o id[(A * B) * A * A]
    proof: auto

  # Lenses compose, law by law, and so do prisms.
  composite_get_put:
    dual: composite_match_build
    for: {S: type, A: type, B: type, g: S -> A, p: S * A -> S, h: A -> B, q: A * B -> A}
    assume:
      get_put: put_back(g, p) == id
      inner: put_back(h, q) == id
    claim: put_back(h o g, put_inside(g, p, q)) == id
    proof:
      - put_back(h o g, put_inside(g, p, q))
      - == p o pair(id, put_back(h, q) o g) by auto
      - == put_back(g, p) by inner
      - == id by get_put
  composite_put_get:
    dual: composite_build_match
    for: {S: type, A: type, B: type, g: S -> A, p: S * A -> S, h: A -> B, q: A * B -> A}
    assume:
      put_get: g o p == pi2
      inner: h o q == pi2
    claim: h o g o put_inside(g, p, q) == pi2
    proof: auto put_get inner
  composite_put_put:
    dual: composite_match_match
    for: {S: type, A: type, B: type, g: S -> A, p: S * A -> S, q: A * B -> A}
    assume:
      put_get: g o p == pi2
      put_put: put_twice(p) == put_last(p)
      inner: put_twice(q) == put_last(q)
    claim: put_twice(put_inside(g, p, q)) == put_last(put_inside(g, p, q))
    proof: auto put_get put_put inner

  # Changing the part.
  over_identity:
    dual: under_identity
    for: {S: type, A: type, g: S -> A, p: S * A -> S}
    assume:
      get_put: put_back(g, p) == id
    claim: over(g, p, id) == id
    proof: get_put
  over_twice:
    dual: under_twice
    for: {S: type, A: type, g: S -> A, p: S * A -> S, u: A -> A, v: A -> A}
    assume:
      put_get: g o p == pi2
      put_put: put_twice(p) == put_last(p)
    claim: over(g, p, v) o over(g, p, u) == over(g, p, v o u)
    proof: auto put_get put_put

  # Through a lens, a part of a location obeys the laws of a location. Through a prism, a case of an
  # exception obeys those of an exception.
  field_write_back:
    dual: case_rethrow
    doc: Writing back what was just read changes nothing; nor does raising what was just caught.
    for: {S: type, A: type, i: location S, g: S -> A, p: S * A -> S}
    assume:
      get_put: put_back(g, p) == id
    claim: write_field(i, p) o read_field(i, g) == id
    proof: auto get_put
  field_read_back:
    dual: case_caught
    doc: What goes in comes out.
    for: {S: type, A: type, i: location S, g: S -> A, p: S * A -> S}
    assume:
      put_get: g o p == pi2
    claim: read_field(i, g) o write_field(i, p) ~ id
    proof: auto put_get
  field_last_write_wins:
    dual: case_first_catch_wins
    for: {S: type, A: type, i: location S, p: S * A -> S}
    assume:
      put_put: put_twice(p) == put_last(p)
    claim: write_field(i, p) o fork(pi2, write_field(i, p) o pi1) == write_field(i, p) o pi2
    proof: auto put_put
