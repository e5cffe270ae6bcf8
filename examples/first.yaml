theory: first
effect: state
doc: A first proof. `dualize dual` turns it into one about exceptions.
theorems:
  write_back:
    dual: rethrow
    doc: Writing back what was just read changes nothing; nor does raising what was just caught.
    for: {i: location}
    claim: update(i) o lookup(i) == id
    proof:
      same: lookup(i) o update(i) o lookup(i) ~ lookup(i) by lookup-update
      weakly: forget o lookup(i) ~ id by forget-unique
      unused: forget o lookup(i) == id by strengthen weakly
      rest:
        - lookup(other) o update(i) o lookup(i)
        - ~ lookup(other) o forget o lookup(i) by lookup-other
        - == lookup(other) by unused
      done: update(i) o lookup(i) == id by observe same rest
