# Its theorems are instantiated in the library's concrete memory, to show that they say something.
theory: concrete
effect: state
closed: true
types: [Number, Boolean]
locations: {x: Number, y: Number, low: Boolean}
hierarchy: [low <= x]
operations:
  flip: pure Number -> Number
  scramble: modifier 1 -> 1
  zero: pure 1 -> Number
axioms:
  flip_twice: flip o flip == id
theorems:
  reset:
    claim: update(y) o zero o update(x) o zero o scramble == update(x) o zero o update(y) o zero
    proof: auto
  flips:
    claim: lookup(low) o update(x) o flip o flip ~ view(low, x)
    proof:
      - lookup(low) o update(x) o flip o flip
      - == lookup(low) o update(x) by flip_twice
      - ~ view(low, x) by lookup-update
  annihilation:
    for: {i: location}
    claim: update(i) o lookup(i) == id
    proof: auto
