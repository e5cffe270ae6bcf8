theory: swap
dual: relabel
effect: state
format: 2
doc: >-
  Swapping the values of two locations of one type. The dual catches either of two exceptions and
  throws the other, with the same value.
definitions:
  exchange(i, j):
    dual: relabel
    term: tuple(i => lookup(j) | j => lookup(i))
theorems:
  exchange_exchanges:
    dual: relabel_relabels
    doc: Each gets what belonged to the other.
    for: {X: type, i: location X, j: location X}
    claim: lookup(i) o exchange(i, j) ~ lookup(j)
    proof: lookup-tuple
  exchange_spares_others:
    dual: relabel_spares_others
    doc: A third name is not affected.
    for: {X: type, i: location X, j: location X, k: location}
    claim: lookup(k) o exchange(i, j) ~ lookup(k)
    proof: auto
  exchange_is_symmetric:
    dual: relabel_is_symmetric
    for: {X: type, i: location X, j: location X}
    claim: exchange(i, j) == exchange(j, i)
    proof: auto
  exchange_twice:
    dual: relabel_twice
    doc: It undoes itself.
    for: {X: type, i: location X, j: location X}
    claim: exchange(i, j) o exchange(i, j) == id
    proof:
      first:
        - lookup(i) o exchange(i, j) o exchange(i, j)
        - ~ lookup(j) o exchange(i, j) by lookup-tuple
        - ~ lookup(i) by lookup-tuple
      second:
        - lookup(j) o exchange(i, j) o exchange(i, j)
        - ~ lookup(i) o exchange(i, j) by lookup-tuple
        - ~ lookup(j) by lookup-tuple
      rest: lookup(other) o exchange(i, j) o exchange(i, j) ~ lookup(other) by auto
      done: exchange(i, j) o exchange(i, j) == id by observe first second rest
  exchange_by_way_of_a_third:
    dual: relabel_by_way_of_a_third
    for: {X: type, i: location X, j: location X, k: location X}
    claim: exchange(i, j) o exchange(j, k) o exchange(i, j) == exchange(i, k)
    proof: auto
  exchange_in_two_writes:
    dual: relabel_in_two_catches
    doc: One name at a time will do, if the first value is held aside.
    for: {X: type, i: location X, j: location X}
    claim: update(j) o fork(lookup(i), update(i) o lookup(j)) == exchange(i, j)
    proof: auto
  exchange_through_a_temporary:
    dual: relabel_through_a_temporary
    doc: With state, this is `t := i; i := j; j := t`, which also leaves the old `i` in `t`.
    for: {X: type, i: location X, j: location X, t: location X}
    claim: update(j) o lookup(t) o update(i) o lookup(j) o update(t) o lookup(i) == exchange(i, j) o update(t) o lookup(i)
    proof: auto
