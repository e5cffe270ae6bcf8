theory: rank
effect: exceptions
format: 1
doc: >
  The rank of a matrix modulo a composite number, by dynamic evaluation: eliminate as if over a
  field, and split the modulus at the first zero divisor. After section 2 of Dumas, Duval, Ekici and
  Reynaud, "Certified proofs in programs involving exceptions".

# There are no products beside exceptions, so a value carries its context with it.
types:
  - Work      # a modulus, the rank so far, and the rows and columns that are left
  - Rank
  - Pivot     # an entry that is not zero, in its work
  - Inverse   # of a pivot
  - Factor    # of the modulus, which a pivot shares
  - Progress  # such a factor, with the rank and the work that were reached
  - Branches  # that work modulo the factor, and modulo its cofactor

exceptions:
  ZeroDivisor: Factor
  Interrupted: Progress

operations:
  search: pure Work -> Rank + Pivot       # the rank, once only zeros are left
  bezout: pure Pivot -> Inverse + Factor  # the extended Euclidean algorithm
  reduce: pure Inverse -> Work            # clears the pivot's column, and counts its row
  checkpoint: pure Factor -> Progress
  split: pure Progress -> Branches

definitions:
  round(inverse):
    doc: One round of plain Gaussian elimination. It knows nothing of exceptions.
    term: copair(in1, in2 o reduce o inverse) o search
  invert:
    doc: Layer 1. Inversion throws a factor on a zero divisor.
    term: copair(id, throw(ZeroDivisor)) o bezout
  eliminate(f):
    doc: Layer 2. Elimination catches that, and rethrows it with its progress.
    term: try(f) catch(ZeroDivisor => throw(Interrupted) o checkpoint)
  wrap(f):
    doc: Layer 3. The wrapper catches that, and splits.
    term: try(in1 o f) catch(Interrupted => in2 o split)
  dynamic(f): wrap(eliminate(f))
  step:
    doc: What the program runs, again and again. Its type is Work -> Rank + Work + Branches.
    term: dynamic(round(invert))

