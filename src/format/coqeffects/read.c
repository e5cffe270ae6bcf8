// Reads a file sentence by sentence, and hands each command to its function. Any other sentence,
// and so every tactic, is passed over.
#include "format/coqeffects/read.h"

#include "format/coqeffects/reader.h"
#include "format/source.h"

#include <string.h>
#include <sys/stat.h>

static const struct {
    const char *keywords;
    void (*run)(CoqFile *file);
} COMMANDS[] = {
    {"Lemma Theorem Corollary Fact Remark Proposition Property Goal Instance", command_lemma},
    {"Definition Let Example", command_definition},
    {"Variable Variables Hypothesis Hypotheses Context Parameter Parameters Axiom Axioms "
     "Conjecture Conjectures",
     command_variable},
    {"Inductive CoInductive Variant Fixpoint CoFixpoint Function Equations Record Structure Class",
     command_unread},
    {"Require From", command_require},
    {"Module", command_module},
    {"Declare", command_declare},
    {"Import Export Include", command_import},
    {"Section", command_section},
    {"End", command_end},
    {"Notation Infix", command_notation},
    {"Reserved", command_reserved},
    {"Open Close Bind", command_scope},
    {"Implicit", command_implicit_types},
    {"Arguments", command_arguments},
    {"Set Unset", command_set},
};

static const char MODIFIERS[] = "Local Global Program Polymorphic Monomorphic Cumulative Private "
                                "NonCumulative Time Canonical #[";

void begin_sentence(CoqFile *file, const Scanner *scanner) {
    const size_t count = scanner->sentence.count;
    solver_grant(&file->reader->solver, count);
    Lexeme *lexemes = NEW_ARRAY(file->reader->context, Lexeme, count);
    memcpy(lexemes, scanner->sentence.items, count * sizeof(Lexeme));
    file->cursor = (Cursor){&file->names, lexemes, false};
    file->keyword = lexemes;
    file->end = lexemes + count - 1;
    file->doc = scanner->doc;
}

void close_statement(CoqFile *file) {
    if (file->open_statement.name)
        import_statement(&file->reader->builder, &file->open_statement, &file->suppositions);
    file->open_statement = (Stated){0};
}

static const Lexeme *keyword_of(const Lexeme *lexeme, bool *is_local) {
    for (bool in_attribute = false;
         lexeme->kind != LEXEME_END && (in_attribute || lexeme_among(lexeme, MODIFIERS));
         lexeme++) {
        *is_local |= lexeme_among(lexeme, "Local local");
        in_attribute = lexeme_is(lexeme, "#[") || (in_attribute && !lexeme_is(lexeme, "]"));
    }
    return lexeme;
}

// The one thing that is learnt from a script: it helps to explain why a lemma is not proved.
static void look_for_axiom(CoqFile *file, const Scanner *scanner) {
    for (size_t i = 0; file->open_statement.name && i < scanner->sentence.count; i++)
        if (table_has(&file->reader->axioms, scanner->sentence.items[i].symbol->id))
            file->open_statement.axiom = scanner->sentence.items[i].symbol;
}

static void read_sentence(CoqFile *file, const Scanner *scanner) {
    Reader *reader = file->reader;
    look_for_axiom(file, scanner);
    bool is_local = false;
    const Lexeme *keyword = keyword_of(scanner->sentence.items, &is_local);
    if (keyword->kind != LEXEME_WORD || keyword->start[0] < 'A' || keyword->start[0] > 'Z')
        return;
    if (lexeme_is(keyword, "Abort"))
        file->open_statement.reason = "its proof is aborted, so the file does not claim it";
    if (lexeme_among(keyword, "Qed Defined Admitted Save Abort"))
        close_statement(file);
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (!lexeme_among(keyword, COMMANDS[i].keywords))
            continue;
        close_statement(file);
        if (COMMANDS[i].run != command_require && reader->prelude.count == 0)
            load_prelude(reader);
        focus_on(reader->context, keyword->position);
        begin_sentence(file, scanner);
        file->keyword += keyword - scanner->sentence.items;
        file->cursor.next = file->keyword + 1;
        file->is_local = is_local;
        COMMANDS[i].run(file);
    }
}

static Scanner scanner_of_source(Reader *reader, SourceId id) {
    const Source *source = source_get(reader->context, id);
    return scanner_of(reader->context, &reader->signs, id, source->text, source->length);
}

static void count_votes(Reader *reader, SourceId source) {
    Scanner scanner = scanner_of_source(reader, source);
    while (scan_sentence(&scanner))
        for (size_t i = 0; i < scanner.sentence.count; i++)
            vote_on_effect(reader, &scanner.sentence.items[i]);
    RELEASE(reader->context, &scanner.sentence);
}

