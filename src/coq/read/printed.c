// A recursive-descent parser for the little grammar that is left when Coq prints everything. Local
// names become de Bruijn indices. Casts, universes and the return clause of a `match` are dropped.
#include "coq/read/printed.h"

#include "base/table.h"
#include "base/unicode.h"
#include "coq/text.h"

#include <string.h>

typedef struct {
    const Symbol *symbol;
    const CicExpr *type;
    size_t hidden; // what `levels` had for the symbol before
} OpenBinder;

typedef struct {
    Context *context;
    Arena *arena;
    const char *token; // of `length` bytes, which is 0 at the end
    size_t length;
    bool has_labels;
    size_t depth;
    VECTOR(OpenBinder) binders;
    Table levels; // by symbol: one more than the place of its binder, or 0
    const CicExpr *result;
    PrintedBlock *block;
} CicParser;

static bool is_word_byte(char byte) {
    return is_ascii_identifier_character(byte) || (unsigned char)byte > 0x7F;
}

// What Coq prints about a term ends at an empty line.
static void advance(CicParser *parser) {
    const char *next = parser->token + parser->length;
    while (*next == ' ' || (*next == '\n' && next[1] != '\n'))
        next++;
    if (next[0] == '@' && next[1] == '{') {
        parser->token = next;
        parser->length = strcspn(next, "}") + (strchr(next, '}') != NULL);
        advance(parser);
        return;
    }
    const char *end = next;
    while (is_word_byte(*end) || (end > next && strchr(".%", *end) && *end && is_word_byte(end[1])))
        end++;
    if (end == next && *end && *end != '\n')
        end += strncmp(end, ":=", 2) == 0 || strncmp(end, "=>", 2) == 0 ? 2 : 1;
    parser->token = next;
    parser->length = (size_t)(end - next);
}

static void go_back_to(CicParser *parser, const char *token) {
    parser->token = token;
    parser->length = 0;
    advance(parser);
}

static bool is_at(const CicParser *parser, const char *text) {
    return parser->token[0] == text[0] && strlen(text) == parser->length &&
           memcmp(parser->token, text, parser->length) == 0;
}

static bool takes(CicParser *parser, const char *text) {
    const bool is_there = is_at(parser, text);
    if (is_there)
        advance(parser);
    return is_there;
}

static void expect(CicParser *parser, const char *text) {
    if (!takes(parser, text))
        context_escape(parser->context);
}

static bool is_at_name(const CicParser *parser) {
    static const char *const KEYWORDS[] = {"in", "with", "end", "as", "return", "for", "Arguments"};
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
        if (is_at(parser, KEYWORDS[i]))
            return false;
    return parser->length > 0 && is_word_byte(parser->token[0]);
}

// NULL for `_`.
static const Symbol *take_name(CicParser *parser) {
    if (!is_at_name(parser))
        context_escape(parser->context);
    const Symbol *symbol =
        is_at(parser, "_") ? NULL : symbol_intern(parser->context, parser->token, parser->length);
    advance(parser);
    return symbol;
}

static CicExpr *node(CicParser *parser, CicForm form, const CicExpr *left, const CicExpr *right) {
    CicExpr *expr = ARENA_NEW(parser->arena, CicExpr);
    *expr = (CicExpr){.form = form, .left = left, .right = right};
    return expr;
}

static void bind(CicParser *parser, const Symbol *symbol, const CicExpr *type) {
    OpenBinder binder = {symbol, type, 0};
    if (symbol) {
        table_get_index(&parser->levels, symbol->id, &binder.hidden);
        table_put_index(parser->context, &parser->levels, symbol->id, parser->binders.count + 1);
    }
    PUSH(parser->context, &parser->binders, binder);
}

static void unbind_from(CicParser *parser, size_t first) {
    while (parser->binders.count > first) {
        const OpenBinder binder = POP(&parser->binders);
        if (binder.symbol)
            table_put_index(parser->context, &parser->levels, binder.symbol->id, binder.hidden);
    }
}

// `rewrite` binds the equation that it uses as `lemma`, which is no word of the author's.
static CicExpr *binding(CicParser *parser, CicForm form, OpenBinder binder, const CicExpr *body) {
    CicExpr *expr = node(parser, form, binder.type, body);
    expr->symbol = binder.symbol;
    expr->is_label =
        parser->has_labels && binder.symbol && strcmp(binder.symbol->text, "lemma") != 0;
    return expr;
}

static const CicExpr *under_binders(CicParser *parser, CicForm form, size_t first,
                                    const CicExpr *body) {
    for (size_t i = parser->binders.count; i-- > first;)
        body = binding(parser, form, parser->binders.items[i], body);
    return body;
}

static const CicExpr *parse_term(CicParser *parser);

