// The functions of libxml2 that Dualize calls, with the types that its headers give them. All calls
// go through this table, so that the command need not load libxml2 before it meets XML.
#ifndef DUALIZE_FORMAT_LIBXML_TABLE_H
#define DUALIZE_FORMAT_LIBXML_TABLE_H

#include "base/context.h"

#include <libxml/SAX2.h>
#include <libxml/chvalid.h>
#include <libxml/globals.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <libxml/xmlerror.h>
#include <libxml/xmlwriter.h>

#define LIBXML_FUNCTIONS(X)                                                                        \
    X(initialize, xmlInitParser)                                                                   \
    /* Errors. The four getters give the places of this thread's handlers. */                      \
    X(generic_handler, __xmlGenericError)                                                          \
    X(generic_argument, __xmlGenericErrorContext)                                                  \
    X(structured_handler, __xmlStructuredError)                                                    \
    X(structured_argument, __xmlStructuredErrorContext)                                            \
    X(set_generic_handler, xmlSetGenericErrorFunc)                                                 \
    X(set_structured_handler, xmlSetStructuredErrorFunc)                                           \
    X(reset_last_error, xmlResetLastError)                                                         \
    /* Characters. */                                                                              \
    X(is_character, xmlIsChar)                                                                     \
    X(is_base_character, xmlIsBaseChar)                                                            \
    X(is_ideographic, xmlIsIdeographic)                                                            \
    X(is_digit, xmlIsDigit)                                                                        \
    X(is_combining, xmlIsCombining)                                                                \
    X(is_extender, xmlIsExtender)                                                                  \
    /* Reading. */                                                                                 \
    X(new_parser, xmlCreateIOParserCtxt)                                                           \
    X(use_options, xmlCtxtUseOptions)                                                              \
    X(find_encoding, xmlFindCharEncodingHandler)                                                   \
    X(switch_to_encoding, xmlSwitchToEncoding)                                                     \
    X(parse_document, xmlParseDocument)                                                            \
    X(line_number, xmlSAX2GetLineNumber)                                                           \
    X(column_number, xmlSAX2GetColumnNumber)                                                       \
    X(free_enumeration, xmlFreeEnumeration)                                                        \
    X(free_document, xmlFreeDoc)                                                                   \
    X(free_parser, xmlFreeParserCtxt)                                                              \
    /* Writing. */                                                                                 \
    X(new_buffer, xmlOutputBufferCreateIO)                                                         \
    X(close_buffer, xmlOutputBufferClose)                                                          \
    X(new_writer, xmlNewTextWriter)                                                                \
    X(start_document, xmlTextWriterStartDocument)                                                  \
    X(write_doctype, xmlTextWriterWriteDTD)                                                        \
    X(start_element, xmlTextWriterStartElement)                                                    \
    X(write_attribute, xmlTextWriterWriteAttribute)                                                \
    X(write_text, xmlTextWriterWriteString)                                                        \
    X(write_raw, xmlTextWriterWriteRaw)                                                            \
    X(end_element, xmlTextWriterEndElement)                                                        \
    X(end_element_in_full, xmlTextWriterFullEndElement)                                            \
    X(end_document, xmlTextWriterEndDocument)                                                      \
    X(flush_writer, xmlTextWriterFlush)                                                            \
    X(free_writer, xmlFreeTextWriter)

typedef struct Libxml Libxml;
struct Libxml {
#define LIBXML_MEMBER(member, function)                                                            \
    __typeof__(function) *member; // NOLINT(bugprone-macro-parentheses)
    LIBXML_FUNCTIONS(LIBXML_MEMBER)
#undef LIBXML_MEMBER
};

// The table lasts as long as the context. Aborts when libxml2 cannot be loaded.
const Libxml *libxml_table(Context *context);

#endif
