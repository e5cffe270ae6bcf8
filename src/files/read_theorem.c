// Reads one axiom or theorem from its YAML or JSON nodes. The kind of a proof's node tells the kind
// of the proof: text is a justification, a list is a chain, and a mapping is steps.
#include "files/theory_reader.h"

#include <string.h>

static void read_variables(const FileReader *reader, const Node *node, Theorem *theorem) {
    const Node *mapping = node_expect(reader->context, node, NODE_MAPPING, "`for`");
    Variable *variables = NEW_ARRAY(reader->context, Variable, mapping->count);
    for (size_t i = 0; i < mapping->count; i++) {
        const FileEntry entry = entry_of(mapping, i);
        Header header = header_of(reader, entry.key);
        const Node *sort = read_content(reader, entry, FIELD_TYPE, &header);
        if (!is_given((FileEntry){NULL, sort}))
            fail(reader->context, header.name.position,
                 "`%s` lacks its sort: each variable has its own, as in `{X: type, Y: type}`",
                 header.name.symbol->text);
        variables[i] = parse_variable(reader->parser, phrase_at(reader, sort, "a variable's sort"));
        variables[i].header = header;
        if (variables[i].kind == VARIABLE_TYPE)
            check_type_header(reader, &header);
    }
    theorem->variables = variables;
    theorem->variable_count = mapping->count;
}

static void read_assumptions(const FileReader *reader, const Node *node, Theorem *theorem) {
    const Node *mapping = node_expect(reader->context, node, NODE_MAPPING, "`assume`");
    WrittenAssumption *assumptions = NEW_ARRAY(reader->context, WrittenAssumption, mapping->count);
    for (size_t i = 0; i < mapping->count; i++) {
        const FileEntry entry = entry_of(mapping, i);
        assumptions[i].header = header_of(reader, entry.key);
        const Node *claim = read_content(reader, entry, FIELD_CLAIM, &assumptions[i].header);
        assumptions[i].equation =
            parse_equation(reader->parser, phrase_at(reader, claim, "an assumption"));
    }
    theorem->assumptions = assumptions;
    theorem->assumption_count = mapping->count;
}

static WrittenStep read_chain(const FileReader *reader, const Node *list) {
    if (list->count < 2)
        fail(reader->context, list->position,
             "a chain is a term, followed by at least one item `== TERM by …` or `~ TERM by …`");
    WrittenStep step = {.is_chain = true, .link_count = list->count - 1};
    step.first = parse_term(reader->parser, phrase_at(reader, list->items, "a chain's first term"));
    step.first_comments = comments_of(reader, entry_of(list, 0), FIELD_ITEM, NULL);
    Link *links = NEW_ARRAY(reader->context, Link, step.link_count);
    for (size_t i = 0; i < step.link_count; i++) {
        const FileEntry item = entry_of(list, i + 1);
        links[i] = parse_link(reader->parser, phrase_at(reader, item.value, "a chain's link"));
        links[i].comments = comments_of(reader, item, FIELD_ITEM, NULL);
    }
    step.links = links;
    return step;
}

static WrittenStep read_step(const FileReader *reader, FileEntry entry) {
    Header header = header_of(reader, entry.key);
    const Node *content = read_content(reader, entry, FIELD_CLAIM, &header);
    WrittenStep step = content->kind == NODE_SEQUENCE
                           ? read_chain(reader, content)
                           : parse_step(reader->parser, phrase_at(reader, content, "a step"));
    step.header = header;
    return step;
}

static Justification read_justification(const FileReader *reader, const Node *node) {
    if (strstr(node->text, " by "))
        fail(reader->context, node->position,
             "a proof in one piece of text is a justification alone; give a step a label, as in "
             "`done: f == g by …`, and begin each item of a chain with `- `");
    return parse_justification(reader->parser, phrase_at(reader, node, "a proof"));
}

// `null` is a good name for a fact, so it does not count as nothing here.
static bool is_unwritten(const Node *proof) {
    return node_is_empty(proof) && proof->count < strlen("null");
}

static Proof read_proof(const FileReader *reader, const Node *node) {
    Proof proof = {.position = node->position};
    if (is_unwritten(node))
        return proof;
    if (node->kind == NODE_SCALAR) {
        proof.kind = PROOF_JUSTIFICATION;
        proof.justification = read_justification(reader, node);
        return proof;
    }
    proof.kind = node->kind == NODE_SEQUENCE ? PROOF_CHAIN : PROOF_STEPS;
    proof.step_count = proof.kind == PROOF_CHAIN ? 1 : node->count;
    WrittenStep *steps = NEW_ARRAY(reader->context, WrittenStep, proof.step_count);
    proof.steps = steps;
    if (proof.kind == PROOF_CHAIN) {
        steps[0] = read_chain(reader, node);
        steps[0].header.name.position = node->position;
        return proof;
    }
    for (size_t i = 0; i < node->count; i++)
        steps[i] = read_step(reader, entry_of(node, i));
    return proof;
}

Theorem read_theorem(const FileReader *reader, FileEntry entry, bool is_axiom) {
    static const Field ALLOWED[] = {FIELD_CLAIM, FIELD_PROOF, FIELD_FOR, FIELD_ASSUME,
                                    FIELD_DOC,   FIELD_DUAL,  FIELD_END};
    Theorem theorem = {.header = header_of(reader, entry.key)};
    Fields fields = {0};
    const Node *claim = read_declaration(reader, entry, ALLOWED, &fields, &theorem.header);
    if (fields.at[FIELD_FOR].value)
        read_variables(reader, fields.at[FIELD_FOR].value, &theorem);
    if (fields.at[FIELD_ASSUME].value)
        read_assumptions(reader, fields.at[FIELD_ASSUME].value, &theorem);
    theorem.claim = parse_equation(reader->parser, phrase_at(reader, claim, "a claim"));
    const FileEntry proof = fields.at[FIELD_PROOF];
    if (proof.key && is_axiom)
        fail(reader->context, proof.key->position,
             "an axiom has no proof; to prove `%s`, move it to `theorems`",
             theorem.header.name.symbol->text);
    theorem.proof = proof.key ? read_proof(reader, proof.value)
                              : (Proof){.position = theorem.header.name.position};
    return theorem;
}
