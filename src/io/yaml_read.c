// Reads a YAML file into a document's nodes, with their comments, from libyaml's events. An alias
// shares the items of its anchor, but is charged their size, its *weight*, so that no later stage
// can be made to do much more work than the file's size suggests.
#include "base/table.h"
#include "io/document_builder.h"
#include "io/yaml_text.h"

#include <string.h>

enum {
    NODE_WEIGHT = 16,
    // The text is mended (see yaml_mend.c) and read again at least so often, and for so many bytes.
    FEWEST_MENDINGS = 4,
    MENDED_BYTES = 16 * 1024 * 1024,
};

typedef struct {
    Node node;
    size_t weight;
    size_t height;
} Anchor;

typedef struct {
    const Symbol *anchor; // may be NULL
    size_t weight_before;
    size_t height; // of its highest item
    bool is_flow;
    bool is_ordered_map; // `!!omap`: a mapping, written as a list of its entries
} Collection;

typedef struct {
    DocumentBuilder *builder;
    const JsonFault *json_fault;
    YamlEvents events;
    YamlCursor cursor;
    CommentScanner comments;
    VECTOR(Collection) open;
    Table anchors;
    bool has_content;
    size_t weight;    // of all nodes so far
    size_t expansion; // the part of it that aliases added
    bool may_mend;
    Text mended; // if not empty, what to read instead
} YamlReader;

static const Symbol *anchor_symbol(const YamlReader *reader, const yaml_char_t *name) {
    return name ? symbol_of(reader->builder->context, (const char *)name) : NULL;
}

static void check_properties(const YamlReader *reader, const yaml_char_t *anchor,
                             const yaml_char_t *tag) {
    yaml_check_properties(reader->builder->context, &reader->cursor, anchor, tag);
}

// Accounts for the node on top of the stack.
static void complete(YamlReader *reader, const Symbol *name, size_t weight, size_t height) {
    DocumentBuilder *builder = reader->builder;
    if (reader->open.count > 0 && LAST(&reader->open).height < height)
        LAST(&reader->open).height = height;
    if (!name)
        return;
    Anchor *anchor = ARENA_NEW(&builder->document->arena, Anchor);
    *anchor = (Anchor){LAST(&builder->nodes), weight, height};
    if (anchor->node.extras)
        *builder_extras(builder, &anchor->node) =
            (NodeExtras){.shifts = LAST(&builder->nodes).extras->shifts};
    table_put(builder->context, &reader->anchors, name->id, anchor);
}

// An alias repeats the comments inside its anchor, so they weigh too.
static const char *weighed(YamlReader *reader, const char *comment) {
    reader->weight += comment ? strlen(comment) : 0;
    return comment;
}

static void attach_comments(YamlReader *reader, Node *scalar) {
    if (node_is_merge_key(scalar))
        return; // it will vanish, so its comments wait for the next scalar
    if (!reader->has_content)
        reader->builder->document->first_lines = comments_take_above(&reader->comments);
    reader->has_content = true;
    const char *above = comments_take_above(&reader->comments);
    const char *beside = comments_take_beside(&reader->comments);
    if (above || beside) {
        NodeExtras *extras = builder_extras(reader->builder, scalar);
        extras->above = weighed(reader, above);
        extras->beside = weighed(reader, beside);
    }
}

// A comment after `key: […]` or `key: *alias` belongs to the key.
static void attach_comment_to_key(YamlReader *reader) {
    DocumentBuilder *builder = reader->builder;
    if (builder->open.count == 0)
        return;
    const size_t parent = LAST(&builder->open);
    const size_t item_count = builder->nodes.count - parent - 1;
    Node *key = &LAST(&builder->nodes) - 1;
    if (builder->nodes.items[parent].kind != NODE_MAPPING || item_count % 2 != 0 ||
        node_is_merge_key(key) || (key->extras && key->extras->beside))
        return;
    const char *beside = comments_take_beside(&reader->comments);
    if (beside)
        builder_extras(builder, key)->beside = weighed(reader, beside);
}

static size_t end_of_event(const YamlReader *reader) {
    YamlCursor end = reader->cursor;
    cursor_move_to(&end, reader->events.event.end_mark);
    return end.offset;
}

static Node *add_scalar(YamlReader *reader, size_t start, size_t end, Quoting quoting) {
    const yaml_event_t *event = &reader->events.event;
    YamlCursor *cursor = &reader->cursor;
    cursor_move_to_offset(cursor, start);
    Bytes value = {(const char *)event->data.scalar.value, event->data.scalar.length};
    if (quoting == QUOTING_NONE && strcmp(value.bytes, QUESTION_MARK_STAND_IN) == 0)
        value = (Bytes){"?", 1};
    const Spelt spelt = {{cursor->text.bytes + start, end - start}, cursor->position, quoting};
    const yaml_char_t *tag = event->data.scalar.tag;
    const bool is_plain = tag ? yaml_tag_is(tag, "merge") || yaml_tag_is(tag, "null")
                              : event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    return builder_add_scalar(reader->builder, value, spelt, is_plain);
}

