// Reads a theory that was written as OpenMath. Each item of the file becomes a declaration, in
// their order. As with YAML, nothing is resolved here; but what a YAML mapping could not hold, such
// as one key twice, is refused.
#include "openmath/theory.h"

#include "base/unicode.h"
#include "openmath/read_syntax.h"
#include "openmath/written.h"
#include "syntax/version.h"

#include <string.h>

#define COMMENT_KEYS OM_KEY(OMS_COMMENTS)
#define HEADER_KEYS (OM_KEY(OMS_DOC) | OM_KEY(OMS_DUAL) | COMMENT_KEYS)

typedef struct {
    OmFormat format;
    Context *context;
    OmReader *reader;
    Theory *theory;
    Table declared; // the heads of items, with the symbols that they declared
    Table local;    // the same within one item
} TheoryReader;

static Field read_field(OmReader *reader, const Om *string) {
    const Symbol *name = om_text(reader, string);
    for (Field field = 0; (int)field < FIELD_COUNT; field++)
        if (strcmp(name->text, om_field_name(field)) == 0)
            return field;
    fail(reader->context, om_at(reader, string), "this names no place where a comment can stand");
}

// Anything that YAML takes for the end of a line would let a comment say more than it seems to.
static const char *read_comment_text(OmReader *reader, const Om *string, bool is_above) {
    const Symbol *text = om_text(reader, string);
    for (size_t at = 0, width = 0; at < text->length; at += width) {
        CodePoint code = 0;
        width = utf8_decode(text->text + at, text->length - at, &code);
        const bool is_mark = is_comment_mark(text->text[at]) && is_above &&
                             (at == 0 || text->text[at - 1] == '\n') &&
                             (at + 1 == text->length || text->text[at + 1] == '\n');
        const bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 ||
                                code == 0x2029 || code == 0xFFFE || code == 0xFFFF;
        if (is_control && code != '\t' && code != '\n' && !is_mark)
            fail(reader->context, om_at(reader, string),
                 "a comment cannot hold the character U+%04X", (unsigned)code);
    }
    return text->text;
}

static const Comments *read_comments(TheoryReader *self, const OmNotes *notes) {
    OmReader *reader = self->reader;
    const Om *list = om_noted(notes, OMS_COMMENTS);
    if (!list)
        return NULL;
    if (self->theory->first_comment.line == 0)
        self->theory->first_comment = om_at(reader, list);
    const OmArguments items = om_open(reader, list, OMS_LIST, 0, SIZE_MAX, "a `list` of comments");
    Comments *by_field[FIELD_COUNT] = {0};
    const Comments *first = NULL;
    const Comments **end = &first;
    for (size_t i = 0; i < items.count; i++) {
        const bool is_above = om_head(reader, items.items[i]) == OMS_ABOVE;
        const Om *const *arguments =
            om_open(reader, items.items[i], is_above ? OMS_ABOVE : OMS_BESIDE, 2, 2,
                    "`above` or `beside`")
                .items;
        const Field field = read_field(reader, arguments[0]);
        if (!by_field[field]) {
            *end = by_field[field] = NEW(self->context, Comments);
            by_field[field]->field = field;
            end = &by_field[field]->next;
        }
        const char **text = is_above ? &by_field[field]->above : &by_field[field]->beside;
        if (*text)
            fail(self->context, om_at(reader, items.items[i]), "two comments stand in one place");
        *text = read_comment_text(reader, arguments[1], is_above);
    }
    return first;
}

// The object without its comments, which are all the attributions that it may have.
static const Om *uncommented(TheoryReader *self, const Om *object, const Comments **comments) {
    OmNotes notes;
    object = om_strip(self->reader, object, COMMENT_KEYS, &notes);
    *comments = read_comments(self, &notes);
    return object;
}

typedef const Symbol *NameReader(OmReader *reader, const Om *object);

