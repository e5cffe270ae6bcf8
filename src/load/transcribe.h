// Turns a verified certificate back into a theory, so that every command takes one as its input.
#ifndef DUALIZE_LOAD_TRANSCRIBE_H
#define DUALIZE_LOAD_TRANSCRIBE_H

#include "check/certificate.h"
#include "syntax/theory.h"

// A theory that checks, with a written step for each kernel step that a person would have to write.
// Every theorem must have kept its steps.
Theory *theory_of_certificate(Context *context, const Certificate *certificate);

#endif