// `x y : T`. The type is read again for each name, since its indices differ.
static void parse_group(CicParser *parser) {
    const char *names = parser->token;
    while (is_at_name(parser))
        advance(parser);
    expect(parser, ":");
    const char *type_text = parser->token;
    for (bool is_last = false; !is_last;) {
        go_back_to(parser, names);
        const Symbol *symbol = take_name(parser);
        names = parser->token;
        is_last = !is_at_name(parser);
        go_back_to(parser, type_text);
        bind(parser, symbol, parse_term(parser));
    }
}

static void parse_binders(CicParser *parser) {
    if (is_at_name(parser))
        parse_group(parser);
    while (strncmp(parser->token, "{struct ", strlen("{struct ")) != 0 &&
           (takes(parser, "(") || takes(parser, "{") || takes(parser, "["))) {
        parse_group(parser);
        advance(parser);
    }
}

static const CicExpr *parse_abstraction(CicParser *parser, CicForm form, const char *sign) {
    const size_t first = parser->binders.count;
    parse_binders(parser);
    expect(parser, sign);
    const CicExpr *whole = under_binders(parser, form, first, parse_term(parser));
    unbind_from(parser, first);
    return whole;
}

static CicExpr parse_recursive(CicParser *parser) {
    const size_t first = parser->binders.count;
    CicExpr fix = {.form = CIC_FIX, .symbol = take_name(parser)};
    parse_binders(parser);
    if (takes(parser, "{")) {
        expect(parser, "struct");
        const Symbol *argument = take_name(parser);
        for (size_t i = first; i < parser->binders.count; i++)
            if (parser->binders.items[i].symbol == argument)
                fix.number = (uint32_t)(i - first);
        expect(parser, "}");
    }
    expect(parser, ":");
    fix.right = under_binders(parser, CIC_FORALL, first, parse_term(parser));
    expect(parser, ":=");
    fix.left = under_binders(parser, CIC_FUN, first, parse_term(parser));
    unbind_from(parser, first);
    return fix;
}

// `f … with g … for f`.  Since `f` may call `g`, the group is read again once all its names are
// known.
static const CicExpr *parse_fix(CicParser *parser) {
    enum { LARGEST_GROUP = 16 };
    const size_t first = parser->binders.count;
    const char *start = parser->token;
    CicExpr *group = ARENA_ARRAY(parser->arena, CicExpr, LARGEST_GROUP);
    group[0].symbol = take_name(parser);
    uint8_t count = 1;
    for (uint8_t bound = 0; bound < count; unbind_from(parser, first)) {
        for (bound = 0; bound < count; bound++)
            bind(parser, group[bound].symbol, NULL);
        go_back_to(parser, start);
        count = 0;
        do {
            if (count == LARGEST_GROUP)
                context_escape(parser->context);
            group[count++] = parse_recursive(parser);
        } while (takes(parser, "with"));
    }
    const Symbol *chosen = count > 1 && takes(parser, "for") ? take_name(parser) : group[0].symbol;
    const CicExpr *result = group;
    for (uint8_t i = 0; i < count; i++) {
        group[i].place = i;
        group[i].group_size = count;
        result = group[i].symbol == chosen ? &group[i] : result;
    }
    return result;
}

static const CicExpr *parse_cofix(CicParser *parser) {
    parse_fix(parser);
    return node(parser, CIC_UNREAD, NULL, NULL);
}

static const CicExpr *parse_let(CicParser *parser) {
    const size_t first = parser->binders.count;
    const Symbol *symbol = NULL;
    const CicExpr *value = NULL;
    if (takes(parser, "fix")) {
        value = parse_fix(parser);
        symbol = value->symbol;
    } else {
        symbol = take_name(parser);
        if (takes(parser, ":"))
            parse_term(parser);
        expect(parser, ":=");
        value = parse_term(parser);
    }
    expect(parser, "in");
    bind(parser, symbol, NULL);
    const CicExpr *body = parse_term(parser);
    unbind_from(parser, first);
    return binding(parser, CIC_LET, (OpenBinder){symbol, value, 0}, body);
}

static const CicExpr *parse_match(CicParser *parser) {
    CicExpr *match = node(parser, CIC_MATCH, parse_term(parser), NULL);
    for (size_t open = 0; parser->length > 0 && (open > 0 || !is_at(parser, "with"));
         advance(parser))
        open = open + is_at(parser, "match") - is_at(parser, "end");
    expect(parser, "with");
    for (CicExpr *last = match; takes(parser, "|");) {
        const size_t first = parser->binders.count;
        CicExpr *branch = node(parser, CIC_BRANCH, NULL, NULL);
        takes(parser, "@");
        branch->symbol = take_name(parser);
        for (; !takes(parser, "=>"); branch->number++)
            bind(parser, take_name(parser), NULL);
        if (!branch->symbol)
            context_escape(parser->context);
        branch->left = parse_term(parser);
        unbind_from(parser, first);
        last->right = branch;
        last = branch;
    }
    expect(parser, "end");
    return match;
}

