// The declarations, types and terms of a certificate, through the constructors of core/. Nothing is
// inferred. Each function escapes when what it reads is malformed, ill-typed or ill-decorated.
#ifndef DUALIZE_VERIFY_READ_TERMS_H
#define DUALIZE_VERIFY_READ_TERMS_H

#include "core/signature.h"
#include "openmath/reader.h"

// Ready for use once `reader` and `signature` are set and the rest is zero.
typedef struct {
    OmReader *reader;
    Signature *signature;
    Table declared; // sorts and symbols -> types, names and operations
    Table bound;    // the same for the variables of the item at hand
    Table known;    // sorts and shared objects -> what they are, under that item's binder
    size_t depth;
    VECTOR(const Om *) spine; // the composites that are being read
} TermReader;

// Forgets the variables of an item, and with them what its shared objects meant.
void terms_end_item(TermReader *terms);

// False if the item is no declaration and no edge of the hierarchy.
bool terms_declare(TermReader *terms, const Om *item);
// A variable with its sort. It may hide no declaration, and no other variable, of any sort.
void terms_bind(TermReader *terms, Scope *scope, const Om *variable);

const Type *terms_type(TermReader *terms, const Om *object);
const Name *terms_name(TermReader *terms, const Om *object);
const Term *terms_term(TermReader *terms, const Om *object);
Equation terms_equation(TermReader *terms, const Om *object);

#endif
