// Writes values, states and exceptions as model files have them. Products associate to the left, so
// ((a, b), c) is shown as (a, b, c).
#include "model/show.h"

#include <inttypes.h>

const char *show_name(const Interpretation *interpretation, const Name *name) {
    const NameVector *variables = name->kind == NAME_DECLARED ? interpretation->variables : NULL;
    for (size_t i = 0; variables && i < variables->count; i++)
        if (variables->items[i]->symbol == name->symbol)
            return string_printf(interpretation->context, HIDDEN_PREFIX "%s", name->symbol->text);
    return name->symbol->text;
}

static void append_components(Text *text, const Value *value) {
    if (value->kind != VALUE_PAIR) {
        append_value(text, value);
        return;
    }
    append_components(text, value->first);
    text_append(text, ", ");
    append_value(text, value->second);
}

void append_applied(Text *text, const char *head, const Value *value) {
    text_printf(text, "%s(", head);
    if (value->kind != VALUE_UNIT)
        append_components(text, value);
    text_append_char(text, ')');
}

void append_value(Text *text, const Value *value) {
    switch (value->kind) {
    case VALUE_UNIT:
    case VALUE_PAIR:
        append_applied(text, "", value);
        break;
    case VALUE_ELEMENT:
        if (value->label)
            text_append(text, value->label->text);
        else
            text_printf(text, "%" PRId64, value->number);
        break;
    case VALUE_POINTER:
        text_append(text, "<pointer>");
        break;
    case VALUE_IN1:
    case VALUE_IN2:
        append_applied(text, value->kind == VALUE_IN1 ? "in1" : "in2", value->first);
        break;
    case VALUE_ANY:
        text_append_char(text, '_');
        break;
    }
}

static void append_locations(Text *text, const Interpretation *interpretation, State state,
                             const char *separator) {
    for (size_t place = 0; state && place < interpretation->names.count; place++) {
        if (!state[place])
            continue;
        text_printf(text, "%s%s = ", separator,
                    show_name(interpretation, interpretation->names.items[place]));
        append_value(text, state[place]);
        separator = ", ";
    }
}

void append_state(Text *text, const Interpretation *interpretation, State state) {
    append_locations(text, interpretation, state, "");
}

void append_datum(Text *text, const Interpretation *interpretation, Datum datum) {
    if (datum.raised) {
        text_append(text, "raise ");
        append_applied(text, show_name(interpretation, datum.raised), datum.value);
        return;
    }
    append_value(text, datum.value);
    append_locations(text, interpretation, datum.state, " with ");
}

static void append_call(Text *text, const Interpretation *interpretation, const Event *event) {
    if (event->argument.raised) {
        text_printf(text, "%s(", event->operation->symbol->text);
        append_datum(text, interpretation, event->argument);
        text_append_char(text, ')');
    } else {
        append_applied(text, event->operation->symbol->text, event->argument.value);
    }
    if (!event->result.raised) {
        text_append(text, " = ");
        append_value(text, event->result.value);
    }
}

static const char *event_name(EventKind kind) {
    static const char *const names[] = {
        [EVENT_LOOKUP] = "lookup", [EVENT_UPDATE] = "update", [EVENT_RESTORE] = "restore",
        [EVENT_RAISE] = "raise",   [EVENT_CATCH] = "catch",   [EVENT_CALL] = "call"};
    return names[kind];
}

void append_event(Text *text, const Interpretation *interpretation, const Event *event) {
    text_printf(text, "%s ", event_name(event->kind));
    if (event->kind == EVENT_CALL) {
        append_call(text, interpretation, event);
        return;
    }
    if (event->kind == EVENT_RAISE || event->kind == EVENT_CATCH) {
        append_applied(text, show_name(interpretation, event->name), event->value);
    } else {
        text_printf(text, "%s %s ", show_name(interpretation, event->name),
                    event->kind == EVENT_LOOKUP ? "=" : ":=");
        append_value(text, event->value);
    }
    if (event->handler && event->handler != event->name)
        text_printf(text, " as %s", show_name(interpretation, event->handler));
    if (event->operation)
        text_printf(text, " in %s", event->operation->symbol->text);
}

const char *show_value(Context *context, const Value *value) {
    Text text = {.context = context};
    append_value(&text, value);
    return text_finish(&text);
}

const char *show_datum(const Interpretation *interpretation, Datum datum) {
    Text text = {.context = interpretation->context};
    append_datum(&text, interpretation, datum);
    return text_finish(&text);
}

const char *show_function(const Model *model, const Function *function) {
    if (function->operation)
        return function->operation->symbol->text;
    return string_printf(model->meaning.context, "%s(%s, %s)",
                         word_text(model->meaning.effect, WORD_VIEW), function->lower->symbol->text,
                         function->upper->symbol->text);
}
