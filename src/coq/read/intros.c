// A proof begins with the lemma's own binders, and the variables of its sections, in the context
// already. Coq prints no name for a hypothesis in a type, but `About` lists it under `Arguments`.
#include "coq/read/intros.h"

#include "base/text.h"
#include "base/unicode.h"
#include "coq/text.h"

#include <string.h>

typedef VECTOR(const char *) WordVector;

// NULL stands for an argument without a name.
static WordVector argument_names(CicMachine *machine, const CicGlobal *lemma) {
    static const char BETWEEN[] = " \n()[]{}!/&";
    WordVector names = {0};
    const char *at =
        strstr(coqc_ask(machine->globals.coqc, "About", lemma->path->text), "\nArguments ");
    if (!at)
        return names;
    at += strlen("\nArguments ");
    for (at += strcspn(at, " \n"); *at && !strchr(",:", *at) && (at[0] != '\n' || at[1] == ' ');) {
        const size_t length =
            *at == '%' ? 1 + strcspn(at + 1, BETWEEN) : strcspn(at, " \n()[]{}!/&%,:");
        if (length > 0 && *at != '%')
            PUSH(machine->context, &names,
                 length == 1 && *at == '_' ? NULL : string_copy(machine->context, at, length));
        at += length ? length : 1;
    }
    return names;
}

static const char *fresh_name(Context *context, Text *taken, const char *wanted, const char *stem) {
    for (size_t number = 1; !wanted || coq_is_listed(text_string(taken), wanted); number++)
        wanted = string_printf(context, "%s%zu", stem, number);
    text_printf(taken, "%s%s", taken->length ? " " : "", wanted);
    return wanted;
}

// The pattern that takes a conjunction apart; sequent.c names the parts alike.
static void append_pattern(CicMachine *machine, Text *text, Text *taken, const char *name,
                           CicValue *type) {
    type = cic_force(machine, type);
    if (!cic_conjunction(machine, type)) {
        text_append(text, name);
        text_printf(taken, " %s", name);
        return;
    }
    for (size_t i = 0; i < 2; i++) {
        text_append(text, i == 0 ? "[" : " ");
        append_pattern(machine, text, taken, string_printf(machine->context, "%s_%zu", name, i + 1),
                       cic_argument(type, i));
    }
    text_append(text, "]");
}

static const char *tactics_for(const OpenStatement *statement, size_t first, size_t end,
                               size_t introduced, Text *taken) {
    CicMachine *machine = &statement->development->machine;
    CicValue *const *binders = statement->binders.items;
    Text text = {.context = machine->context};
    for (size_t i = first > introduced ? first : introduced; i < end; i++)
        text_printf(&text, "%s %s%s", text.length ? "" : "intros", binders[i]->name->text,
                    i + 1 == end ? "." : "");
    for (size_t i = first; i < end; i++) {
        if (!cic_is_proposition(machine, binders[i]->left) ||
            !cic_conjunction(machine, cic_type_of(machine, binders[i])))
            continue;
        text_printf(&text, "%sdestruct %s as ", text.length ? " " : "", binders[i]->name->text);
        append_pattern(machine, &text, taken, binders[i]->name->text, binders[i]->left);
        text_append(&text, ".");
    }
    for (size_t i = 0; end == statement->binders.count && i < end; i++)
        if (binders[i]->right)
            text_printf(&text, "%stry subst %s.", text.length ? " " : "", binders[i]->name->text);
    return text_finish(&text);
}

CoqIntros plan_intros(OpenStatement *statement, CicGlobal *lemma, const CoqItem *item) {
    CicMachine *machine = &statement->development->machine;
    Context *context = machine->context;
    WordVector names = argument_names(machine, lemma);
    const size_t outermost = statement->binder_counts.items[0];
    size_t introduced = 0;
    for (size_t i = 0; i < names.count && i < outermost; i++)
        if (names.items[i] && coq_is_listed(item->context_words, names.items[i]))
            introduced = i + 1;
    Text taken = {.context = context};
    for (size_t i = 0; i < statement->binders.count; i++) {
        CicValue *binder = statement->binders.items[i];
        const char *wanted = i < outermost && i < names.count ? names.items[i] : NULL;
        wanted = wanted || !binder->name ? wanted : binder->name->text;
        binder->name = symbol_of(context, fresh_name(context, &taken, wanted, "H"));
    }
    RELEASE(context, &names);
    CoqIntros intros = {0};
    for (size_t i = 0; i < statement->binder_counts.count; i++) {
        const char *tactics =
            tactics_for(statement, i == 0 ? 0 : statement->binder_counts.items[i - 1],
                        statement->binder_counts.items[i], introduced, &taken);
        PUSH(context, &intros.tactics, tactics);
    }
    intros.taken = text_finish(&taken);
    return intros;
}
