// This header has moved.
#include "countermodel/counterexample.h"