// Its comment stands after the `|` or `>`, and the blank lines after it belong to what follows.
static void read_block_scalar(YamlReader *reader, size_t start, size_t end) {
    const char *text = reader->cursor.text.bytes;
    const size_t line_end = start + strcspn(text + start, "\n");
    const size_t body = line_end < end ? line_end : end;
    comments_pass(&reader->comments, start, start + strspn(text + start, "|>+-0123456789"));
    attach_comments(reader, add_scalar(reader, body, end, QUOTING_NONE));
    while (end > body && (text[end - 1] == ' ' || text[end - 1] == '\n'))
        end--;
    comments_pass(&reader->comments, 0, end);
}

static void read_scalar(YamlReader *reader) {
    const yaml_event_t *event = &reader->events.event;
    const yaml_scalar_style_t style = event->data.scalar.style;
    check_properties(reader, event->data.scalar.anchor, event->data.scalar.tag);
    size_t start = reader->cursor.offset;
    const size_t end = end_of_event(reader);
    if (event->data.scalar.anchor || event->data.scalar.tag)
        start = yaml_after_properties(reader->cursor.text.bytes, start, end);
    if (style == YAML_LITERAL_SCALAR_STYLE || style == YAML_FOLDED_SCALAR_STYLE) {
        read_block_scalar(reader, start, end);
    } else if (style != YAML_PLAIN_SCALAR_STYLE && end - start >= 2) {
        const bool is_single = style == YAML_SINGLE_QUOTED_SCALAR_STYLE;
        comments_pass(&reader->comments, start, end);
        attach_comments(reader, add_scalar(reader, start + 1, end - 1,
                                           is_single ? QUOTING_SINGLE : QUOTING_DOUBLE));
    } else {
        Node *scalar = add_scalar(reader, start, end, QUOTING_NONE);
        if (reader->open.count > 0 && LAST(&reader->open).is_flow)
            refuse_split_term(reader->builder->context, &reader->cursor, scalar->text, end);
        if (scalar->count > 0) {
            comments_pass(&reader->comments, start, end);
            attach_comments(reader, scalar);
        }
    }
    const size_t weight = NODE_WEIGHT + event->data.scalar.length;
    reader->weight += weight;
    complete(reader, anchor_symbol(reader, event->data.scalar.anchor), weight, 0);
}

static void read_alias(YamlReader *reader) {
    DocumentBuilder *builder = reader->builder;
    const Position position = reader->cursor.position;
    const Symbol *name =
        symbol_of(builder->context, (const char *)reader->events.event.data.alias.anchor);
    const Anchor *anchor = table_get(&reader->anchors, name->id);
    if (!anchor)
        fail(builder->context, position,
             "`*%s` is an alias, but nothing complete before it has the anchor `&%s`; if it is "
             "text, put it in quotes",
             name->text, name->text);
    reader->weight += anchor->weight;
    reader->expansion += anchor->weight;
    if (reader->expansion > LIMIT_ALIAS_EXPANSION)
        fail(builder->context, position, "aliases expand this file past the limit of %d MiB",
             LIMIT_ALIAS_EXPANSION / (1024 * 1024));
    builder_require_room(builder, anchor->height, position);
    comments_pass(&reader->comments, reader->cursor.offset, end_of_event(reader));
    Node *node = builder_add(builder, anchor->node);
    if (node->kind == NODE_SCALAR)
        attach_comments(reader, node);
    else
        attach_comment_to_key(reader);
    complete(reader, NULL, anchor->weight, anchor->height);
}

static void open_collection(YamlReader *reader) {
    const yaml_event_t *event = &reader->events.event;
    const bool is_mapping = event->type == YAML_MAPPING_START_EVENT;
    Collection collection = {.weight_before = reader->weight};
    if (is_mapping) {
        check_properties(reader, event->data.mapping_start.anchor, event->data.mapping_start.tag);
        collection.anchor = anchor_symbol(reader, event->data.mapping_start.anchor);
        collection.is_flow = event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    } else {
        check_properties(reader, event->data.sequence_start.anchor, event->data.sequence_start.tag);
        collection.anchor = anchor_symbol(reader, event->data.sequence_start.anchor);
        collection.is_flow = event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
        collection.is_ordered_map = yaml_tag_is(event->data.sequence_start.tag, "omap");
    }
    builder_open(reader->builder, is_mapping ? NODE_MAPPING : NODE_SEQUENCE,
                 reader->cursor.position);
    PUSH(reader->builder->context, &reader->open, collection);
    reader->weight += NODE_WEIGHT;
}

