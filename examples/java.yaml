# try { return load(path); }
# catch (FileNotFoundException e) { return defaults(e); }
# catch (IOException e) { return recover(e); }
#
# The last theorem is false: `dualize check` prints a counterexample and exits with status 1.
theory: java
effect: exceptions
doc: Three refactorings of a handler. Two are safe.
types: [Path, Config, Message]
exceptions:
  IOException: Message
  FileNotFoundException: Path
  ParseException: Message
hierarchy: [FileNotFoundException <= IOException]
operations:
  load: propagator Path -> Config
  defaults: propagator Path -> Config
  recover: propagator Message -> Config
theorems:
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
  split_into_nested_blocks:
    doc: Tempting, but the outer block also catches what `defaults` throws.
    claim: >-
      try(load) catch(FileNotFoundException => defaults | IOException => recover)
      == try(try(load) catch(FileNotFoundException => defaults)) catch(IOException => recover)
    proof: auto
