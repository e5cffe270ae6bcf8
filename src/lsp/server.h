// The language server, which checks theories as they are typed in an editor.
#ifndef DUALIZE_LSP_SERVER_H
#define DUALIZE_LSP_SERVER_H

#include "base/context.h"

typedef enum { SERVED_TO_SHUTDOWN, SERVED_UNTIL_CUT_OFF, SERVED_UNTIL_OUT_OF_MEMORY } ServerEnd;

// Serves one editor over two file descriptors, until it says `exit` or goes away.
ServerEnd lsp_serve(int input, int output);

#endif
