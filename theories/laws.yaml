theory: laws
effect: state
doc: >-
  Every standard law that holds in all programs. It declares no type, location or exception, so any
  theory can import it, of either effect, open or closed.
import: [basics, pairs, global_state, handlers, subtyping]