static Module *read_file(Reader *reader, SourceId source) {
    Context *context = reader->context;
    CoqFile file = {
        .reader = reader,
        .path = source_get(context, source)->path,
        .is_input = reader->require_depth == 0,
        .names = {.solver = &reader->solver, .prelude = &reader->prelude, .files = &reader->files}};
    if (reader->prelude.count == 0)
        count_votes(reader, source);
    Module *module = NEW(context, Module);
    names_open(&file.names, module);
    Scanner scanner = scanner_of_source(reader, source);
    for (bool is_first = true; scan_sentence(&scanner); is_first = false) {
        if (is_first && file.is_input && lexeme_among(scanner.sentence.items, "Require From"))
            reader->builder.theory->header.doc = scanner.doc;
        read_sentence(&file, &scanner);
    }
    close_statement(&file);
    while (file.names.blocks.count > 0)
        names_close(&file.names);
    RELEASE(context, &scanner.sentence);
    RELEASE(context, &file.names.trail);
    table_release(context, &file.names.visible);
    return module;
}

// `A.B.C` is the first there is of A/B/C.v, B/C.v and C.v, beside the file that requires it.
static const char *path_of_required(Context *context, const char *requirer, const char *name) {
    const char *slash = strrchr(requirer, '/');
    const size_t folder_length = slash ? (size_t)(slash - requirer) + 1 : 0;
    for (size_t tries = 0; name && tries < LIMIT_COQ_REQUIRE_DEPTH; tries++) {
        Text path = {.context = context};
        text_append_bytes(&path, requirer, folder_length);
        for (const char *at = name; *at; at++)
            text_append_char(&path, (char)(*at == '.' ? '/' : *at));
        text_append(&path, ".v");
        struct stat status;
        if (stat(text_string(&path), &status) == 0 && S_ISREG(status.st_mode))
            return text_finish(&path);
        text_release(&path);
        name = strchr(name, '.');
        name = name ? name + 1 : NULL;
    }
    return NULL;
}

// NULL for a file that is not there, or that requires itself.
static const Entity *required_file(CoqFile *file, const Lexeme *name) {
    Reader *reader = file->reader;
    Context *context = reader->context;
    const char *path = path_of_required(context, file->path, name->symbol->text);
    if (!path)
        return NULL;
    const uint32_t key = symbol_of(context, path)->id;
    const Entity *known = table_get(&reader->paths, key);
    if (known && !known->module)
        report(context, SEVERITY_WARNING, name->position,
               "%s is still being read, so this `Require` is passed over", path);
    if (known)
        return known->module ? known : NULL;
    if (++reader->require_depth > LIMIT_COQ_REQUIRE_DEPTH)
        fail(context, name->position, "files require one another deeper than the limit of %d",
             LIMIT_COQ_REQUIRE_DEPTH);
    Entity *entity = entity_new(context, (Entity){.kind = ENTITY_MODULE});
    table_put(context, &reader->paths, key, entity);
    const Bytes bytes = bytes_of_file(context, path, name->position);
    entity->module = read_file(reader, source_decode(context, path, bytes));
    reader->require_depth--;
    return entity;
}

static bool is_standard_library(const Lexeme *name) {
    const char *text = name->symbol->text;
    return lexeme_among(name, "Coq Stdlib") || strncmp(text, "Coq.", 4) == 0 ||
           strncmp(text, "Stdlib.", 7) == 0;
}

void command_require(CoqFile *file) {
    Context *context = file->reader->context;
    Cursor *cursor = &file->cursor;
    if (lexeme_is(file->keyword, "From")) {
        if (is_standard_library(cursor->next))
            return;
        cursor_skip(cursor);
        cursor_expects(cursor, "Require");
    }
    const bool exports = cursor_takes(cursor, "Export");
    const bool imports = exports || cursor_takes(cursor, "Import");
    for (; !cursor->stuck && cursor->next->kind == LEXEME_WORD; cursor->next++) {
        const Entity *entity =
            is_standard_library(cursor->next) ? NULL : required_file(file, cursor->next);
        if (!entity)
            continue;
        const char *name = cursor->next->symbol->text;
        const char *period = strrchr(name, '.');
        table_put(context, &file->reader->files,
                  name_key(SPACE_MODULES, symbol_of(context, period ? period + 1 : name)), entity);
        if (imports)
            names_import(&file->names, entity->module, exports ? EXPORTED : UNTIL_MODULE_ENDS);
    }
}

static const Symbol *theory_name(Context *context, const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const size_t length = strlen(name);
    if (length < 3 || strcmp(name + length - 2, ".v") != 0)
        return symbol_of(context, "development");
    return spelling_of(context, string_copy(context, name, length - 2));
}

Theory *coqeffects_read(Context *context, SourceId source) {
    const char *path = source_get(context, source)->path;
    Reader *reader = NEW(context, Reader);
    reader->context = context;
    reader->solver = solver_new(context);
    reader->builder = builder_new(&reader->solver);
    Theory *theory = reader->builder.theory;
    theory->header.name = (Identifier){theory_name(context, path), {source, 1, 1}};
    signs_add_standard(context, &reader->signs);
    table_put(context, &reader->paths, symbol_of(context, path)->id,
              entity_new(context, (Entity){.kind = ENTITY_MODULE}));
    read_file(reader, source);
    if (reader->builder.listing->statements.count == 0)
        report(context, SEVERITY_WARNING, theory->header.name.position,
               "this Coq file states no lemma");
    return theory;
}