static Header header_of(TheoryReader *self, Identifier name, const OmNotes *notes,
                        NameReader *read_dual) {
    const Om *dual = om_noted(notes, OMS_DUAL);
    Header header = {.name = name, .dual = dual ? read_dual(self->reader, dual) : NULL};
    header.doc = om_optional_text(self->reader, om_noted(notes, OMS_DOC));
    header.comments = read_comments(self, notes);
    return header;
}

// A name that must be the only one so spelt in its section.
static Identifier new_name(TheoryReader *self, Table *taken, OmMeaning section, const Om *object,
                           NameReader *read) {
    const Identifier name = {read(self->reader, object), om_at(self->reader, object)};
    if (!table_add(self->context, taken, key_of_pair(section, name.symbol->id)))
        fail(self->context, name.position, "`%s` is declared twice", name.symbol->text);
    return name;
}

static const Om *unlabelled(TheoryReader *self, const Om *object, OmMeaning section,
                            Header *header) {
    OmNotes notes;
    object = om_strip(self->reader, object, HEADER_KEYS | OM_KEY(OMS_LABEL), &notes);
    const Om *label = om_required(self->reader, object, &notes, OMS_LABEL);
    *header =
        header_of(self, new_name(self, &self->local, section, label, om_label), &notes, om_label);
    return object;
}

static Link read_link(TheoryReader *self, const Om *object) {
    OmReader *reader = self->reader;
    Link link = {0};
    object = uncommented(self, object, &link.comments);
    const Om *const *arguments = om_open(reader, object, OMS_LINK, 3, 3, "a `link`").items;
    link.position = om_at(reader, object);
    link.strength = om_strength(reader, arguments[0], om_meaning(reader, arguments[0]));
    link.term = syntax_term(reader, arguments[1]);
    link.justification = syntax_justification(reader, arguments[2]);
    return link;
}

static void read_chain(TheoryReader *self, const Om *object, WrittenStep *step) {
    const OmArguments arguments = om_arguments(self->reader, object, 2, SIZE_MAX);
    step->is_chain = true;
    step->first =
        syntax_term(self->reader, uncommented(self, arguments.items[0], &step->first_comments));
    Link *links = NEW_ARRAY(self->context, Link, arguments.count - 1);
    for (size_t i = 1; i < arguments.count; i++)
        links[i - 1] = read_link(self, arguments.items[i]);
    step->links = links;
    step->link_count = arguments.count - 1;
}

static void read_step(TheoryReader *self, const Om *object, WrittenStep *step) {
    OmReader *reader = self->reader;
    object = unlabelled(self, object, OMS_STEPS, &step->header);
    if (om_head(reader, object) == OMS_CHAIN) {
        read_chain(self, object, step);
        return;
    }
    const Om *const *arguments = om_open(reader, object, OMS_JUSTIFIED, 2, 2, "a step").items;
    const WrittenEquation equation = syntax_equation(reader, arguments[0]);
    Link *link = NEW(self->context, Link);
    *link = (Link){equation.strength, equation.position, equation.right,
                   syntax_justification(reader, arguments[1]), NULL};
    step->first = equation.left;
    step->links = link;
    step->link_count = 1;
}

static Proof read_proof(TheoryReader *self, const Om *object) {
    OmReader *reader = self->reader;
    Proof proof = {.kind = PROOF_JUSTIFICATION, .position = om_at(reader, object)};
    WrittenStep *steps = NULL;
    if (om_head(reader, object) == OMS_CHAIN) {
        proof.kind = PROOF_CHAIN;
        proof.step_count = 1;
        steps = NEW(self->context, WrittenStep);
        steps->header.name.position = proof.position;
        read_chain(self, object, steps);
    } else if (om_head(reader, object) == OMS_STEPS) {
        const OmArguments arguments = om_arguments(reader, object, 1, SIZE_MAX);
        proof.kind = PROOF_STEPS;
        proof.step_count = arguments.count;
        steps = NEW_ARRAY(self->context, WrittenStep, arguments.count);
        for (size_t i = 0; i < arguments.count; i++)
            read_step(self, arguments.items[i], &steps[i]);
    } else {
        proof.justification = syntax_justification(reader, object);
    }
    proof.steps = steps;
    return proof;
}

