// Writing a certificate as one Coq file, in which each theorem is stated in full generality and
// proved as its author proved it.
#ifndef DUALIZE_COQ_WRITE_EXPORT_H
#define DUALIZE_COQ_WRITE_EXPORT_H

#include "base/stream.h"
#include "check/certificate.h"
#include "check/check.h"

// The library that the file is written for. The published one is STATES or EXCEPTIONS, by effect.
typedef enum { COQ_LIBRARY_OWN, COQ_LIBRARY_PUBLISHED } CoqLibrary;

typedef struct {
    CoqLibrary library;
    bool kernel_steps; // replay the kernel's steps, not the written ones
    bool keep_going;   // write the other theorems if the library cannot express some
    bool semantics;    // own library: add each theorem's corollary about ordinary functions
    bool require;      // own library: `Require` it instead of carrying it
} CoqOptions;

// Reports an error at each theorem that the library cannot express, and gives their number. If
// there are any it writes nothing, unless it is to keep going.
//
// Every theorem of the certificate must have kept its steps. `checked` is the theory that the
// certificate came from, checked with `keep_outlines`; without it only kernel steps can be written.
size_t coq_export(Context *context, const Certificate *certificate, const Checked *checked,
                  CoqOptions options, Output *output);

// Escapes if the statements alone show that the file would be past its limit. This is quick, while
// keeping the steps of such proofs is not.
void coq_refuse_huge_statements(Context *context, const Checked *checked);

#endif
