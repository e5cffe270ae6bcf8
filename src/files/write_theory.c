// Writes a theory as YAML or JSON, through an emitter (io/emitter.h). The layout follows from the
// content alone: a declaration is short unless it has a doc, a dual name or comments that need its
// long form, and short lists stay on one line.
#include "files/theory_file.h"

#include "base/unicode.h"
#include "io/emitter.h"
#include "syntax/print.h"
#include "syntax/version.h"

#include <string.h>

// A list is put on one line if its items, with their commas, take no more than this.
enum { FLOW_WIDTH = 90 };
// Where phrases are wrapped at all, they are wrapped to this.
enum { PHRASE_WIDTH = 90 };

typedef struct {
    Emitter *emitter;
    Printer printer;
    bool keeps_comments;
    bool wraps_phrases;
} TheoryWriter;

static const Comments *comments_at(const TheoryWriter *writer, const Comments *comments,
                                   Field field) {
    while (comments && comments->field != field)
        comments = comments->next;
    return writer->keeps_comments ? comments : NULL;
}

static void write_comments(const TheoryWriter *writer, const Comments *comments, Field field) {
    comments = comments_at(writer, comments, field);
    if (comments)
        emit_comments(writer->emitter, comments->above, comments->beside);
}

// Whether more than blank lines stand at the key.
static bool has_remarks(const TheoryWriter *writer, const Header *header, Field field) {
    const Comments *comments = comments_at(writer, header->comments, field);
    return comments &&
           (comments->beside || (comments->above && strcmp(comments->above, COMMENT_GAP) != 0));
}

static void write_printed(const TheoryWriter *writer) {
    emit_text(writer->emitter, text_string(writer->printer.text));
    writer->printer.text->length = 0;
}

static void write_phrase(const TheoryWriter *writer) {
    Text *text = writer->printer.text;
    if (writer->wraps_phrases)
        wrap_phrase(text, PHRASE_WIDTH);
    emit_lines(writer->emitter, text_string(text));
    text->length = 0;
}

// Writes the key if it has content, or comments that would be lost without it. Returns whether the
// caller must now write the content.
static bool write_key(const TheoryWriter *writer, const Header *header, Field field,
                      bool has_content) {
    if (!has_content && !has_remarks(writer, header, field))
        return false;
    write_comments(writer, header->comments, field);
    emit_text(writer->emitter, field_key(writer->printer.effect, field));
    if (!has_content)
        emit_literal(writer->emitter, field == FIELD_CLOSED ? "false" : "");
    return has_content;
}

static void write_dual_and_doc(const TheoryWriter *writer, const Header *header) {
    if (write_key(writer, header, FIELD_DUAL, header->dual != NULL))
        emit_text(writer->emitter, header->dual->text);
    if (write_key(writer, header, FIELD_DOC, header->doc != NULL))
        emit_prose(writer->emitter, header->doc);
}

static bool needs_long_form(const TheoryWriter *writer, const Header *header) {
    for (const Comments *comments = header->comments; comments; comments = comments->next)
        if (comments->field != FIELD_ITEM && has_remarks(writer, header, comments->field))
            return true;
    return header->dual || header->doc;
}

static void write_name(const TheoryWriter *writer, const Header *header) {
    write_comments(writer, header->comments, FIELD_ITEM);
    emit_text(writer->emitter, header->name.symbol->text);
}

// Between these two goes a declaration's content.
static void begin_content(const TheoryWriter *writer, const Header *header, Field content) {
    if (!needs_long_form(writer, header))
        return;
    emit_mapping(writer->emitter, LAYOUT_BLOCK);
    write_dual_and_doc(writer, header);
    write_key(writer, header, content, true);
}

static void end_content(const TheoryWriter *writer, const Header *header) {
    if (needs_long_form(writer, header))
        emit_end(writer->emitter);
}

// Declares what has just been printed.
static void write_declaration(const TheoryWriter *writer, const Header *header, Field content) {
    write_name(writer, header);
    begin_content(writer, header, content);
    write_phrase(writer);
    end_content(writer, header);
}

// Adds what has just been printed to the width of a list, unless the item must have its own line.
static void measure(const TheoryWriter *writer, const Header *header, size_t *width) {
    Text *text = writer->printer.text;
    *width += utf8_count(text->bytes, text->length) + strlen(", ");
    text->length = 0;
    if (comments_at(writer, header->comments, FIELD_ITEM) || needs_long_form(writer, header))
        *width += FLOW_WIDTH;
}

static Layout layout_for(size_t width) {
    return width <= FLOW_WIDTH ? LAYOUT_FLOW : LAYOUT_BLOCK;
}

