// The limits that several stages share. docs/limits.md states them for users.
#ifndef DUALIZE_BASE_LIMITS_H
#define DUALIZE_BASE_LIMITS_H

enum {
    LIMIT_FILE_BYTES = 128 * 1024 * 1024, // a theory file; certificates are streamed
    LIMIT_WRITTEN_NESTING = 500,          // brackets in a written term or type
    LIMIT_NESTING = 2000,                 // a term or type with its definitions unfolded
    LIMIT_TYPE_SIZE = 50000,              // symbols in one type
    LIMIT_UNFOLDED_SIZE = 1000000,        // symbols in one term with its definitions unfolded
    LIMIT_PROOF_STEPS = 20000000,         // kernel steps in one proof
};

#endif
