// Reads a file sentence by sentence, and hands each command to its function. Tactics are passed
// over, and so are the commands that are known to bind no name; after any other, nothing is read.
#include "coq/scan/read.h"

#include "coq/scan/reader.h"
#include "io/source.h"

#include <string.h>
#include <sys/stat.h>

static void command_require(CoqFile *file);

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
    {"Scheme Combined Functional Derive Primitive Identity Add Save Defined", command_deriving},
    {"Coercion Canonical SubClass", command_coercion},
    {"Require From", command_require},
    {"Module", command_module},
    {"Declare", command_declare},
    {"Import Export Include", command_import},
    {"Section", command_section},
    {"End", command_end},
    {"Notation Infix", command_notation},
    {"Reserved", command_reserved},
    {"Open Close Bind Delimit", command_scope},
    {"Implicit", command_implicit_types},
    {"Arguments", command_arguments},
    {"Set Unset", command_set},
};

static const char MODIFIERS[] = "Local Global Program Polymorphic Monomorphic Cumulative Private "
                                "NonCumulative Time Timeout Redirect #[";
static const char OPENING_PROOFS[] = "Proof Next Obligation Add Derive Function Lemma Theorem "
                                     "Corollary Fact Remark Proposition Property Goal Instance";
static const char CLOSING_PROOFS[] = "Qed Defined Admitted Save Abort";
// Those that bind no name.
static const char PASSED_OVER[] =
    "Proof Qed Admitted Abort Next Obligation Obligations Solve Admit Preterm Fail Succeed Check "
    "Print About Locate Search SearchAbout SearchHead SearchPattern SearchRewrite Show Eval "
    "Compute "
    "Test Type Inspect Comments Ltac Ltac2 Tactic Hint Create Remove Existing Typeclasses Opaque "
    "Transparent Strategy Generalizable Prenex Undelimit Universe Universes Constraint Collection "
    "Extraction Extract Recursive Separate Register Optimize";
// Those that are no tactics, even in a proof.
static const char NEVER_PASSED_OVER[] =
    "Load Reset Back BackTo Number Numeral String Enable Disable";
// Those after which unread text may mean something else.
static const char OPENING_GENERATIONS[] =
    "Require From Import Export Include Module Declare End Open Close Bind "
    "Instance Existing Hint Remove Typeclasses Canonical Coercion Identity Arguments Notation "
    "Infix";

// The word after the attributes, which are noted in the file.
static const Lexeme *keyword_of(CoqFile *file, const Lexeme *lexeme) {
    file->is_local = file->is_global = file->is_program = false;
    for (bool in_attribute = false;
         lexeme->kind != LEXEME_END && (in_attribute || lexeme_among(lexeme, MODIFIERS));
         lexeme++) {
        file->is_local |= lexeme_among(lexeme, "Local local");
        file->is_global |= lexeme_among(lexeme, "Global global");
        file->is_program |= lexeme_among(lexeme, "Program program");
        in_attribute = lexeme_is(lexeme, "#[") || (in_attribute && !lexeme_is(lexeme, "]"));
        if (lexeme_among(lexeme, "Timeout Redirect") && lexeme[1].kind != LEXEME_END)
            lexeme++;
    }
    return lexeme;
}

// The one thing that is learnt from a script: it helps to explain why a lemma is not proved.
static void look_for_axiom(CoqFile *file, const Scanner *scanner) {
    for (size_t i = 0; file->open_statement.name && i < scanner->sentence.count; i++)
        if (table_has(&file->reader->axioms, scanner->sentence.items[i].symbol->id))
            file->open_statement.axiom = scanner->sentence.items[i].symbol;
}

// False if no function takes the command.
static bool run_command(CoqFile *file, const Scanner *scanner, const Lexeme *keyword) {
    CoqScanner *reader = file->reader;
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (!lexeme_among(keyword, COMMANDS[i].keywords))
            continue;
        close_statement(file);
        if (COMMANDS[i].run != command_require && reader->common.prelude.count == 0)
            load_prelude(reader);
        focus_on(reader->context, keyword->position);
        begin_sentence(file, scanner);
        file->keyword += keyword - scanner->sentence.items;
        file->cursor.next = file->keyword + 1;
        COMMANDS[i].run(file);
        return true;
    }
    return false;
}

static void pass_over(CoqFile *file, const Lexeme *keyword) {
    CoqScanner *reader = file->reader;
    const bool is_harmless = file->is_in_proof ? !lexeme_among(keyword, NEVER_PASSED_OVER)
                                               : lexeme_among(keyword, PASSED_OVER);
    if (!is_harmless && !reader->common.doubt)
        reader->common.doubt = string_printf(
            reader->context,
            "the reader does not follow %s at line %u%s%s, which may give any name another meaning",
            quoted(reader->context, keyword->symbol->text), keyword->position.line,
            file->is_input ? "" : " of ", file->is_input ? "" : file->path);
}

static void read_sentence(CoqFile *file, const Scanner *scanner) {
    look_for_axiom(file, scanner);
    const Lexeme *keyword = keyword_of(file, scanner->sentence.items);
    if (keyword->kind != LEXEME_WORD || keyword->start[0] < 'A' || keyword->start[0] > 'Z')
        return;
    if (lexeme_is(keyword, "Abort")) {
        file->open_statement.reason = "its proof is aborted, so the file does not claim it";
        file->open_statement.is_unread = false;
    }
    if (lexeme_among(keyword, CLOSING_PROOFS))
        close_statement(file);
    if (!run_command(file, scanner, keyword))
        pass_over(file, keyword);
    file->reader->generation += lexeme_among(keyword, OPENING_GENERATIONS);
    file->is_in_proof = lexeme_among(keyword, OPENING_PROOFS) ||
                        (file->is_in_proof && !lexeme_among(keyword, CLOSING_PROOFS));
}

