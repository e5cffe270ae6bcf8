// Moved.
#include "syntax/sugar.h"
