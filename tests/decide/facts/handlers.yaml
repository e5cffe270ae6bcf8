theory: handlers
effect: exceptions
types: [X, Y, A, B, C]
exceptions: {Top: A, Mid: B, Low: C}
hierarchy: [Low <= Mid, Mid <= Top]
operations:
  wrap: B -> A
  same: B -> B
  raise: propagator B -> 0
  rescue: catcher 0 -> B
  f: propagator X -> Y
  h: propagator A -> Y
axioms:
  cast_is: cast(Mid, Top) == wrap
  idle: same == id
  rescue_raise: rescue o raise ~ id
  raise_is: raise == tag(Mid)
theorems:
  through_the_middle:
    claim: cast(Low, Top) == wrap o cast(Low, Mid)
    proof: auto cast_is
  casts_meet:
    claim: cast(Mid, Top) o same o cast(Low, Mid) == cast(Low, Top)
    proof: auto idle
  caught_above:
    claim: try(id[Y] o empty o raise) catch(Top => h) == h o wrap
    proof: auto raise_is cast_is
  raise_is_injective:
    for: {u: X -> B, v: X -> B}
    assume: {e: raise o u == raise o v}
    claim: u == v
    proof: auto rescue_raise
  empty_can_be_undone:
    for: {u: X -> B, v: X -> B, back: Y -> A}
    assume: {e: "id[Y] o throw(Mid) o u == throw(Mid) o v"}
    claim: u == v
    proof: auto
