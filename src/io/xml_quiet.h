// Left to itself, libxml2 prints its errors on standard error. This keeps it from doing so.
#ifndef DUALIZE_IO_XML_QUIET_H
#define DUALIZE_IO_XML_QUIET_H

#include "base/context.h"

#include <libxml/xmlerror.h>
#include <libxml/xmlversion.h>

#if LIBXML_VERSION >= 21200
typedef const xmlError XmlError;
#else
typedef xmlError XmlError;
#endif

// Runs `body(argument)` while this thread's libxml2 errors go to `handler(argument, error)`.
// The host program's handlers are put back, also when the body escapes.
void xml_quietly(Context *context, void (*body)(void *), xmlStructuredErrorFunc handler,
                 void *argument);

#endif
