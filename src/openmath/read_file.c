// Reads the start of an OpenMath file, and hands each later item to the reader of its kind. A file
// is kind(version, heading(name, effect, open or closed), items…).
#include "openmath/reader.h"

static void read_kind(OmReader *reader, const Om *head) {
    const OmMeaning kind = om_meaning(reader, head);
    for (OmFormat *const *format = reader->formats; *format; format++)
        if ((*format)->kind == kind)
            reader->format = *format;
    if (reader->format)
        return;
    if (kind == OMS_THEORY)
        fail(reader->context, om_at(reader, head),
             "this is a theory, not a certificate: `check` checks it, and `export` makes its "
             "certificate");
    om_unexpected(reader, head, "the symbol `certificate` or `theory`");
}

static void read_version(const OmReader *reader, const Om *version) {
    if (om_number(reader, version) == 0 || version->number > reader->format->version)
        fail(reader->context, om_at(reader, version),
             "this %s has format version %u, but this Dualize reads only versions 1 to %u",
             om_spelling(reader->effect, reader->format->kind).name, version->number,
             reader->format->version);
}

static void read_heading(OmReader *reader, const Om *item) {
    OmHeading heading;
    item = om_strip(reader, item, reader->format->heading_keys, &heading.notes);
    const Om *const *arguments = om_open(reader, item, OMS_HEADING, 3, 3, "the `heading`").items;
    heading.name = om_theory_name(reader, arguments[0]);
    heading.position = om_at(reader, arguments[0]);
    if (arguments[1]->kind == OM_SYMBOL && arguments[1]->meanings[EFFECT_EXCEPTIONS] == OMS_EFFECT)
        reader->effect = EFFECT_EXCEPTIONS;
    if (om_meaning(reader, arguments[1]) != OMS_EFFECT)
        om_unexpected(reader, arguments[1], "`state` or `exceptions`");
    heading.closed = om_meaning(reader, arguments[2]) == OMS_CLOSED;
    if (!heading.closed && om_meaning(reader, arguments[2]) != OMS_OPEN)
        om_unexpected(reader, arguments[2], "`open` or `closed`");
    reader->format->begin(reader->format, reader, &heading);
}

enum { KIND_ITEM, VERSION_ITEM, HEADING_ITEM };

static void take_item(OmConsumer *consumer, const Om *item) {
    OmReader *reader = (OmReader *)consumer;
    focus_on(reader->context, om_at(reader, item));
    switch (reader->item_count++) {
    case KIND_ITEM:
        read_kind(reader, item);
        break;
    case VERSION_ITEM:
        read_version(reader, item);
        break;
    case HEADING_ITEM:
        read_heading(reader, item);
        break;
    default:
        reader->format->take(reader->format, item);
    }
}

OmFormat *om_read(Context *context, SourceId source, Input *input, OmFormat *const *formats) {
    OmReader reader = {.consumer = {.take = take_item},
                       .context = context,
                       .source = source,
                       .formats = formats,
                       .buffer = {.context = context}};
    om_parse(context, source, input, &reader.consumer);
    if (reader.item_count <= HEADING_ITEM)
        fail(context, (Position){source, 1, 1},
             "this OpenMath object has no heading, so it is no certificate or theory");
    table_release(context, &reader.texts);
    table_release(context, &reader.shapes);
    text_release(&reader.buffer);
    return reader.format;
}
