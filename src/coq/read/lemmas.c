// Makes theorems of a lemma: one for each of its conclusions, and for each way to identify its
// names that its premises allow. In Coq two names may be equal, while those of a theorem differ.
#include "coq/read/lemmas.h"

#include "base/text.h"

#include <stdlib.h>

typedef struct {
    Development *development;
    CicGlobal *global;
    const CoqItem *item; // NULL unless the file states it
    ConjunctPathVector conclusions;
    // The part at hand.
    ConjunctPath conclusion;
    LemmaPart *part;
    OpenStatement statement;
    CoqSequent sequent;
    Atom **names;
    size_t *same_as;
} LemmaReader;

static NamePlace place_of(const LemmaReader *reader, const Atom *name) {
    CicMachine *machine = &reader->development->machine;
    CicValue *value = cic_force(machine, name->value);
    NamePlace place = {SIZE_MAX, value->kind == VALUE_GLOBAL ? value->global : NULL,
                       reader->development->is_for_filling ? cic_text(machine, name->value, true)
                                                           : NULL};
    for (size_t i = 0; i < reader->statement.binders.count; i++)
        if (reader->statement.binders.items[i] == value)
            place.argument = i;
    return place;
}

// Reads the statement once, with all names different, to learn which there are.
static void find_names(LemmaReader *reader) {
    Development *development = reader->development;
    Arena *scratch = &development->machine.globals.scratch;
    read_sequent(&reader->sequent, &reader->statement, (Identification){0});
    if (reader->item || reader->sequent.reader.uses[effect_dual(development->theory->effect)])
        require_one_effect(&reader->sequent, &reader->statement);
    const AtomVector *atoms = &reader->sequent.reader.atoms;
    LemmaPart *part = reader->part;
    reader->names = ARENA_ARRAY(scratch, Atom *, atoms->count);
    reader->same_as = ARENA_ARRAY(scratch, size_t, atoms->count);
    for (size_t i = 0; i < atoms->count; i++)
        if (atoms->items[i]->role == ATOM_NAME && !atoms->items[i]->is_other)
            reader->names[part->name_count++] = atoms->items[i];
    qsort(reader->names, part->name_count, sizeof(Atom *), compare_atoms);
    part->names = NEW_ARRAY(development->context, NamePlace, part->name_count);
    for (size_t i = 0; i < part->name_count; i++)
        part->names[i] = place_of(reader, reader->names[i]);
    release_sequent(&reader->sequent);
}

static bool is_well_decorated_line(const SheetLine *line) {
    return is_well_decorated(line->says.left) && is_well_decorated(line->says.right);
}

static void require_decoration(LemmaReader *reader) {
    const ProofSheet *sheet = &reader->sequent.sheet;
    bool is_well = is_well_decorated_line(&sheet->claim);
    for (size_t i = 0; i < sheet->assumptions.count; i++)
        is_well &= is_well_decorated_line(sheet->assumptions.items[i]);
    if (is_well)
        return;
    const Effect effect = reader->development->theory->effect;
    const char *note = reader->sequent.note;
    reader->statement.is_outside = !note;
    cic_give_up(&reader->development->machine,
                "%s%sthe first part of a `%s` in it may be %s, and such a term has no meaning",
                note ? note : "", note ? "; " : "", word_text(effect, WORD_PAIR),
                level_with_article(effect, LEVEL_MODIFIER));
}

static void add_case(LemmaReader *reader) {
    Context *context = reader->development->context;
    LemmaPart *part = reader->part;
    if (part->cases.count == LIMIT_COQ_CASES)
        cic_give_up(&reader->development->machine,
                    "its names can be identified in more ways than the limit of %d; say with `<>` "
                    "which of them differ",
                    LIMIT_COQ_CASES);
    size_t *same_as = NEW_ARRAY(context, size_t, part->name_count);
    memcpy(same_as, reader->same_as, part->name_count * sizeof(size_t));
    LemmaCase one = {.same_as = same_as};
    require_decoration(reader);
    reader->development->has_effect = true;
    justify_case(&reader->sequent, &reader->statement, reader->global, &one, &part->entry);
    PUSH(context, &part->cases, one);
}

// Places the names from number `next` on: each apart from all before it, or with one of them.
static void identify_from(LemmaReader *reader, size_t next) {
    const size_t count = reader->part->name_count;
    if (next == count) {
        read_sequent(&reader->sequent, &reader->statement,
                     (Identification){reader->names, count, reader->same_as});
        if (!reader->sequent.is_impossible)
            add_case(reader);
        release_sequent(&reader->sequent);
        return;
    }
    for (size_t turn = 0; turn <= next; turn++) {
        const size_t first = turn == 0 ? next : turn - 1;
        reader->same_as[next] = first;
        if (first == next ||
            (reader->same_as[first] == first &&
             may_be_equal(&reader->statement, reader->names[first], reader->names[next])))
            identify_from(reader, next + 1);
    }
}

