// libdualize: checks proofs about state or exceptions, dualizes them, and writes certificates.
//
// A DualizeTheory owns one theory and all that is known of it. Read something into it, work on it,
// write it, free it. Every pointer that a function gives lasts until `dualize_free`.
//
// The library has no global state: different theories may be used by different threads. It never
// exits, and writes only where it is told to. Text is UTF-8. Later versions may add enumerators,
// and members at the end of the structures that are given by pointer.
#ifndef DUALIZE_DUALIZE_H
#define DUALIZE_DUALIZE_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define DUALIZE_VERSION "0.1.0"
#define DUALIZE_API __attribute__((visibility("default")))

typedef struct DualizeTheory DualizeTheory;

// From best to worst. The theory's diagnostics give the details.
typedef enum {
    DUALIZE_OK,
    DUALIZE_UNPROVED,      // well-formed, but something is not proved
    DUALIZE_ERROR,         // malformed, past a limit, not readable or not writable; or a wrong call
    DUALIZE_OUT_OF_MEMORY, // from then on the theory gives only its diagnostics
} DualizeStatus;

typedef enum {
    DUALIZE_YAML,        // the theory as written, finished or not
    DUALIZE_JSON,        // the same
    DUALIZE_OPENMATH,    // the same
    DUALIZE_CERTIFICATE, // its kernel steps in OpenMath; all must be proved
    DUALIZE_COQ,         // the same in Coq, over Dualize's own library
    DUALIZE_COQEFFECTS,  // the same, over the published STATES or EXCEPTIONS library
    DUALIZE_HTML,        // its proofs to look at, right or wrong
    DUALIZE_LATEX,       // the same
} DualizeFormat;

typedef enum {
    DUALIZE_ERASE = 1,       // check: drop the decorations; what passes is not yet a theorem
    DUALIZE_KEEP_PROOFS = 2, // keep the kernel steps, which spares `dualize_write` a second check
    DUALIZE_KEEP_GOING = 4,  // dual, prove, write: go on with what is proved
    DUALIZE_SEMANTICS = 8,   // Coq: add each theorem's corollary about ordinary functions
    DUALIZE_REQUIRE = 16,    // Coq: require the installed library instead of carrying it
    DUALIZE_FRAGMENT = 32,   // LaTeX: no preamble
    DUALIZE_COLOUR = 64,     // print: use a terminal's colours
    DUALIZE_KERNEL_STEPS = 128, // Coq: replay the kernel's steps instead of the written ones
} DualizeOption;

// Any number of DualizeOption, joined by `|`. A function ignores those that are not meant for it.
typedef uint32_t DualizeOptions;

// A stream, which is left open, with `path` (or NULL) for its name; or, when `stream` is NULL, the
// file at `path`. A file that is written is replaced at once, and only when all went well. If that
// would destroy a theory or other work, the old file is kept as `PATH~`, with a warning.
typedef struct {
    const char *path;
    FILE *stream;
} DualizeFile;

DUALIZE_API const char *dualize_version(void);

DUALIZE_API DualizeTheory *dualize_new(void); // NULL when out of memory
DUALIZE_API void dualize_free(DualizeTheory *theory);

// Has `callback` called after each theorem that is checked. While a certificate is verified, `done`
// counts bytes instead, and `total` is 0.
typedef void DualizeProgress(void *data, size_t done, size_t total);
DUALIZE_API void dualize_on_progress(DualizeTheory *theory, DualizeProgress *callback, void *data);

// ---- Filling a new theory: one of these, once ----

// Reads YAML, JSON, OpenMath or Coq, told apart by content. Imports are relative to the path.
DUALIZE_API DualizeStatus dualize_read(DualizeTheory *theory, DualizeFile file);
DUALIZE_API DualizeStatus dualize_read_text(DualizeTheory *theory, const char *path,
                                            const char *text, size_t length);
// A short theory of state, to start from.
DUALIZE_API DualizeStatus dualize_read_starter(DualizeTheory *theory);

// Streams an OpenMath certificate through the kernel, and through nothing else. With `against`,
// it must also have that theory's declarations, axioms and claims. DUALIZE_UNPROVED tells that a
// step is wrong, or that the two differ.
DUALIZE_API DualizeStatus dualize_verify(DualizeTheory *theory, DualizeFile certificate,
                                         const DualizeFile *against);

