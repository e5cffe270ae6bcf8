// Some errors, such as those of encodings, belong to no parser and go to the thread's handlers.
#include "format/libxml/quiet.h"

static void ignore_message(void *argument, const char *format, ...) {
    (void)argument;
    (void)format;
}

void xml_quietly(Context *context, const Libxml *libxml, void (*body)(void *),
                 xmlStructuredErrorFunc handler, void *argument) {
    libxml->initialize();
    const xmlGenericErrorFunc generic = *libxml->generic_handler();
    void *generic_argument = *libxml->generic_argument();
    const xmlStructuredErrorFunc structured = *libxml->structured_handler();
    void *structured_argument = *libxml->structured_argument();
    libxml->set_generic_handler(NULL, ignore_message);
    libxml->set_structured_handler(argument, handler);
    const bool finished = context_shield(context, body, argument);
    libxml->reset_last_error();
    libxml->set_generic_handler(generic_argument, generic);
    libxml->set_structured_handler(structured_argument, structured);
    if (!finished)
        context_rethrow(context);
}