static Scanner scanner_of_source(CoqScanner *reader, SourceId id) {
    const Source *source = source_get(reader->context, id);
    return scanner_of(reader->context, &reader->signs, id, source->text, source->length);
}

static void count_votes(CoqScanner *reader, SourceId source) {
    Scanner scanner = scanner_of_source(reader, source);
    while (scan_sentence(&scanner))
        for (size_t i = 0; i < scanner.sentence.count; i++)
            vote_on_effect(reader, &scanner.sentence.items[i]);
    RELEASE(reader->context, &scanner.sentence);
}

static ScannedModule *read_file(CoqScanner *reader, SourceId source) {
    Context *context = reader->context;
    CoqFile file = {.reader = reader,
                    .path = source_get(context, source)->path,
                    .is_input = reader->require_depth == 0,
                    .names = {.solver = &reader->solver, .common = &reader->common}};
    const char *stem = coq_file_stem(context, file.path);
    file.is_library = stem && is_library_file(stem);
    count_votes(reader, source);
    ScannedModule *module = NEW(context, ScannedModule);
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
    names_release(&file.names);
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

// NULL for a file that requires itself.
static const Entity *required_file(CoqFile *file, const Lexeme *name, const char *path) {
    CoqScanner *reader = file->reader;
    Context *context = reader->context;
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

// Gives the file its short name, unless another file or a module has that too.
static void name_file(CoqFile *file, const Symbol *name, const Entity *entity) {
    CoqScanner *reader = file->reader;
    Context *context = reader->context;
    const uint64_t key = name_key(SPACE_MODULES, name);
    const Entity *earlier = table_get(&reader->required, key);
    const bool is_hidden = names_time(&file->names, key) > 0;
    const bool is_unseen = entity->module->is_unseen;
    if (is_hidden || (earlier && earlier != entity && !(is_unseen && earlier->module->is_unseen)))
        entity = module_entity(
            context,
            unknown_module(
                context,
                string_printf(context,
                              "%s is imported, and more than one file or module has that name",
                              quoted(context, name->text))));
    else if (earlier && is_unseen &&
             table_has(&earlier->module->members, opaque_import_key(OPAQUE_IMPORT_UNKNOWN)))
        entity = earlier;
    table_put(context, &reader->required, key, entity);
    table_put(context, &reader->common.files, key, entity);
    if (is_hidden)
        names_bind(&file->names, SPACE_MODULES, name, entity, EXPORTED);
}

// NULL for a file that requires itself.
static const Entity *require(CoqFile *file, const Lexeme *root, const Lexeme *name) {
    Context *context = file->reader->context;
    const char *whole =
        root ? string_printf(context, "%s.%s", root->symbol->text, name->symbol->text)
             : name->symbol->text;
    const Symbol *last = symbol_of(context, last_component(whole));
    const bool is_standard = strncmp(whole, "Coq.", 4) == 0 || strncmp(whole, "Stdlib.", 7) == 0;
    const char *path = is_standard ? NULL : path_of_required(context, file->path, whole);
    if (!path && !is_standard && is_library_file(last->text))
        return table_get(&file->reader->common.files, name_key(SPACE_MODULES, last));
    const Entity *entity = path ? required_file(file, name, path)
                                : module_entity(context, absent_module(context, whole));
    if (entity)
        name_file(file, last, entity);
    return entity;
}

static void command_require(CoqFile *file) {
    LexemeCursor *cursor = &file->cursor;
    const Lexeme *root = lexeme_is(file->keyword, "From") ? cursor->next : NULL;
    if (root) {
        cursor_skip(cursor);
        cursor_expects(cursor, "Require");
    }
    const bool exports = cursor_takes(cursor, "Export");
    const bool imports = exports || cursor_takes(cursor, "Import");
    const bool selects_kinds = take_selection(cursor);
    while (!cursor->stuck && cursor->next->kind == LEXEME_WORD) {
        const Entity *entity = require(file, root, cursor->next++);
        const bool selects_names = take_selection(cursor);
        if (entity && imports)
            import_module(file, entity->module, exports, selects_kinds || selects_names);
    }
}

typedef struct {
    CoqScanner *reader;
    SourceId source;
} InputScanning;

static void read_input(void *argument) {
    const InputScanning *reading = argument;
    read_file(reading->reader, reading->source);
}

ListedTheory coq_scan(Context *context, SourceId source) {
    const char *path = source_get(context, source)->path;
    Theory *theory = theory_for_coq_file(context, source);
    CoqScanner *reader = NEW(context, CoqScanner);
    reader->context = context;
    reader->solver = hole_solver_new(context);
    reader->builder =
        (Builder){.solver = &reader->solver, .theory = theory, .listing = NEW(context, CoqListing)};
    signs_add_standard(context, &reader->signs);
    add_library_files(reader);
    table_put(context, &reader->paths, symbol_of(context, path)->id,
              entity_new(context, (Entity){.kind = ENTITY_MODULE}));
    const char *reason = attempt(&reader->solver, read_input, &(InputScanning){reader, source});
    if (reason)
        fail_fatally(context, "the reader cannot go on: %s", reason);
    if (reader->builder.listing->statements.count == 0)
        report(context, SEVERITY_WARNING, theory->header.name.position,
               "this Coq file states no lemma");
    return (ListedTheory){theory, reader->builder.listing};
}
