// Adds pieces to the theory in an order in which each comes after what it needs. A theorem is tried
// in a little theory of just those needs, so that the time per lemma does not grow with the file.
#include "coq/read/development.h"

Piece *piece_new(Development *development, PieceKind kind) {
    Piece *piece = NEW(development->context, Piece);
    piece->kind = kind;
    return piece;
}

const Symbol *piece_name(const Piece *piece) {
    return piece->type.name.symbol; // every member of the union begins with its header
}

void piece_note_use(Context *context, PieceVector *uses, Piece *used) {
    for (size_t i = 0; i < uses->count; i++)
        if (uses->items[i] == used)
            return;
    PUSH(context, uses, used);
}

static uint64_t origin_key(const Piece *theorem, Space space, const Symbol *symbol) {
    return hash_mix(hash_pointer(0, theorem), key_of_pair(space, symbol->id));
}

void note_origin(Development *development, const Piece *theorem, Space space, const Symbol *symbol,
                 const char *code) {
    table_put(development->context, &development->origins, origin_key(theorem, space, symbol),
              code);
}

const char *origin_of(const Development *development, const Piece *theorem, Space space,
                      const Symbol *symbol) {
    return table_get(&development->origins, origin_key(theorem, space, symbol));
}

static void put(Context *context, Theory *theory, const Piece *piece, bool is_granted) {
    if (piece->kind == PIECE_TYPE)
        PUSH(context, &theory->types, piece->type);
    else if (piece->kind == PIECE_OPERATION)
        PUSH(context, &theory->operations, piece->operation);
    else if (piece->kind == PIECE_DEFINITION)
        PUSH(context, &theory->definitions, piece->definition);
    else if (piece->kind == PIECE_THEOREM && !is_granted)
        PUSH(context, &theory->theorems, piece->theorem);
    else {
        PUSH(context, &theory->axioms, piece->theorem);
        LAST(&theory->axioms).proof = (Proof){.kind = PROOF_NONE};
    }
}

void development_add_needs(Development *development, Piece *piece) {
    for (size_t i = 0; i < piece->uses.count; i++)
        development_add(development, piece->uses.items[i]);
    for (size_t i = 0; i < piece->cites.count; i++)
        development_add(development, piece->cites.items[i]);
}

void development_add(Development *development, Piece *piece) {
    if (piece->is_in_theory)
        return;
    piece->is_in_theory = true;
    development_add_needs(development, piece);
    put(development->context, development->theory, piece, false);
}

static void grant(Development *development, Theory *theory, const PieceVector *pieces) {
    for (size_t i = 0; i < pieces->count; i++) {
        Piece *piece = pieces->items[i];
        if (piece->visit == development->visits)
            continue;
        piece->visit = development->visits;
        grant(development, theory, &piece->uses);
        put(development->context, theory, piece, true);
    }
}

const Theory *development_excerpt(Development *development, const Piece *theorem) {
    Context *context = development->context;
    Theory *theory = NEW(context, Theory);
    theory->header = development->theory->header;
    theory->effect = development->theory->effect;
    development->visits++;
    grant(development, theory, &theorem->uses);
    grant(development, theory, &theorem->cites);
    PUSH(context, &theory->theorems, theorem->theorem);
    return theory;
}

const TheoremReport *development_try(Development *development, const Piece *theorem,
                                     bool only_states) {
    Context *context = development->context;
    const Theory *theory = development_excerpt(development, theorem);
    const size_t said = diagnostic_count(context);
    const Checked *checked =
        check_theory(context, theory, (CheckOptions){.statements_only = only_states});
    TheoremReport *report = NEW(context, TheoremReport);
    if (checked->reports.count > 0)
        *report = LAST(&checked->reports);
    if (checked->outcome == OUTCOME_MALFORMED && !report->failure)
        report->failure = diagnostic_at(context, said)->message;
    diagnostics_truncate(context, said);
    focus_on(context, development->position);
    return report;
}
