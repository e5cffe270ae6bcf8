theory: logging
effect: exceptions
doc: Two nested handlers become one. The inner one may write to a log, so long as it does not throw.
types: [Key, Value]
exceptions: {Missing: Key, Timeout: Key}
operations:
  fetch: propagator Key -> Value
  default: pure Key -> Value
  retry: propagator Key -> Value
theorems:
  flatten:
    claim: >-
      try(try(fetch) catch(Missing => default)) catch(Timeout => retry)
      == try(fetch) catch(Missing => default | Timeout => retry)
    proof: auto
