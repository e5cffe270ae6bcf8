// The public entry to the language server. It needs no handle, since the server keeps its own
// theories.
#include "dualize/lsp.h"

#include "lsp/server.h"

DualizeStatus dualize_lsp(int input, int output) {
    static const DualizeStatus STATUSES[] = {[SERVED_TO_SHUTDOWN] = DUALIZE_OK,
                                             [SERVED_UNTIL_CUT_OFF] = DUALIZE_UNPROVED,
                                             [SERVED_UNTIL_OUT_OF_MEMORY] = DUALIZE_OUT_OF_MEMORY};
    return STATUSES[lsp_serve(input, output)];
}
