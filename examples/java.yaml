# A catalogue of refactorings of Java handlers. The theory writes
#
#   try { return load(path); }
#   catch (FileNotFoundException e) { return defaults(e); }
#   catch (IOException e) { return recover(e); }
#
# as `try(load) catch(FileNotFoundException => defaults | IOException => recover)`, and `g o f` is
# `g(f(x))`. The claims of the second half are false: `dualize check` prints a counterexample for
# each, and exits with status 1.
theory: java
effect: exceptions
format: 2
doc: >-
  Refactorings of handlers, right and wrong. They apply to code with side effects, because the rules
  of exceptions hold over any monad. So an operation may be any code at all: it may assign to
  variables in scope, print, or never end. Here `pure` means only that it does not throw, and `==`
  that both sides have the same side effects, in the same order, and end in the same way.
types: [Path, Config, Message]
exceptions:
  IOException: Message
  FileNotFoundException: Path
  ParseException: Message
hierarchy: [FileNotFoundException <= IOException]
operations:
  # These may throw anything.
  load: propagator Path -> Config
  defaults: propagator Path -> Config
  recover: propagator Message -> Config
  validate: propagator Config -> Config
  # These may have side effects, but do not throw.
  resolve: pure Path -> Path
  cache: pure Config -> Config
  fallback: pure Message -> Config
  log: pure Message -> Message
theorems:
  # Safe refactorings.
  reorder_unrelated:
    doc: Clauses for unrelated classes may change places.
    claim: >-
      try(load) catch(ParseException => recover | IOException => recover)
      == try(load) catch(IOException => recover | ParseException => recover)
    proof: auto
  drop_dead_clause:
    doc: A clause after the one for its superclass is never reached.
    claim: >-
      try(load) catch(IOException => recover | FileNotFoundException => defaults)
      == try(load) catch(IOException => recover)
    proof: auto
  merge_into_multi_catch:
    doc: Two clauses with one body become `catch (IOException | ParseException e)`.
    claim: >-
      try(load) catch(ParseException => recover | FileNotFoundException => defaults | IOException => recover)
      == try(load) catch(FileNotFoundException => defaults | IOException, ParseException => recover)
    proof: auto
  leave_to_the_superclass:
    doc: A clause may go if it does what the clause for its superclass would do.
    claim: >-
      try(load) catch(FileNotFoundException => recover o cast(FileNotFoundException, IOException)
      | IOException => recover) == try(load) catch(IOException => recover)
    proof: auto
  drop_rethrow:
    doc: A last clause `catch (IOException e) { throw e; }` does nothing.
    claim: try(load) catch(IOException => rethrow) == load
    proof: auto
  drop_needless_try:
    doc: Code that does not throw needs no handler.
    claim: try(resolve) catch(FileNotFoundException => id) == resolve
    proof: auto
  hoist_out_of_try:
    doc: Code that does not throw may move from the start of the block to just before it.
    claim: >-
      try(load o resolve) catch(IOException => recover)
      == try(load) catch(IOException => recover) o resolve
    proof: auto
  factor_out_common_tail:
    doc: If the block and its clause end in the same code, which does not throw, that may follow them.
    claim: >-
      try(cache o load) catch(IOException => cache o recover)
      == cache o try(load) catch(IOException => recover)
    proof: auto
  flatten_nested_blocks:
    doc: Nested blocks become one if the inner clause does not throw, even though it logs.
    claim: >-
      try(try(load) catch(ParseException => fallback o log)) catch(IOException => recover)
      == try(load) catch(ParseException => fallback o log | IOException => recover)
    proof: auto
  skip_the_wrapping:
    doc: An exception that is wrapped only to be caught again may be caught at once.
    claim: >-
      try(try(load) catch(ParseException => throw(IOException) o log)) catch(IOException => recover)
      == try(load) catch(ParseException => recover o log | IOException => recover)
    proof: auto

  # Refactorings that change what the code does.
  split_into_nested_blocks:
    doc: Tempting, but the outer block also catches what `defaults` throws.
    claim: >-
      try(load) catch(FileNotFoundException => defaults | IOException => recover)
      == try(try(load) catch(FileNotFoundException => defaults)) catch(IOException => recover)
    proof: auto
  drop_throw_of_a_new_exception:
    doc: Unlike `throw e`, `throw new IOException(e.getMessage())` loses the subclass.
    claim: try(load) catch(IOException => throw(IOException)) == load
    proof: auto
  drop_rethrow_before_the_superclass:
    doc: This rethrow does something. It keeps the exception from the next clause.
    claim: >-
      try(load) catch(FileNotFoundException => rethrow | IOException => recover)
      == try(load) catch(IOException => recover)
    proof: auto
  narrow_the_clause:
    doc: A clause for the subclass misses the other exceptions of the superclass.
    claim: >-
      try(load) catch(IOException => recover)
      == try(load) catch(FileNotFoundException => recover o cast(FileNotFoundException, IOException))
    proof: auto
  factor_out_a_tail_that_throws:
    doc: What `validate` throws after `load` is caught on the left, and not on the right.
    claim: >-
      try(validate o load) catch(IOException => validate o recover)
      == validate o try(load) catch(IOException => recover)
    proof: auto
  merge_consecutive_blocks:
    doc: After the first block has recovered, the left side goes on to `validate`.
    claim: >-
      try(validate) catch(IOException => recover) o try(load) catch(IOException => recover)
      == try(validate o load) catch(IOException => recover)
    proof: auto
