// Writes a model so that model_read.c reads it back. A section with nothing in it is left out.
#include "files/model_file.h"

#include "io/emitter.h"
#include "model/show.h"
#include "syntax/print.h"

#include <string.h>

typedef struct {
    Model *model;
    Emitter *emitter;
    Text text;
    const char *pending_key; // of a section that is not yet begun
    Layout layout;
    Table hiding; // the symbols of the variables of the section in hand
} ModelWriter;

static void begin_section(ModelWriter *writer, const char *key, Layout layout) {
    writer->pending_key = key;
    writer->layout = layout;
}

static void write_key(ModelWriter *writer, const char *key) {
    if (writer->pending_key) {
        emit_text(writer->emitter, writer->pending_key);
        emit_mapping(writer->emitter, writer->layout);
        writer->pending_key = NULL;
    }
    emit_text(writer->emitter, key);
}

static void end_section(ModelWriter *writer) {
    if (!writer->pending_key)
        emit_end(writer->emitter);
    writer->pending_key = NULL;
}

static void write_datum(ModelWriter *writer, Datum datum) {
    writer->text.length = 0;
    append_datum(&writer->text, &writer->model->meaning, datum);
    const char *text = text_string(&writer->text);
    const bool is_number = datum.value->kind == VALUE_ELEMENT && !datum.value->label &&
                           strspn(text, "0123456789") == writer->text.length;
    (is_number ? emit_literal : emit_text)(writer->emitter, text);
}

static void write_set(ModelWriter *writer, const Type *type) {
    Model *model = writer->model;
    const uint32_t size = model_size(model, type);
    if (size == 0 || !model_element(model, &model->arena, type, 0)->label) {
        emit_number(writer->emitter, size);
        return;
    }
    emit_sequence(writer->emitter, LAYOUT_FLOW);
    for (uint32_t i = 0; i < size; i++)
        write_datum(writer, (Datum){.value = model_element(model, &model->arena, type, i)});
    emit_end(writer->emitter);
}

static void note_variable(ModelWriter *writer, const Symbol *symbol) {
    table_add(writer->text.context, &writer->hiding, symbol->id);
}

static const char *key_of(const ModelWriter *writer, const Symbol *symbol, const Scope *scope) {
    if (scope || !table_has(&writer->hiding, symbol->id))
        return symbol->text;
    return string_printf(writer->text.context, HIDDEN_PREFIX "%s", symbol->text);
}

static void write_types(ModelWriter *writer, const TypeVector *types) {
    for (size_t i = 0; i < types->count; i++) {
        if (model_resolve(writer->model, types->items[i]) != types->items[i])
            continue; // a name variable's binding says what it is
        write_key(writer, key_of(writer, types->items[i]->symbol, types->items[i]->scope));
        write_set(writer, types->items[i]);
    }
}

static void write_all_types(ModelWriter *writer, const TypeVector *declared,
                            const TypeVector *variables) {
    for (size_t i = 0; i < variables->count; i++)
        note_variable(writer, variables->items[i]->symbol);
    begin_section(writer, "types", LAYOUT_BLOCK);
    write_types(writer, declared);
    write_types(writer, variables);
    end_section(writer);
    table_release(writer->text.context, &writer->hiding);
}

static void write_binding(ModelWriter *writer, const Name *name) {
    const Interpretation *meaning = &writer->model->meaning;
    if (!interpretation_has_name(meaning, name) || name_in_play(meaning, name) == name)
        return;
    write_key(writer, name->symbol->text);
    emit_text(writer->emitter, show_name(meaning, name_in_play(meaning, name)));
}

static void write_names(ModelWriter *writer, const NameVector *variables) {
    const Model *model = writer->model;
    begin_section(writer, word_text(model->meaning.effect, WORD_LOCATIONS), LAYOUT_BLOCK);
    for (size_t place = 0; place < model_name_count(model); place++) {
        const Name *name = model->meaning.names.items[place];
        if (name->kind == NAME_DECLARED || name_has_given_type(name))
            continue;
        write_key(writer, name->symbol->text);
        write_set(writer, name->value);
    }
    for (size_t i = 0; i < variables->count; i++)
        write_binding(writer, variables->items[i]);
    write_binding(writer, signature_other(model->signature));
    end_section(writer);
}

// A row that an earlier one repeats says nothing, and YAML allows no key twice.
static void write_table(ModelWriter *writer, const char *key, const Function *function) {
    Context *context = writer->text.context;
    const Datum fallback = function->fallback.result;
    if (function->rows.count == 0 && !fallback.value)
        return;
    write_key(writer, key);
    if (function->rows.count == 0) {
        write_datum(writer, fallback);
        return;
    }
    Table written = {0};
    emit_mapping(writer->emitter, LAYOUT_BLOCK);
    for (size_t i = 0; i <= function->rows.count; i++) {
        const Row *row = i < function->rows.count ? &function->rows.items[i] : &function->fallback;
        if (!row->result.value ||
            !table_add(context, &written,
                       symbol_of(context, show_datum(&writer->model->meaning, row->argument))->id))
            continue;
        write_datum(writer, row->argument);
        write_datum(writer, row->result);
    }
    emit_end(writer->emitter);
    table_release(context, &written);
}

