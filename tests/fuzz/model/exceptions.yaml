theorem: t
types: {V: 2, X: 0}
exceptions: {i: 2, Unheard: 1}
operations:
  p: {0: 1, _: 0}
  a: [in1(0), raise z(b)]
  m: {raise z(_): raise r(in2(b)), raise _: raise i(1), _: raise l(c)}
  f: raise Unheard(0)
casts:
  l <= x: 1
  r <= x: {in1(_): 0, in2(_): 1}
  z <= r: in2(b)
input: raise i(0)
