theory: handler_clauses
effect: exceptions
format: 2
doc: Clauses with several names, and `rethrow`.
types: [Message, Result]
exceptions:
  IO: Message
  NotFound: Message
  Timeout: Message
  Parse: Message
hierarchy: [NotFound <= IO, Timeout <= IO]
operations:
  load: propagator Message -> Result
  recover: propagator Message -> Result
definitions:
  passing(f, T): try(f) catch(T => rethrow)
theorems:
  several_names:
    claim: try(load) catch(IO, Parse => recover) == try(load) catch(IO => recover | Parse => recover)
    proof: refl
  rethrow_keeps_the_class:
    claim: passing(load, IO) == load
    proof: auto
  rethrow_shields:
    claim: try(load) catch(NotFound, Timeout => rethrow | Timeout => recover) == load
    proof: auto
  any_exception:
    for: {T: exception, f: propagator Message -> Result}
    claim: passing(f, T) == try(f) catch(T => throw(T))
    proof: refl
  several_at_once:
    claim: cotuple(NotFound, Parse => recover) o tag(Parse) ~ recover
    proof: cotuple-tag
