// Swaps libxml2's error handlers for ours while it works. A parser's own handler is not enough:
// some errors, such as those of encodings, belong to no parser and go to the thread's handlers.
#include "io/xml_quiet.h"

#include <libxml/globals.h>
#include <libxml/parser.h>

static void ignore_message(void *argument, const char *format, ...) {
    (void)argument;
    (void)format;
}

void xml_quietly(Context *context, void (*body)(void *), xmlStructuredErrorFunc handler,
                 void *argument) {
    xmlInitParser();
    const xmlGenericErrorFunc generic = xmlGenericError;
    void *generic_argument = xmlGenericErrorContext;
    const xmlStructuredErrorFunc structured = xmlStructuredError;
    void *structured_argument = xmlStructuredErrorContext;
    xmlSetGenericErrorFunc(NULL, ignore_message);
    xmlSetStructuredErrorFunc(argument, handler);
    const bool finished = context_shield(context, body, argument);
    xmlResetLastError();
    xmlSetGenericErrorFunc(generic_argument, generic);
    xmlSetStructuredErrorFunc(structured_argument, structured);
    if (!finished)
        context_rethrow(context);
}
