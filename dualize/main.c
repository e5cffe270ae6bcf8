// The command.
#include "command.h"

int main(void) {
    return DUALIZE_ERROR;
}
