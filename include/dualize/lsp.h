// The language server, for a program that would offer it as `dualize lsp` does.
#ifndef DUALIZE_LSP_H
#define DUALIZE_LSP_H

#include "dualize.h"

#ifdef __cplusplus
extern "C" {
#endif

// Speaks the Language Server Protocol over two file descriptors, which are left open, until the
// editor says `exit` or goes away. It gives DUALIZE_OK if the editor asked for a shutdown first,
// and DUALIZE_UNPROVED if not: the protocol wants the exit statuses 0 and 1.
//
// To show a text that has no file, it writes one under $XDG_CACHE_HOME/dualize.
DUALIZE_API DualizeStatus dualize_lsp(int input, int output);

#ifdef __cplusplus
}
#endif

#endif
