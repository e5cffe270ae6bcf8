theory: cells
effect: state
doc: Two laws about one location, which Development.v builds on.
definitions:
  modify(i, f): update(i) o f o lookup(i)
theorems:
  write_back:
    doc: Writing back what was just read changes nothing.
    for: {i: location}
    claim: update(i) o lookup(i) == id
    proof: auto
  read_back:
    doc: A read after a write gives the value written.
    for: {i: location}
    claim: lookup(i) o update(i) ~ id
    proof: lookup-update
