// What a certificate states, as text for people.
#ifndef DUALIZE_VERIFY_DESCRIBE_H
#define DUALIZE_VERIFY_DESCRIBE_H

#include "kernel/kernel.h"

// "for X: type, f: accessor X -> X; assume h: f ~ id : X -> X; f == id : X -> X", without the
// parts that are empty.
const char *show_statement(Signature *signature, const Statement *statement);

#endif