static const CicExpr *parse_word(CicParser *parser) {
    const bool is_prop = is_at(parser, "Prop") || is_at(parser, "SProp");
    const bool is_sort = is_prop || is_at(parser, "Type") || is_at(parser, "Set");
    const bool is_number = parser->token[0] >= '0' && parser->token[0] <= '9';
    CicExpr *expr = node(parser,
                         is_sort     ? CIC_SORT
                         : is_number ? CIC_LITERAL
                                     : CIC_NAME,
                         NULL, NULL);
    expr->number = is_prop;
    expr->symbol = take_name(parser);
    size_t level = 0;
    if (!expr->symbol) // a parameter of a primitive projection, which its record determines
        *expr = (CicExpr){.form = CIC_LITERAL, .symbol = symbol_of(parser->context, "_")};
    else if (table_get_index(&parser->levels, expr->symbol->id, &level) && level > 0) {
        expr->form = CIC_LOCAL;
        expr->number = (uint32_t)(parser->binders.count - level);
    }
    return expr;
}

// NULL if none begins here. A primitive projection, `r.(p)`, is read as `p r`.
static const CicExpr *parse_atom(CicParser *parser) {
    const CicExpr *atom = NULL;
    if (takes(parser, "(")) {
        atom = parse_term(parser);
        expect(parser, ")");
    } else if (takes(parser, "match"))
        atom = parse_match(parser);
    else if (takes(parser, "@") || is_at_name(parser))
        atom = parse_word(parser);
    while (atom && strncmp(parser->token, ".(", 2) == 0) {
        advance(parser);
        advance(parser);
        atom = node(parser, CIC_APPLY, parse_term(parser), atom);
        expect(parser, ")");
    }
    return atom;
}

static const CicExpr *parse_application(CicParser *parser) {
    const CicExpr *term = parse_atom(parser);
    if (!term)
        context_escape(parser->context);
    for (const CicExpr *argument = NULL; (argument = parse_atom(parser));)
        term = node(parser, CIC_APPLY, term, argument);
    if (takes(parser, "<")) // a cast that a machine checks: `<:` or `<<:`
        takes(parser, "<");
    if (takes(parser, ":"))
        parse_term(parser);
    return term;
}

static const CicExpr *parse_term(CicParser *parser) {
    if (++parser->depth > LIMIT_COQ_DEPTH)
        context_escape(parser->context);
    const CicExpr *term = takes(parser, "forall")  ? parse_abstraction(parser, CIC_FORALL, ",")
                          : takes(parser, "fun")   ? parse_abstraction(parser, CIC_FUN, "=>")
                          : takes(parser, "let")   ? parse_let(parser)
                          : takes(parser, "fix")   ? parse_fix(parser)
                          : takes(parser, "cofix") ? parse_cofix(parser)
                                                   : parse_application(parser);
    parser->depth--;
    return term;
}

static void parse_inductive(CicParser *parser) {
    PrintedInductive inductive = {.name = take_name(parser)};
    parse_binders(parser);
    inductive.parameter_count = parser->binders.count;
    expect(parser, ":");
    parse_term(parser);
    expect(parser, ":=");
    for (bool more = is_at_name(parser); more; more = takes(parser, "|")) {
        const Symbol *constructor = take_name(parser);
        PUSH(parser->context, &inductive.constructors, constructor);
        if (takes(parser, ":")) // or else it is a record's
            parse_term(parser);
    }
    unbind_from(parser, 0);
    PUSH(parser->context, parser->block, inductive);
}

static void parse_reply(void *argument) {
    CicParser *parser = argument;
    if (parser->block)
        do
            parse_inductive(parser);
        while (takes(parser, "with"));
    else
        parser->result = parse_term(parser);
}

// Parses what follows the first of the tokens that `openers` lists.
static bool parse_after(CicParser *parser, const char *openers) {
    bool is_found = false;
    for (advance(parser); parser->length > 0 && !is_found; advance(parser))
        is_found = coq_is_listed(
            openers, symbol_intern(parser->context, parser->token, parser->length)->text);
    const bool is_read = is_found && context_try(parser->context, parse_reply, parser);
    RELEASE(parser->context, &parser->binders);
    table_release(parser->context, &parser->levels);
    return is_read;
}

const CicExpr *cic_parse(Arena *arena, const char *reply, const char *sign, bool has_labels) {
    CicParser parser = {
        .context = arena->context, .arena = arena, .token = reply, .has_labels = has_labels};
    // A term must not stop short at something that is not understood.
    const bool is_read =
        parse_after(&parser, sign) && (parser.length == 0 || is_at(&parser, "Arguments"));
    return is_read ? parser.result : NULL;
}

bool cic_parse_inductives(Arena *arena, const char *reply, PrintedBlock *block) {
    CicParser parser = {.context = arena->context, .arena = arena, .token = reply, .block = block};
    return parse_after(&parser, "Inductive Variant Record Class Structure CoInductive");
}