static Variable read_variable(TheoryReader *self, const Om *object) {
    OmReader *reader = self->reader;
    OmNotes notes;
    object = om_strip(reader, object, HEADER_KEYS | OM_KEY(OMS_HAS_TYPE), &notes);
    const Om *sort = om_required(reader, object, &notes, OMS_HAS_TYPE);
    const bool is_type = om_meaning(reader, sort) == OMS_TYPE;
    const Identifier name = new_name(self, &self->local, OMS_FORALL, object,
                                     is_type ? om_type_identifier : om_identifier);
    Variable variable = {.header = header_of(self, name, &notes, om_label),
                         .kind = is_type ? VARIABLE_TYPE : VARIABLE_NAME};
    if (om_head(reader, sort) == OMS_NAME_OF) {
        variable.value = syntax_type(reader, om_exactly(reader, sort, 1)[0]);
    } else if (!is_type && om_meaning(reader, sort) != OMS_NAME) {
        variable.kind = VARIABLE_TERM;
        variable.arrow = syntax_arrow(reader, sort);
    }
    return variable;
}

static void read_proposition(TheoryReader *self, const Om *object, Theorem *theorem) {
    OmArguments given;
    const Om *claim = om_unimply(self->reader, object, &given);
    WrittenAssumption *assumptions = NEW_ARRAY(self->context, WrittenAssumption, given.count);
    for (size_t i = 0; i < given.count; i++)
        assumptions[i].equation = syntax_equation(
            self->reader, unlabelled(self, given.items[i], OMS_AND, &assumptions[i].header));
    theorem->assumptions = assumptions;
    theorem->assumption_count = given.count;
    theorem->claim = syntax_equation(self->reader, claim);
}

static Theorem read_fact(TheoryReader *self, Header header, const Om *object, bool may_have_proof) {
    OmArguments bound;
    const Om *body = om_unbind(self->reader, object, OMS_FORALL, &bound);
    Variable *variables = NEW_ARRAY(self->context, Variable, bound.count);
    for (size_t i = 0; i < bound.count; i++)
        variables[i] = read_variable(self, bound.items[i]);
    Theorem theorem = {.header = header, .variables = variables, .variable_count = bound.count};
    if (may_have_proof && om_head(self->reader, body) == OMS_JUSTIFIED) {
        const Om *const *arguments = om_exactly(self->reader, body, 2);
        read_proposition(self, arguments[0], &theorem);
        theorem.proof = read_proof(self, arguments[1]);
    } else {
        read_proposition(self, body, &theorem);
    }
    return theorem;
}

static Definition read_definition(TheoryReader *self, Header header, const Om *object) {
    OmArguments bound;
    const Om *body = om_unbind(self->reader, object, OMS_LAMBDA, &bound);
    Identifier *parameters = NEW_ARRAY(self->context, Identifier, bound.count);
    for (size_t i = 0; i < bound.count; i++)
        parameters[i] = (Identifier){om_identifier(self->reader, bound.items[i]),
                                     om_at(self->reader, bound.items[i])};
    return (Definition){header, parameters, bound.count, syntax_term(self->reader, body)};
}

static void read_declaration(TheoryReader *self, const Om *item) {
    OmReader *reader = self->reader;
    Theory *theory = self->theory;
    OmNotes notes;
    item = om_strip(reader, item, HEADER_KEYS, &notes);
    const OmMeaning head = om_head(reader, item);
    const bool is_fact = head == OMS_AXIOM || head == OMS_THEOREM;
    if (!is_fact && (head < OMS_DECLARE_TYPE || head > OMS_DEFINE))
        om_unexpected(reader, item, "a declaration, an axiom or a theorem");
    const bool is_type = head == OMS_DECLARE_TYPE;
    const Om *const *arguments = om_exactly(reader, item, is_type ? 1 : 2);
    NameReader *read_variable_name = is_type ? om_type_identifier : om_identifier;
    const Identifier name = new_name(self, &self->declared, head, arguments[0],
                                     is_fact ? om_label : read_variable_name);
    const Header header = header_of(self, name, &notes, om_label);
    if (is_type)
        PUSH(self->context, &theory->types, header);
    else if (head == OMS_DECLARE_NAME)
        PUSH(self->context, &theory->names,
             (NameDeclaration){header, syntax_type(reader, arguments[1])});
    else if (head == OMS_DECLARE_OPERATION)
        PUSH(self->context, &theory->operations,
             (OperationDeclaration){header, syntax_arrow(reader, arguments[1])});
    else if (head == OMS_DEFINE)
        PUSH(self->context, &theory->definitions, read_definition(self, header, arguments[1]));
    else if (head == OMS_AXIOM)
        PUSH(self->context, &theory->axioms, read_fact(self, header, arguments[1], false));
    else
        PUSH(self->context, &theory->theorems, read_fact(self, header, arguments[1], true));
}