theorems:
  # Stage one: the plain algorithm, with no exception in sight.

  plain_keeps_rank:
    doc: >
      Linear algebra enters as two assumptions: searching and reducing keep the rank. Then so does a
      round, and the loop ends with the rank that it began with.
    for:
      inverse: pure Pivot -> Inverse
      rank: pure Work -> Rank
      rank_at: pure Pivot -> Rank
    assume:
      searching: copair(id, rank_at) o search == rank
      reducing: rank o reduce o inverse == rank_at
    claim: copair(id, rank) o round(inverse) == rank
    proof:
      - copair(id, rank) o round(inverse)
      - == copair(id, rank o reduce o inverse) o search by auto
      - == copair(id, rank_at) o search by reducing
      - == rank by searching

  # Stage two: the exceptions. First what each layer does.

  invert_unit:
    for: {X: type, pivot: pure X -> Pivot, inverse: pure X -> Inverse}
    assume: {unit: bezout o pivot == in1 o inverse}
    claim: invert o pivot == inverse
    proof:
      on_values:
        - invert o pivot
        - == copair(id, throw(ZeroDivisor)) o in1 o inverse by unit
        - ~ inverse by copair-left
      # Neither side catches. With decorations erased, this step would be idle.
      always: invert o pivot == inverse by strengthen on_values

  invert_zero_divisor:
    for: {X: type, pivot: pure X -> Pivot, factor: pure X -> Factor}
    assume: {zero_divisor: bezout o pivot == in2 o factor}
    claim: invert o pivot == throw(ZeroDivisor) o factor
    proof:
      - invert o pivot
      - == copair(id, throw(ZeroDivisor)) o in2 o factor by zero_divisor
      - == throw(ZeroDivisor) o factor by copair-right

  dynamic_pure:
    doc: The handlers leave alone whatever does not throw, be it one round or all of them.
    for: {X: type, Y: type, f: pure X -> Y}
    claim: dynamic(f) == in1 o f
    proof: auto

  dynamic_throw:
    doc: A zero divisor passes through both handlers, whatever was to follow it.
    for: {X: type, Y: type, Z: type, factor: pure X -> Factor, rest: propagator Y -> Z}
    claim: dynamic(rest o throw(ZeroDivisor) o factor) == in2 o split o checkpoint o factor
    proof: auto

  dynamic_input:
    for: {X: type, Y: type, Z: type, input: pure X -> Y, f: propagator Y -> Z}
    claim: dynamic(f) o input == dynamic(f o input)
    proof: auto

  # Then the algorithm.

  without_zero_divisor:
    doc: If every pivot has an inverse, the wrapped algorithm is the plain one.
    for: {inverse: pure Pivot -> Inverse}
    assume: {units: bezout == in1 o inverse}
    claim: step == in1 o round(inverse)
    proof:
      inverts: invert == inverse by invert_unit units
      plain:
        - dynamic(round(invert))
        - == dynamic(round(inverse)) by inverts
        - == in1 o round(inverse) by dynamic_pure

  with_unit:
    doc: The same for any one round whose pivot is a unit, whatever the modulus.
    for: {X: type, work: pure X -> Work, pivot: pure X -> Pivot, inverse: pure X -> Inverse}
    assume:
      found: search o work == in2 o pivot
      unit: bezout o pivot == in1 o inverse
    claim: step o work == in1 o in2 o reduce o inverse
    proof:
      inverts: invert o pivot == inverse by invert_unit unit
      goes_on:
        - step o work
        - == dynamic(round(invert) o work) by dynamic_input
        - == dynamic(copair(in1, in2 o reduce o invert) o in2 o pivot) by found
        - == dynamic(in2 o reduce o invert o pivot) by copair-right
        - == dynamic(in2 o reduce o inverse) by inverts
        - == in1 o in2 o reduce o inverse by dynamic_pure

  with_zero_divisor:
    doc: If the pivot is a zero divisor, the split receives the factor and the progress.
    for: {X: type, work: pure X -> Work, pivot: pure X -> Pivot, factor: pure X -> Factor}
    assume:
      found: search o work == in2 o pivot
      zero_divisor: bezout o pivot == in2 o factor
    claim: step o work == in2 o split o checkpoint o factor
    proof:
      throws: invert o pivot == throw(ZeroDivisor) o factor by invert_zero_divisor zero_divisor
      splits:
        - step o work
        - == dynamic(round(invert) o work) by dynamic_input
        - == dynamic(copair(in1, in2 o reduce o invert) o in2 o pivot) by found
        - == dynamic(in2 o reduce o invert o pivot) by copair-right
        - == dynamic(in2 o reduce o throw(ZeroDivisor) o factor) by throws
        - == in2 o split o checkpoint o factor by dynamic_throw

  nothing_escapes:
    doc: The step is equal to a pure term, so no exception escapes it.
    claim: >
      step == copair(in1 o in1, copair(in1 o in2 o reduce, in2 o split o checkpoint) o bezout)
      o search
    proof: auto

  rounds_compose:
    doc: Handlers around each round, as the program has them, act as handlers around the whole loop.
    for: {X: type, Y: type, Z: type, first: propagator X -> Y, rest: propagator Y -> Z}
    claim: dynamic(rest o first) == copair(dynamic(rest), in2) o dynamic(first)
    proof: auto

  wrapped_keeps_rank:
    doc: The proof of stage one carries over as it is.
    for:
      inverse: pure Pivot -> Inverse
      rank: pure Work -> Rank
      rank_at: pure Pivot -> Rank
      never: pure Branches -> Rank
    assume:
      units: bezout == in1 o inverse
      searching: copair(id, rank_at) o search == rank
      reducing: rank o reduce o inverse == rank_at
    claim: copair(copair(id, rank), never) o step == rank
    proof:
      same: step == in1 o round(inverse) by without_zero_divisor units
      keeps: copair(id, rank) o round(inverse) == rank by plain_keeps_rank searching reducing
      on_values:
        - copair(copair(id, rank), never) o step
        - == copair(copair(id, rank), never) o in1 o round(inverse) by same
        - ~ copair(id, rank) o round(inverse) by copair-left
        - == rank by keeps
      always: copair(copair(id, rank), never) o step == rank by strengthen on_values
