# A memory cell that is known only by its laws, beside real locations.
theory: cells
effect: state
types: [V]
locations: {x: V, z: V}
operations:
  rd: modifier 1 -> V
  wr: modifier V -> 1
  f: V -> V
  tick: modifier 1 -> 1
  untick: modifier 1 -> 1
  log: modifier 1 -> 1
axioms:
  get_put: wr o rd == id
  put_get: rd o wr == fork(id, wr)
  put_put: wr o pi1 o pair(pi2, wr o pi1) == wr o pi2
  keeps_x: lookup(x) o wr ~ get(x)
  undo: untick o tick == id
  redo: tick o untick == id
  swap: log o tick == tick o log
theorems:
  unused_read: {claim: forget o rd == id, proof: auto get_put put_get}
  read_twice: {claim: rd o forget o rd == rd, proof: auto get_put put_get}
  read_is_an_accessor: {claim: peek(rd) == rd, proof: auto get_put put_get}
  reads_agree:
    claim: pair(pi1, pi2) o pair(id, rd o forget) o rd == pair(id, id) o rd
    proof: auto get_put put_get
  restore:
    claim: wr o fork(id, wr o f) o rd == id
    proof: auto get_put put_get put_put
  in_a_program:
    claim: update(z) o lookup(x) o wr o f o rd o forget o rd == update(z) o pi1 o pair(lookup(x), wr o f o rd)
    proof: auto get_put put_get keeps_x
  inverse_commutes: {claim: log o untick == untick o log, proof: auto undo redo swap}
  between_updates:
    claim: update(x) o lookup(z) o untick o log o tick o update(z) == update(x) o lookup(z) o log o update(z)
    proof: auto undo redo swap
  with_assumptions:
    for: {r: modifier 1 -> V, w: modifier V -> 1}
    assume: {gp: w o r == id, pg: "r o w == fork(id, w)"}
    claim: forget o r == id
    proof: auto