static void read_import(TheoryReader *self, const Om *item) {
    Import import = {0};
    const Om *name = om_exactly(self->reader, uncommented(self, item, &import.comments), 1)[0];
    import.name = (Identifier){om_text(self->reader, name), om_at(self->reader, name)};
    if (import.name.symbol->length == 0)
        fail(self->context, import.name.position, "an import needs the name of a theory");
    PUSH(self->context, &self->theory->imports, import);
}

static void read_ordering(TheoryReader *self, const Om *item) {
    Ordering edge = {0};
    const Om *const *names = om_exactly(self->reader, uncommented(self, item, &edge.comments), 2);
    edge.lower = syntax_name(self->reader, names[0]);
    edge.upper = syntax_name(self->reader, names[1]);
    PUSH(self->context, &self->theory->hierarchy, edge);
}

static void take(OmFormat *format, const Om *item) {
    TheoryReader *self = (TheoryReader *)format;
    OmNotes notes;
    const OmMeaning head = om_head(self->reader, om_strip(self->reader, item, HEADER_KEYS, &notes));
    if (head == OMS_IMPORT)
        read_import(self, item);
    else if (head == OMS_BELOW)
        read_ordering(self, item);
    else
        read_declaration(self, item);
    table_clear(self->context, &self->local);
}

// Style has no meaning, so what is not known is passed over.
static void read_style(OmReader *reader, const Om *list, Theory *theory) {
    const OmArguments items = om_open(reader, list, OMS_LIST, 0, SIZE_MAX, "a `list` of strings");
    for (size_t i = 0; i < items.count; i++) {
        const char *text = om_text(reader, items.items[i])->text;
        theory->format_is_written |= strcmp(text, OM_STYLE_FORMAT) == 0;
        theory->wraps_phrases |= strcmp(text, OM_STYLE_WRAPPED) == 0;
        for (Sign sign = 0; sign < SIGN_COUNT; sign++)
            theory->unicode_signs.has[sign] |= strcmp(text, unicode_sign(sign)) == 0;
    }
}

static void begin(OmFormat *format, OmReader *reader, const OmHeading *heading) {
    TheoryReader *self = (TheoryReader *)format;
    self->reader = reader;
    self->theory = NEW(self->context, Theory);
    self->theory->effect = reader->effect;
    self->theory->closed = heading->closed;
    self->theory->header = header_of(self, (Identifier){heading->name, heading->position},
                                     &heading->notes, om_theory_name);
    if (om_noted(&heading->notes, OMS_STYLE))
        read_style(reader, om_noted(&heading->notes, OMS_STYLE), self->theory);
}

OmFormat *theory_reader_new(Context *context) {
    TheoryReader *self = NEW(context, TheoryReader);
    self->format =
        (OmFormat){OMS_THEORY, LATEST_THEORY_FORMAT, HEADER_KEYS | OM_KEY(OMS_STYLE), begin, take};
    self->context = context;
    return &self->format;
}

Theory *theory_reader_finish(OmFormat *reader) {
    TheoryReader *self = (TheoryReader *)reader;
    table_release(self->context, &self->declared);
    table_release(self->context, &self->local);
    return self->theory;
}
