// Moved.
#include "syntax/reify.h"