static void write_operations(ModelWriter *writer, const OperationVector *operations) {
    for (size_t i = 0; i < operations->count; i++)
        write_table(writer,
                    key_of(writer, operations->items[i]->symbol, operations->items[i]->scope),
                    model_operation(writer->model, operations->items[i]));
}

static void write_all_operations(ModelWriter *writer, const OperationVector *declared,
                                 const OperationVector *variables) {
    for (size_t i = 0; i < variables->count; i++)
        note_variable(writer, variables->items[i]->symbol);
    begin_section(writer, "operations", LAYOUT_BLOCK);
    write_operations(writer, declared);
    write_operations(writer, variables);
    end_section(writer);
    table_release(writer->text.context, &writer->hiding);
}

// The hierarchy may list an ordering twice.
static void write_conversions(ModelWriter *writer, const NameVector *names) {
    Table written = {0};
    Text key = {.context = writer->text.context};
    begin_section(writer, conversions_key(writer->model->meaning.effect), LAYOUT_BLOCK);
    for (size_t i = 0; i < names->count; i++) {
        const Name *lower = names->items[i];
        for (size_t j = 0; j < lower->parents->count; j++) {
            const Name *upper = lower->parents->items[j];
            if (!table_add(key.context, &written, key_of_pair(lower->id, upper->id)))
                continue;
            key.length = 0;
            text_printf(&key, "%s <= %s", lower->symbol->text, upper->symbol->text);
            write_table(writer, text_string(&key), model_conversion(writer->model, lower, upper));
        }
    }
    table_release(key.context, &written);
    text_release(&key);
    end_section(writer);
}

static void write_argument(ModelWriter *writer, Datum argument) {
    const Interpretation *meaning = &writer->model->meaning;
    if (argument.value) {
        write_key(writer, "input");
        write_datum(writer, (Datum){.value = argument.value, .raised = argument.raised});
    }
    begin_section(writer, "state", LAYOUT_BLOCK);
    for (size_t place = 0; argument.state && place < model_name_count(writer->model); place++) {
        if (!argument.state[place])
            continue;
        write_key(writer, show_name(meaning, meaning->names.items[place]));
        write_datum(writer, (Datum){.value = argument.state[place]});
    }
    end_section(writer);
}

// What a partial model has something to say about: types of other than one element, the operations
// that it has tables of, and the lower names of its casts or views.
static Declarations declarations_in(const Model *model) {
    Context *context = model->meaning.context;
    Declarations listed = {0};
    Table seen = {0};
    for (const Model *sets = model; sets; sets = sets->backdrop)
        for (size_t i = 0; i < sets->carriers.count; i++) {
            const Type *type = sets->carriers.items[i]->type;
            if (type->kind == TYPE_BASE && table_add(context, &seen, (uintptr_t)type))
                PUSH(context, &listed.types, type);
        }
    for (size_t i = 0; i < model->functions.count; i++) {
        const Function *function = model->functions.items[i];
        if (function->operation && !function->operation->scope)
            PUSH(context, &listed.operations, function->operation);
        if (function->lower && table_add(context, &seen, (uintptr_t)function->lower))
            PUSH(context, &listed.names, function->lower);
    }
    table_release(context, &seen);
    return listed;
}

void model_file_write(const ModelFile *file, Output *output) {
    Model *model = file->model;
    Context *context = model->meaning.context;
    const Declarations none = {0};
    Declarations listed = model->is_partial ? declarations_in(model) : none;
    const Declarations *declared =
        model->is_partial ? &listed : signature_declarations(model->signature);
    const Declarations *variables = model->scope ? &model->scope->variables : &none;
    ModelWriter writer = {
        .model = model, .emitter = emitter_for_yaml(context, output), .text = {.context = context}};
    emit_mapping(writer.emitter, LAYOUT_BLOCK);
    write_key(&writer, "format");
    emit_number(writer.emitter, model->is_partial ? MODEL_FORMAT_WITH_DEFAULTS : MODEL_FORMAT);
    if (model->is_partial) {
        write_key(&writer, "defaults");
        emit_text(writer.emitter, "first");
    }
    if (file->theorem) {
        write_key(&writer, "theorem");
        emit_text(writer.emitter, file->theorem->text);
    }
    if (file->claim.left) {
        write_key(&writer, "claim");
        print_equation(&writer.text, model->meaning.effect, &file->claim);
        emit_text(writer.emitter, text_string(&writer.text));
    }
    write_all_types(&writer, &declared->types, &variables->types);
    write_names(&writer, &variables->names);
    write_all_operations(&writer, &declared->operations, &variables->operations);
    write_conversions(&writer, &declared->names);
    write_argument(&writer, file->argument);
    emit_end(writer.emitter);
    emitter_finish(writer.emitter);
    text_release(&writer.text);
    RELEASE(context, &listed.types);
    RELEASE(context, &listed.names);
    RELEASE(context, &listed.operations);
}
