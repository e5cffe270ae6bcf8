format: 1
theorem: t
types: {V: 2, B: [no, yes], X: 1}
locations: {i: z, log: [a], other: x}
operations:
  p: [1, 0]
  a:
    (0, _) with l = no: 1
    _: 0
  m:
    with r = (0, yes): 1 with x = 1, log = a
    (): 0
  f: yes with i = no
views:
  l <= x: [no, yes]
  r <= x: (0, no)
  z <= l: no
  z <= r: no
input: 0
state: {x: 1}