static void close_collection(YamlReader *reader) {
    const Collection collection = POP(&reader->open);
    builder_close(reader->builder);
    if (collection.is_ordered_map)
        builder_join_mappings(reader->builder);
    if (collection.is_flow) {
        comments_pass(&reader->comments, reader->cursor.offset, end_of_event(reader));
        attach_comment_to_key(reader);
    }
    complete(reader, collection.anchor, reader->weight - collection.weight_before,
             collection.height + 1);
}

static void next_event(YamlReader *reader) {
    DocumentBuilder *builder = reader->builder;
    if (yaml_events_next(&reader->events)) {
        cursor_move_to(&reader->cursor, reader->events.event.start_mark);
        return;
    }
    const YamlFault fault =
        yaml_fault(builder->context, &reader->events.parser, reader->cursor.text, builder->source);
    if (reader->may_mend && yaml_mend(&fault, &reader->mended))
        context_escape(builder->context);
    blame_odd_line_end(builder->context, &fault);
    if (reader->json_fault)
        fail_on_json(builder, reader->json_fault);
    fail_on_yaml(builder->context, &fault);
}

// Documents without content, as a last `---` makes one, do not count.
static void begin_document(YamlReader *reader) {
    const Position position = reader->cursor.position;
    const yaml_event_t *event = &reader->events.event;
    next_event(reader);
    if (event->type == YAML_SCALAR_EVENT && event->data.scalar.length == 0)
        next_event(reader);
    else if (reader->builder->nodes.count > 0)
        fail(reader->builder->context, position,
             "a second document begins here, but a file holds only one; remove the `---`, or move "
             "the rest to a file of its own and `import` it");
}

static void read_events(void *argument) {
    YamlReader *reader = argument;
    do {
        next_event(reader);
        if (reader->events.event.type == YAML_DOCUMENT_START_EVENT)
            begin_document(reader);
        const yaml_event_type_t type = reader->events.event.type;
        if (type == YAML_SCALAR_EVENT)
            read_scalar(reader);
        else if (type == YAML_ALIAS_EVENT)
            read_alias(reader);
        else if (type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT)
            open_collection(reader);
        else if (type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT)
            close_collection(reader);
    } while (reader->events.event.type != YAML_STREAM_END_EVENT);
}

static Position position_of(const YamlReader *reader, const char *place) {
    YamlCursor cursor = {.text = reader->cursor.text, .position = {reader->builder->source, 1, 1}};
    cursor_move_to_offset(&cursor, (size_t)(place - cursor.text.bytes));
    return cursor.position;
}

static void finish_comments(YamlReader *reader) {
    Document *document = reader->builder->document;
    const Bytes text = reader->cursor.text;
    comments_pass(&reader->comments, text.length, 0);
    document->last_lines = comments_take_above(&reader->comments);
    if (reader->comments.broken)
        fail_on_odd_line_end(reader->builder->context, text, reader->builder->source,
                             reader->comments.broken);
    if (reader->comments.first)
        document->first_comment = position_of(reader, reader->comments.first);
}

static void read_text(void *argument) {
    YamlReader *reader = argument;
    yaml_events_run(reader->builder->context, &reader->events, reader->cursor.text, read_events,
                    reader);
    finish_comments(reader);
}

void build_from_yaml(DocumentBuilder *builder, const JsonFault *json_fault) {
    Context *context = builder->context;
    const Source *source = source_get(context, builder->source);
    Bytes text = with_plain_spaces(context, (Bytes){source->text, source->length});
    Text mended = {.context = context};
    for (size_t count = 0;; count++) {
        builder->nodes.count = builder->open.count = 0;
        arena_reset(&builder->document->arena);
        YamlReader reader = {.builder = builder,
                             .json_fault = json_fault,
                             .cursor = cursor_at_start(text, builder->source),
                             .comments = {.text = text.bytes, .lines.context = context},
                             .may_mend =
                                 count < FEWEST_MENDINGS || count * text.length < MENDED_BYTES,
                             .mended.context = context};
        const bool is_read = context_try(context, read_text, &reader);
        text_release(&reader.comments.lines);
        RELEASE(context, &reader.open);
        table_release(context, &reader.anchors);
        text_release(&mended);
        if (is_read)
            return;
        if (reader.mended.length == 0)
            context_escape(context);
        mended = reader.mended;
        text = (Bytes){text_string(&mended), mended.length};
    }
}
