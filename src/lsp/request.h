// The requests about one buffer that the server answers. Each function writes its result as one
// JSON value. It escapes when the parameters are wrong.
#ifndef DUALIZE_LSP_REQUEST_H
#define DUALIZE_LSP_REQUEST_H

#include "lsp/analysis.h"
#include "lsp/json.h"

// What the editor has said that it can do.
typedef struct {
    bool nests_symbols;
    bool shows_documents;
} EditorAbilities;

typedef struct {
    Context *context;
    const Node *params;
    EditorAbilities editor;
    Analysis analysis; // of the buffer, which is not read yet
    Emitter *result;
    const char *uri_to_show; // set to have the editor open a file
} EditorRequest;

#define DUAL_COMMAND "dualize.dual"

void answer_hover(EditorRequest *request);       // hover.c
void answer_definition(EditorRequest *request);  // navigation.c
void answer_outline(EditorRequest *request);     // navigation.c
void answer_completion(EditorRequest *request);  // completion.c
void answer_code_action(EditorRequest *request); // actions.c
void answer_dual(EditorRequest *request);        // actions.c

static inline size_t cursor_of(const EditorRequest *request) {
    return member_offset(request->context, &request->analysis.lines, request->params, "position");
}

#endif
