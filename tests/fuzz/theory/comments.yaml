%YAML 1.1
# top

# more
--- # marker
Effect: State   # beside effect
theory: my-théorie.v2
doc: >   # on header
  Folded text
  here.

closed: false # why
types: [A, B] # types
import: # none
locations:  # locs
  # about x
  x: A # bx
  y:   # by
    # about doc
    doc: "Y é\u00a0"
    type: B # btype
hierarchy:
- x <= y # h
operations: {
  f: A -> A, # ff
  g: A -> A  # gg
}
definitions:
  "both(f, g)":
    # above value
    f o (g o f) # after
theorems:

  # first
  t: &t
    for: &v {X: type} # vars
    assume: {} # nothing
    claim: f
      ≡ g  # cl
    proof: # p
      # s1
      1: f == g by auto # s1b

      2:
      # c0
      - f # c0b
      # c1
      - ~ g by 1 # c1b
      # dangling
  u:
    # merged
    <<: *t
    for: *v # al
    proof: # todo
# end

...
# after