static void name_cases(const LemmaReader *reader) {
    Development *development = reader->development;
    Context *context = development->context;
    const LemmaPart *part = reader->part;
    const Symbol **names = NEW_ARRAY(context, const Symbol *, part->name_count);
    for (size_t i = 0; i < part->name_count; i++) {
        const char *name = cic_nickname(&development->machine, reader->names[i]->value);
        names[i] = spelling_of(context, name ? name : "i");
    }
    for (size_t i = 0; i < part->cases.count; i++) {
        const LemmaCase *one = &part->cases.items[i];
        if (!one->piece || (!reader->item && one->use != USE_CITED && one->use != USE_UNTRIED))
            continue;
        const CaseTitle title = case_title(context, names, one->same_as, part->name_count);
        const bool is_whole = part->cases.count == 1 && reader->conclusions.count == 1;
        const Symbol *name =
            is_whole ? table_get(&development->reserved, reader->global->path->id) : NULL;
        if (!name)
            name = spell_globally(context, &development->facts,
                                  string_printf(context, "%s%s", part->entry.name,
                                                part->cases.count > 1 ? title.suffix : ""));
        const char *doc = reader->item ? reader->item->doc : NULL;
        one->piece->theorem.header = (Header){.name = {name, development->position},
                                              .doc = title.doc && !is_whole ? title.doc : doc};
        if (development->is_for_filling && is_whole)
            note_origin(development, NULL, SPACE_FACT, name, reader->global->short_name);
    }
}

static void read_part(void *argument) {
    LemmaReader *reader = argument;
    open_statement_of(&reader->statement, reader->global, reader->conclusion);
    reader->part->family = reader->statement.family;
    if (reader->development->is_for_filling && reader->item)
        reader->part->intros = plan_intros(&reader->statement, reader->global, reader->item);
    find_names(reader);
    identify_from(reader, 0);
    if (reader->part->cases.count == 0) {
        reader->statement.is_outside = true;
        cic_give_up(&reader->development->machine, "its hypotheses contradict each other");
    }
    name_cases(reader);
}

// The first statement that has an effect gives it to the theory.
static LemmaPart part_of(LemmaReader *reader, const char *name) {
    Development *development = reader->development;
    for (bool is_first_try = true;; is_first_try = false) {
        LemmaPart part = {
            .turns = reader->conclusion.turns,
            .entry = {.name = name, .position = development->position, .is_translated = true}};
        reader->part = &part;
        reader->statement = (OpenStatement){.development = development};
        part.entry.reason = cic_try(&development->machine, read_part, reader);
        reader->part = NULL;
        release_sequent(&reader->sequent);
        RELEASE(development->context, &reader->statement.binders);
        RELEASE(development->context, &reader->statement.binder_counts);
        if (part.entry.reason) {
            part.cases.count = 0;
            part.entry.is_assumed = false;
            part.entry.is_unread = !reader->statement.is_outside;
        }
        if (!reader->statement.is_of_other_effect || development->has_effect || !is_first_try)
            return part;
        development->theory->effect = effect_dual(development->theory->effect);
        table_clear(development->context, &development->abbreviations);
        table_clear(development->context, &development->declared);
    }
}

static void list_conclusions(void *argument) {
    LemmaReader *reader = argument;
    find_conclusions(&reader->development->machine, reader->global, &reader->conclusions);
}

CoqLemma *coq_lemma_of(Development *development, CicGlobal *global) {
    Context *context = development->context;
    CicMachine *machine = &development->machine;
    CoqLemma *lemma = (CoqLemma *)table_get(&development->lemmas, global->path->id);
    if (lemma)
        return lemma;
    lemma = NEW(context, CoqLemma);
    table_put(context, &development->lemmas, global->path->id, lemma);
    LemmaReader reader = {.development = development,
                          .global = global,
                          .item = table_get(&development->items, global->path->id)};
    const char *name = reader.item ? reader.item->name : global->name;
    CicOracle *oracle = machine->oracle;
    const size_t work = machine->work;
    machine->work = 0;
    cic_set_oracle(machine, NULL);
    const char *reason = cic_try(machine, list_conclusions, &reader);
    if (reason)
        PUSH(context, &lemma->parts,
             (LemmaPart){
                 .entry = {name, development->position, .reason = reason, .is_unread = true}});
    for (size_t i = 0; !reason && i < reader.conclusions.count; i++) {
        reader.conclusion = reader.conclusions.items[i];
        const LemmaPart part =
            part_of(&reader, conjunct_name(context, name, i, reader.conclusions.count,
                                           reader.conclusion.direction));
        PUSH(context, &lemma->parts, part);
    }
    RELEASE(context, &reader.conclusions);
    machine->work = work;
    cic_set_oracle(machine, oracle);
    return lemma;
}

LemmaUse lemma_use(Development *development, LemmaCase *one) {
    if (one->use == USE_UNTRIED)
        one->use = development_try(development, one->piece, false)->failure ? USE_NONE : USE_CITED;
    return one->use;
}
