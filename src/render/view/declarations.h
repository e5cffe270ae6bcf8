// The declarations of a theory and of its imports, in the order in which they are shown. Imported
// definitions that nothing shown uses are left out. The dual's declarations correspond one to one.
#ifndef DUALIZE_RENDER_VIEW_DECLARATIONS_H
#define DUALIZE_RENDER_VIEW_DECLARATIONS_H

#include "render/view/view.h"

typedef struct {
    const char *heading; // on the first of each sort, and NULL on the others
    const char *doc;     // may be NULL
    Formula formula;
} ShownDeclaration;

typedef VECTOR(ShownDeclaration) ShownDeclarations;

ShownDeclarations declarations_shown(TheoryView *view);

#endif
