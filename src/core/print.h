// Moved.
#include "syntax/show.h"