// ---- Working on it ----

DUALIZE_API DualizeStatus dualize_check(DualizeTheory *theory, DualizeOptions options);
// Checks the theory, turns it into its dual, and checks that. Unless all is proved it stays as it
// was; with DUALIZE_KEEP_GOING what is proved is turned, and the status is still DUALIZE_UNPROVED.
DUALIZE_API DualizeStatus dualize_dual(DualizeTheory *theory, DualizeOptions options);
// Replaces each `auto` by steps, and checks the result. Unless all is proved it stays as it was;
// with DUALIZE_KEEP_GOING each `auto` that succeeds is replaced.
DUALIZE_API DualizeStatus dualize_prove(DualizeTheory *theory, DualizeOptions options);

// Checks the theory first where the format needs that. Imports are made relative to the file.
// A certificate of a theory that is not all proved is written only with DUALIZE_KEEP_GOING.
DUALIZE_API DualizeStatus dualize_write(DualizeTheory *theory, DualizeFormat format,
                                        DualizeOptions options, DualizeFile file);
// Writes a refuted theorem's counterexample as a model file; for NULL, the first that there is.
// When there is none it warns, and writes nothing.
DUALIZE_API DualizeStatus dualize_write_counterexample(DualizeTheory *theory, const char *theorem,
                                                       DualizeFile file);

// ---- Results ----

typedef enum {
    DUALIZE_PROVED,
    DUALIZE_REJECTED, // a written proof is wrong, or rests on a theorem that is not proved
    DUALIZE_REFUTED,  // there is a counterexample
    DUALIZE_UNKNOWN,
} DualizeVerdict;

typedef struct {
    const char *name;
    DualizeVerdict verdict;
    size_t steps;              // of the kernel
    const char *const *axioms; // those that it rests on; the list ends with NULL
} DualizeTheorem;

typedef enum {
    DUALIZE_SEVERITY_ERROR,
    DUALIZE_SEVERITY_WARNING,
    DUALIZE_SEVERITY_NOTE,
} DualizeSeverity;

typedef struct {
    DualizeSeverity severity;
    const char *path; // NULL when it is about no file
    uint32_t line;    // from 1; 0 when it is about no line
    uint32_t column;  // in characters, from 1
    const char *message;
} DualizeDiagnostic;

// The theory's own theorems, as last checked. NULL past the last, and when out of memory. After
// `dualize_verify`, those of the certificate, each with all of its axioms.
DUALIZE_API const DualizeTheorem *dualize_theorem(const DualizeTheory *theory, size_t index);

DUALIZE_API size_t dualize_diagnostic_count(const DualizeTheory *theory);
// `index` is below the count.
DUALIZE_API DualizeDiagnostic dualize_diagnostic(const DualizeTheory *theory, size_t index);

// ---- The command's own output. `ferror` tells whether the stream took it. ----

// Each diagnostic with its source line and a caret. It needs no memory.
DUALIZE_API void dualize_print_diagnostics(const DualizeTheory *theory, DualizeOptions options,
                                           FILE *stream);
// What became of each theorem, for people; after `dualize_verify`, what the certificate states.
DUALIZE_API DualizeStatus dualize_print_summary(DualizeTheory *theory, DualizeOptions options,
                                                FILE *stream);
// If a Coq file was read, what became of each of its statements; otherwise nothing.
DUALIZE_API void dualize_print_statements(const DualizeTheory *theory, DualizeOptions options,
                                          FILE *stream);
// The theorems and diagnostics, as the JSON object that `check --json` has for each file. When
// memory has run out there is still an object, which says so; for that, `theory` may be NULL.
DUALIZE_API DualizeStatus dualize_print_json(DualizeTheory *theory, FILE *stream);
// Each rule of the logic beside its dual.
DUALIZE_API void dualize_print_rules(DualizeOptions options, FILE *stream);
// A user's text, with U+FFFD in place of each character that a terminal would obey.
DUALIZE_API void dualize_print_text(const char *text, FILE *stream);

// "Did you mean": the candidate that `word` is a misspelling of, or NULL. The list ends with NULL.
DUALIZE_API const char *dualize_suggest(const char *word, const char *const *candidates);

#ifdef __cplusplus
}
#endif

#endif
