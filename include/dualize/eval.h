// Running a theory's terms as programs, with your own values and operations.
//
// Make a machine for a theory, give it a callback for each operation, compile a term once, and run
// it as often as you like. A machine, and its programs, last until `dualize_free` of the theory,
// and are for one thread at a time.
//
// A function that gives a pointer gives NULL when it fails, and given NULL for a machine, program
// or value it fails too, so calls nest. The theory's diagnostics tell what went wrong.
#ifndef DUALIZE_EVAL_H
#define DUALIZE_EVAL_H

#include "dualize.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct DualizeMachine DualizeMachine;
typedef struct DualizeProgram DualizeProgram;
typedef struct DualizeValue DualizeValue;

// The theory must be well-formed. Its theorems are not checked: `dualize_check` does that.
DUALIZE_API DualizeMachine *dualize_machine(DualizeTheory *theory);

// ---- Values: immutable, and valid until `dualize_release_values` ----

typedef enum {
    DUALIZE_NO_VALUE,  // NULL
    DUALIZE_INTEGER,   // a value of a declared type is an integer or a pointer, as you choose
    DUALIZE_POINTER,   // never followed or freed by the library
    DUALIZE_UNIT,      // of 1
    DUALIZE_PAIR,      // of X * Y
    DUALIZE_IN1,       // of X + Y
    DUALIZE_IN2,       // of X + Y
    DUALIZE_EXCEPTION, // stands in for a value of any type, but not inside another value
} DualizeKind;

DUALIZE_API const DualizeValue *dualize_integer(DualizeMachine *machine, int64_t integer);
DUALIZE_API const DualizeValue *dualize_pointer(DualizeMachine *machine, void *pointer);
DUALIZE_API const DualizeValue *dualize_unit(DualizeMachine *machine);
DUALIZE_API const DualizeValue *dualize_pair(DualizeMachine *machine, const DualizeValue *first,
                                             const DualizeValue *second);
DUALIZE_API const DualizeValue *dualize_in1(DualizeMachine *machine, const DualizeValue *value);
DUALIZE_API const DualizeValue *dualize_in2(DualizeMachine *machine, const DualizeValue *value);
DUALIZE_API const DualizeValue *dualize_exception(DualizeMachine *machine, const char *name,
                                                  const DualizeValue *value);

// Given a value of another kind, these give 0 or NULL.
DUALIZE_API DualizeKind dualize_kind(const DualizeValue *value);
DUALIZE_API int64_t dualize_as_integer(const DualizeValue *value);
DUALIZE_API void *dualize_as_pointer(const DualizeValue *value);
DUALIZE_API const DualizeValue *dualize_first(const DualizeValue *pair);
DUALIZE_API const DualizeValue *dualize_second(const DualizeValue *pair);
DUALIZE_API const DualizeValue *dualize_content(const DualizeValue *value); // in1, in2, exception
DUALIZE_API const char *dualize_exception_name(const DualizeValue *exception);

// Ends the life of all the machine's values, and reuses their memory: call it between runs. The
// locations keep what they hold. Not for a callback.
DUALIZE_API DualizeStatus dualize_release_values(DualizeMachine *machine);

// ---- The state ----

// These read and write one location, and none below it. In a callback they see the state of the
// run: a pure callback may call neither, and an accessor only the first.
DUALIZE_API const DualizeValue *dualize_load(DualizeMachine *machine, const char *location);
DUALIZE_API DualizeStatus dualize_store(DualizeMachine *machine, const char *location,
                                        const DualizeValue *value);

// ---- Operations and programs ----

// Gives the operation's result, or NULL to make the run fail. Only a catcher is given exceptions,
// and a pure operation may not give one. A result of the wrong form, or a breach of the level,
// makes the run fail. A callback may run programs itself.
typedef const DualizeValue *DualizeCallback(DualizeMachine *machine, const DualizeValue *argument,
                                            void *data);

DUALIZE_API DualizeStatus dualize_define(DualizeMachine *machine, const char *operation,
                                         DualizeCallback *callback, void *data);
// The cast, or view, of an ordering `lower <= upper` that the hierarchy lists. Between names of one
// type it is the identity until defined. That diamonds commute is for you to ensure.
DUALIZE_API DualizeStatus dualize_define_cast(DualizeMachine *machine, const char *lower,
                                              const char *upper, DualizeCallback *callback,
                                              void *data);

DUALIZE_API const DualizeProgram *dualize_compile(DualizeMachine *machine, const char *term);
// The result, which may be an exception. A run that fails leaves the state as it was.
DUALIZE_API const DualizeValue *dualize_run(DualizeMachine *machine, const DualizeProgram *program,
                                            const DualizeValue *argument);

// ---- The command's own output: a run in a finite model ----

typedef enum {
    DUALIZE_EVAL_END,     // ends the list
    DUALIZE_EVAL_TERM,    // or an equation; by default the model's or the theorem's claim
    DUALIZE_EVAL_THEOREM, // its variables are in scope; by default the one that the model names
    DUALIZE_EVAL_INPUT,   // "(0, 1)"
    DUALIZE_EVAL_RAISE,   // "T(0)"
    DUALIZE_EVAL_STATE,   // "x = 0, z = 1"
    DUALIZE_EVAL_TRACE,   // any text
} DualizeEvalKey;

typedef struct {
    DualizeEvalKey key;
    const char *text; // NULL counts as not given
} DualizeEvalSetting;

// What `dualize eval` prints. `model` may be NULL. DUALIZE_UNPROVED tells that the model breaks an
// axiom, an assumption, a level or the coherence of casts, or that the sides of the claim differ.
DUALIZE_API DualizeStatus dualize_print_run(DualizeTheory *theory, const DualizeFile *model,
                                            const DualizeEvalSetting *settings, FILE *stream);

#ifdef __cplusplus
}
#endif

#endif
