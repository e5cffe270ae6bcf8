// The methods of the protocol that the server knows.
#ifndef DUALIZE_LSP_METHODS_H
#define DUALIZE_LSP_METHODS_H

#include "lsp/session.h"

typedef struct {
    const char *name;
    bool is_request;
    void (*run)(Session *session, EditorRequest *request); // may be NULL
    void (*answer)(EditorRequest *request);                // about a buffer; may be NULL
} Method;

const Method *method_named(const char *name); // NULL if there is none
// Runs a method, which writes its result if it is a request. Escapes when that fails.
void method_run(const Method *method, Session *session, EditorRequest *request);

#endif