static void write_variables(const TheoryWriter *writer, const Theorem *theorem) {
    size_t width = 0;
    for (size_t i = 0; i < theorem->variable_count && width <= FLOW_WIDTH; i++) {
        const Variable *variable = &theorem->variables[i];
        text_printf(writer->printer.text, "%s: ", variable->header.name.symbol->text);
        put_variable(&writer->printer, variable);
        measure(writer, &variable->header, &width);
    }
    emit_mapping(writer->emitter, layout_for(width));
    for (size_t i = 0; i < theorem->variable_count; i++) {
        put_variable(&writer->printer, &theorem->variables[i]);
        write_declaration(writer, &theorem->variables[i].header, FIELD_TYPE);
    }
    emit_end(writer->emitter);
}

static void write_assumptions(const TheoryWriter *writer, const Theorem *theorem) {
    emit_mapping(writer->emitter, LAYOUT_BLOCK);
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        put_equation(&writer->printer, &theorem->assumptions[i].equation);
        write_declaration(writer, &theorem->assumptions[i].header, FIELD_CLAIM);
    }
    emit_end(writer->emitter);
}

static void write_chain(const TheoryWriter *writer, const WrittenStep *step) {
    emit_sequence(writer->emitter, LAYOUT_BLOCK);
    write_comments(writer, step->first_comments, FIELD_ITEM);
    put_expr(&writer->printer, step->first);
    write_phrase(writer);
    for (size_t i = 0; i < step->link_count; i++) {
        write_comments(writer, step->links[i].comments, FIELD_ITEM);
        put_link(&writer->printer, &step->links[i]);
        write_phrase(writer);
    }
    emit_end(writer->emitter);
}

static void write_step(const TheoryWriter *writer, const WrittenStep *step) {
    if (step->is_chain || step->link_count != 1) {
        write_name(writer, &step->header);
        begin_content(writer, &step->header, FIELD_CLAIM);
        write_chain(writer, step);
        end_content(writer, &step->header);
        return;
    }
    write_comments(writer, step->first_comments, FIELD_ITEM);
    write_comments(writer, step->links->comments, FIELD_ITEM);
    put_expr(&writer->printer, step->first);
    text_append_char(writer->printer.text, ' ');
    put_link(&writer->printer, step->links);
    write_declaration(writer, &step->header, FIELD_CLAIM);
}

static void write_proof(const TheoryWriter *writer, const Proof *proof) {
    if (proof->kind == PROOF_JUSTIFICATION) {
        print_justification(writer->printer.text, writer->printer.effect, &proof->justification);
        write_printed(writer);
    } else if (proof->kind == PROOF_CHAIN) {
        write_chain(writer, proof->steps);
    } else {
        emit_mapping(writer->emitter, LAYOUT_BLOCK);
        for (size_t i = 0; i < proof->step_count; i++)
            write_step(writer, &proof->steps[i]);
        emit_end(writer->emitter);
    }
}

static void write_theorem(const TheoryWriter *writer, const Theorem *theorem, bool is_axiom) {
    const Header *header = &theorem->header;
    const bool is_short = is_axiom && theorem->variable_count == 0 &&
                          theorem->assumption_count == 0 && !needs_long_form(writer, header);
    write_name(writer, header);
    if (!is_short) {
        emit_mapping(writer->emitter, LAYOUT_BLOCK);
        write_dual_and_doc(writer, header);
        if (write_key(writer, header, FIELD_FOR, theorem->variable_count > 0))
            write_variables(writer, theorem);
        if (write_key(writer, header, FIELD_ASSUME, theorem->assumption_count > 0))
            write_assumptions(writer, theorem);
        write_key(writer, header, FIELD_CLAIM, true);
    }
    put_equation(&writer->printer, &theorem->claim);
    write_phrase(writer);
    if (is_short)
        return;
    if (write_key(writer, header, FIELD_PROOF, theorem->proof.kind != PROOF_NONE))
        write_proof(writer, &theorem->proof);
    emit_end(writer->emitter);
}

// Prints an item of the imports, the types or the hierarchy, and gives its header.
static Header print_item(const TheoryWriter *writer, const Theory *theory, Field list,
                         size_t index) {
    if (list == FIELD_HIERARCHY) {
        put_ordering(&writer->printer, &theory->hierarchy.items[index]);
        return (Header){.comments = theory->hierarchy.items[index].comments};
    }
    const Header header = list == FIELD_TYPES
                              ? theory->types.items[index]
                              : (Header){.name = theory->imports.items[index].name,
                                         .comments = theory->imports.items[index].comments};
    text_append(writer->printer.text, header.name.symbol->text);
    return header;
}

