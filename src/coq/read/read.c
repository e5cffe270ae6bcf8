// Goes through the declarations of the file as coqc reaches them, lists each statement, and adds
// its theorems to the theory after whatever they cite.
#include "coq/read/read.h"

#include "coq/read/lemmas.h"

typedef struct {
    Development development;
    CoqContents contents;
    CoqListing *listing;
    AdmittedLemmas admitted;
    size_t next; // among the items
} CoqFileReader;

static void list_unread(CoqFileReader *reader, const CoqItem *item, const char *reason) {
    if (item->kind == ITEM_LEMMA)
        PUSH(reader->development.context, &reader->listing->statements,
             (CoqStatement){item->name, item->position, .reason = reason,
                            .is_unread = item->ending != ENDS_ABORTED});
}

static void list_part(CoqFileReader *reader, const CoqItem *item, const LemmaPart *part) {
    Development *development = &reader->development;
    CoqStatement entry = part->entry;
    entry.position = item->position;
    entry.is_axiom = item->kind == ITEM_AXIOM;
    for (size_t i = 0; i < part->cases.count; i++)
        if (part->cases.items[i].piece)
            development_add(development, part->cases.items[i].piece);
    entry.theorem_count = entry.is_assumed ? 0 : part->cases.count;
    entry.first_theorem = development->theory->theorems.count - entry.theorem_count;
    PUSH(development->context, &reader->listing->statements, entry);
}

// The theorems of one statement stand together, so all that they need goes in first.
static void list_lemma(CoqFileReader *reader, const CoqItem *item, const CoqLemma *lemma) {
    Development *development = &reader->development;
    for (size_t i = 0; i < lemma->parts.count; i++)
        for (size_t k = 0; k < lemma->parts.items[i].cases.count; k++) {
            Piece *piece = lemma->parts.items[i].cases.items[k].piece;
            if (piece)
                development_add_needs(development, piece);
            if (piece && piece->kind == PIECE_AXIOM)
                PUSH(development->context, &development->axioms, piece);
        }
    const size_t first = reader->listing->statements.count;
    for (size_t i = 0; i < lemma->parts.count; i++)
        list_part(reader, item, &lemma->parts.items[i]);
    listing_merge(development->context, reader->listing, first, item->name);
    if (item->ending == ENDS_ADMITTED)
        PUSH(development->context, &reader->admitted.lemmas,
             (AdmittedLemma){item, lemma, first, reader->listing->statements.count - first});
}

typedef struct {
    CicMachine *machine;
    CicGlobal *global;
    bool is_proposition;
} Sorting;

static void find_sort(void *argument) {
    Sorting *sorting = argument;
    CicMachine *machine = sorting->machine;
    sorting->is_proposition = cic_is_proposition(
        machine, cic_delay(machine, global_type(&machine->globals, sorting->global), NULL));
}

static void read_item(CoqFileReader *reader, const CoqItem *item, CicGlobal *global) {
    Development *development = &reader->development;
    CicMachine *machine = &development->machine;
    focus_on(development->context, development->position = item->position);
    machine->work = 0;
    Sorting sorting = {machine, global, true};
    if (item->kind != ITEM_LEMMA)
        cic_try(machine, find_sort, &sorting);
    if (!sorting.is_proposition)
        return;
    const CoqLemma *lemma = coq_lemma_of(development, global);
    bool is_listed = item->kind != ITEM_DEFINITION;
    for (size_t i = 0; i < lemma->parts.count; i++)
        is_listed |= !lemma->parts.items[i].entry.reason || lemma->parts.items[i].entry.is_unread;
    if (is_listed)
        list_lemma(reader, item, lemma);
    globals_clear_scratch(&machine->globals);
}

static CicGlobal *global_of(CoqFileReader *reader, const CoqItem *item) {
    Development *development = &reader->development;
    return item->ending == ENDS_ABORTED ? NULL
                                        : global_named(&development->machine.globals,
                                                       symbol_of(development->context, item->path));
}

// The file's own statements get the first choice of names.
static void introduce(CoqFileReader *reader, const CoqItem *item, CicGlobal *global) {
    Development *development = &reader->development;
    Context *context = development->context;
    table_put(context, &development->items, global->path->id, item);
    global->is_passing = global->kind == GLOBAL_OPAQUE;
    if (global->kind == GLOBAL_AXIOM && item->kind != ITEM_AXIOM)
        table_add(context, &development->families.admitted, symbol_of(context, global->name)->id);
    if (item->kind != ITEM_DEFINITION)
        table_put(context, &development->reserved, global->path->id,
                  spell_globally(context, &development->facts, item->name));
}

static void visit(void *data, Coqc *coqc, size_t pause) {
    CoqFileReader *reader = data;
    const CoqItem *items = reader->contents.items.items;
    globals_begin_pause(&reader->development.machine.globals, coqc);
    size_t end = reader->next;
    for (; end < reader->contents.items.count && items[end].pause == pause; end++) {
        CicGlobal *global = global_of(reader, &items[end]);
        if (global)
            introduce(reader, &items[end], global);
    }
    for (; reader->next < end; reader->next++) {
        const CoqItem *item = &items[reader->next];
        if (reader->development.is_for_filling && item->kind != ITEM_AXIOM &&
            item->ending != ENDS_ADMITTED)
            continue;
        CicGlobal *global = global_of(reader, item);
        if (global)
            read_item(reader, item, global);
        else
            list_unread(reader, item,
                        item->ending == ENDS_ABORTED
                            ? "its proof is aborted, so the file does not claim it"
                            : "Coq has no lemma of this name at the end of its module");
    }
}

static const AdmittedLemmas *read_file(Context *context, SourceId source, const CoqSetup *setup,
                                       bool is_for_filling) {
    CoqFileReader *reader = NEW(context, CoqFileReader);
    Development *development = &reader->development;
    *development = (Development){.context = context,
                                 .machine = {.context = context,
                                             .generation = 1,
                                             .globals = {.context = context,
                                                         .lasting.context = context,
                                                         .scratch.context = context}},
                                 .families.machine = &development->machine,
                                 .theory = theory_for_coq_file(context, source),
                                 .has_effect = setup->has_effect,
                                 .is_for_filling = is_for_filling};
    reader->contents = coq_contents(context, source, coqc_module_name(context, source));
    reader->listing = NEW(context, CoqListing);
    reader->listing->is_by_coq = true;
    development->theory->effect = setup->effect;
    development->theory->header.doc = reader->contents.doc;
    coqc_compile(context, setup,
                 (CoqcJob){source, reader->contents.pauses.items, reader->contents.pauses.count},
                 visit, reader);
    for (; reader->next < reader->contents.items.count; reader->next++)
        list_unread(reader, &reader->contents.items.items[reader->next],
                    "the end of its proof was not found");
    if (reader->listing->statements.count == 0)
        report(context, SEVERITY_WARNING, development->theory->header.name.position,
               is_for_filling ? "this Coq file admits no lemma" : "this Coq file states no lemma");
    arena_release(&development->machine.globals.scratch);
    arena_release(&development->machine.globals.lasting);
    reader->admitted.read = (ListedTheory){development->theory, reader->listing};
    reader->admitted.development = development;
    return &reader->admitted;
}

ListedTheory coq_read(Context *context, SourceId source, const CoqSetup *setup) {
    return read_file(context, source, setup, false)->read;
}

const AdmittedLemmas *coq_read_admitted(Context *context, SourceId source, const CoqSetup *setup) {
    return read_file(context, source, setup, true);
}