static void write_list(const TheoryWriter *writer, const Theory *theory, Field list, size_t count) {
    if (!write_key(writer, &theory->header, list, count > 0))
        return;
    size_t width = 0;
    for (size_t i = 0; i < count && width <= FLOW_WIDTH; i++) {
        const Header header = print_item(writer, theory, list, i);
        measure(writer, &header, &width);
    }
    emit_sequence(writer->emitter, layout_for(width));
    for (size_t i = 0; i < count; i++) {
        const Header header = print_item(writer, theory, list, i);
        write_comments(writer, header.comments, FIELD_ITEM);
        if (!needs_long_form(writer, &header)) {
            write_printed(writer);
            continue;
        }
        emit_mapping(writer->emitter, LAYOUT_BLOCK);
        write_key(writer, &header, FIELD_TYPE, true);
        write_printed(writer);
        write_dual_and_doc(writer, &header);
        emit_end(writer->emitter);
    }
    emit_end(writer->emitter);
}

static void write_definition(const TheoryWriter *writer, const Definition *definition) {
    write_comments(writer, definition->header.comments, FIELD_ITEM);
    put_definition_head(&writer->printer, definition);
    write_printed(writer);
    begin_content(writer, &definition->header, FIELD_TERM);
    put_expr(&writer->printer, definition->body);
    write_phrase(writer);
    end_content(writer, &definition->header);
}

static void write_entry(const TheoryWriter *writer, const Theory *theory, Field section,
                        size_t index) {
    if (section == FIELD_NAMES) {
        put_type(&writer->printer, theory->names.items[index].value);
        write_declaration(writer, &theory->names.items[index].header, FIELD_TYPE);
    } else if (section == FIELD_OPERATIONS) {
        put_arrow(&writer->printer, &theory->operations.items[index].arrow);
        write_declaration(writer, &theory->operations.items[index].header, FIELD_TYPE);
    } else if (section == FIELD_DEFINITIONS) {
        write_definition(writer, &theory->definitions.items[index]);
    } else if (section == FIELD_AXIOMS) {
        write_theorem(writer, &theory->axioms.items[index], true);
    } else {
        write_theorem(writer, &theory->theorems.items[index], false);
    }
}

static void write_section(const TheoryWriter *writer, const Theory *theory, Field section,
                          size_t count) {
    if (!write_key(writer, &theory->header, section, count > 0))
        return;
    emit_mapping(writer->emitter, LAYOUT_BLOCK);
    for (size_t i = 0; i < count; i++)
        write_entry(writer, theory, section, i);
    emit_end(writer->emitter);
}

static void write_theory(const TheoryWriter *writer, const Theory *theory) {
    const Header *header = &theory->header;
    emit_mapping(writer->emitter, LAYOUT_BLOCK);
    write_comments(writer, header->comments, FIELD_ITEM);
    write_key(writer, header, FIELD_THEORY, true);
    emit_text(writer->emitter, header->name.symbol->text);
    write_key(writer, header, FIELD_EFFECT, true);
    emit_text(writer->emitter, word_text(theory->effect, WORD_EFFECT));
    if (write_key(writer, header, FIELD_FORMAT, theory->format_is_written))
        emit_number(writer->emitter, theory_format(writer->printer.text->context, theory));
    write_dual_and_doc(writer, header);
    if (write_key(writer, header, FIELD_CLOSED, theory->closed))
        emit_literal(writer->emitter, "true");
    write_list(writer, theory, FIELD_IMPORT, theory->imports.count);
    write_list(writer, theory, FIELD_TYPES, theory->types.count);
    write_section(writer, theory, FIELD_NAMES, theory->names.count);
    write_list(writer, theory, FIELD_HIERARCHY, theory->hierarchy.count);
    write_section(writer, theory, FIELD_OPERATIONS, theory->operations.count);
    write_section(writer, theory, FIELD_DEFINITIONS, theory->definitions.count);
    write_section(writer, theory, FIELD_AXIOMS, theory->axioms.count);
    write_section(writer, theory, FIELD_THEOREMS, theory->theorems.count);
    emit_end(writer->emitter);
    write_comments(writer, header->comments, FIELD_END);
    emitter_finish(writer->emitter);
    text_release(writer->printer.text);
}

void theory_write_yaml(Context *context, const Theory *theory, Output *output) {
    Text text = {.context = context};
    const Printer printer = {&text, theory->effect, theory->unicode_signs};
    write_theory(
        &(TheoryWriter){emitter_for_yaml(context, output), printer, true, theory->wraps_phrases},
        theory);
}

void theory_write_json(Context *context, const Theory *theory, Output *output) {
    Text text = {.context = context};
    const Printer printer = {.text = &text, .effect = theory->effect};
    warn_of_lost_comments(context, theory, "JSON");
    write_theory(&(TheoryWriter){emitter_for_json(context, output), printer, false, false}, theory);
}
