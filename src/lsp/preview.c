// Cuts the text under `theorems:` into blocks by indentation, one for each theorem, and compares
// their hashes with those at the last full check. A theorem is stale if its text has changed, if it
// was not proved, or if it cites one that is stale. The preview has the stale theorems, the new
// blocks, and all that these cite.
//
// Its errors are those of the whole file, but its suggestions know fewer facts. So the server
// follows it with a full check as soon as the user pauses.
#include "lsp/preview.h"

#include "base/unicode.h"

enum { FEWEST_THEOREMS = 100 };

struct KnownTheorem {
    const size_t *cited; // places of earlier theorems
    size_t cited_count;
};

typedef struct {
    Span span;
    size_t first_line;
    size_t line_count;
    uint64_t hash;
    size_t known; // its place in the baseline, or SIZE_MAX
} TextBlock;

typedef struct {
    VECTOR(TextBlock) blocks;
    uint64_t surroundings;
} Blocks;

static uint64_t hash_span(const Lines *lines, Span span) {
    uint64_t hash = span.end - span.start;
    uint64_t word = 0;
    for (; span.end - span.start >= sizeof word; span.start += sizeof word) {
        memcpy(&word, lines->text.bytes + span.start, sizeof word);
        hash = hash_mix(hash, word);
    }
    return hash_mix(hash, hash_bytes(lines->text.bytes + span.start, span.end - span.start));
}

// An alias lets one theorem's text change the meaning of another's.
static bool may_have_anchor(const char *text) {
    for (const char *at = text; (at = strchr(at, '&')); at++)
        if (at[1] != ' ')
            return true;
    return false;
}

static Blocks blocks_of(Context *context, const Lines *lines) {
    static const char KEY[] = "theorems:";
    const char *text = lines->text.bytes;
    const size_t *starts = lines->starts.items;
    Blocks found = {0};
    size_t line = may_have_anchor(text) ? lines->starts.count : 0;
    while (line < lines->starts.count && strncmp(text + starts[line], KEY, strlen(KEY)) != 0)
        line++;
    size_t depth = 0; // of the theorems' names
    for (line++; line < lines->starts.count; line++) {
        size_t indentation = 0;
        while (text[starts[line] + indentation] == ' ' && (depth == 0 || indentation <= depth))
            indentation++;
        const bool is_blank = strchr("#\r\n", text[starts[line] + indentation]) != NULL;
        if (!is_blank && (indentation == 0 || indentation < depth))
            break;
        if (!is_blank && (depth == 0 || indentation == depth)) {
            depth = indentation;
            PUSH(context, &found.blocks,
                 (TextBlock){.span.start = starts[line], .first_line = line});
        }
    }
    size_t end = line < lines->starts.count ? starts[line] : lines->text.length;
    found.surroundings = hash_span(lines, (Span){end, lines->text.length});
    line = line < lines->starts.count ? line : lines->starts.count - 1;
    for (size_t i = found.blocks.count; i-- > 0;) {
        TextBlock *block = &found.blocks.items[i];
        block->span.end = end;
        block->line_count = line - block->first_line;
        block->hash = hash_span(lines, block->span);
        end = block->span.start;
        line = block->first_line;
    }
    found.surroundings = hash_mix(found.surroundings, hash_span(lines, (Span){0, end}));
    return found;
}

void baseline_release(Baseline *baseline) {
    arena_release(&baseline->arena);
    table_release(baseline->arena.context, &baseline->by_text);
    table_release(baseline->arena.context, &baseline->by_name);
    baseline->count = 0;
}

static bool find_named(const Baseline *baseline, const Symbol *name, size_t *place) {
    return table_get_index(&baseline->by_name, hash_bytes(name->text, name->length), place);
}

static void add_known(Baseline *baseline, Context *scratch, const TheoremReport *report,
                      uint64_t hash) {
    const Proof *proof = &report->written->proof;
    IdentifierVector names = {0};
    if (proof->kind == PROOF_JUSTIFICATION)
        justification_citations(scratch, &proof->justification, &names);
    for (size_t i = 0; i < proof->step_count; i++)
        step_citations(scratch, &proof->steps[i], &names);
    size_t *cited = ARENA_ARRAY(&baseline->arena, size_t, names.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < names.count; i++)
        count += find_named(baseline, names.items[i].symbol, &cited[count]);
    RELEASE(scratch, &names);
    const Symbol *name = report->written->header.name.symbol;
    Context *context = baseline->arena.context;
    table_put_index(context, &baseline->by_name, hash_bytes(name->text, name->length),
                    baseline->count);
    if (report->fact) // otherwise it counts as new, and is searched for all that it mentions
        table_put_index(context, &baseline->by_text, hash, baseline->count);
    baseline->theorems[baseline->count++] = (KnownTheorem){cited, count};
}

void baseline_record(Baseline *baseline, Context *scratch, const Lines *lines,
                     const Checked *checked) {
    baseline_release(baseline);
    const size_t count = checked->theory->theorems.count;
    const Blocks found = count >= FEWEST_THEOREMS ? blocks_of(scratch, lines) : (Blocks){0};
    if (count == 0 || found.blocks.count != count)
        return;
    Table by_line = {0};
    for (size_t i = 0; i < count; i++)
        table_put(scratch, &by_line, found.blocks.items[i].first_line + 1, &found.blocks.items[i]);
    baseline->surroundings = found.surroundings;
    baseline->theorems = ARENA_ARRAY(&baseline->arena, KnownTheorem, count);
    for (size_t i = checked->reports.count - count; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        const TextBlock *block = table_get(&by_line, report->written->header.name.position.line);
        if (!block) {
            baseline_release(baseline);
            return;
        }
        add_known(baseline, scratch, report, block->hash);
    }
}

// What a new block cites is not known before it is read, so each word in it counts.
static void want_mentioned(const Baseline *baseline, Context *scratch, const Lines *lines,
                           Span span, bool *is_wanted) {
    for (size_t at = span.start, place = 0; at < span.end; at++) {
        const Span word = word_at(lines, at);
        if (word.end <= at)
            continue;
        if (find_named(
                baseline,
                symbol_normalized(scratch, lines->text.bytes + word.start, word.end - word.start),
                &place))
            is_wanted[place] = true;
        at = word.end;
    }
}

// By place in the baseline. NULL if most of the text is new.
static const bool *wanted_theorems(const Baseline *baseline, Context *scratch, const Lines *lines,
                                   const Blocks *found) {
    bool *is_fresh = NEW_ARRAY(scratch, bool, baseline->count);
    bool *is_wanted = NEW_ARRAY(scratch, bool, baseline->count);
    size_t new_bytes = 0;
    for (size_t i = 0; i < found->blocks.count; i++) {
        TextBlock *block = &found->blocks.items[i];
        if (table_get_index(&baseline->by_text, block->hash, &block->known) &&
            !is_fresh[block->known]) {
            is_fresh[block->known] = true;
            continue;
        }
        block->known = SIZE_MAX;
        new_bytes += block->span.end - block->span.start;
        if (new_bytes > lines->text.length / 4)
            return NULL;
        want_mentioned(baseline, scratch, lines, block->span, is_wanted);
    }
    for (size_t i = 0; i < baseline->count; i++) {
        for (size_t j = 0; j < baseline->theorems[i].cited_count; j++)
            is_fresh[i] &= is_fresh[baseline->theorems[i].cited[j]];
        is_wanted[i] |= !is_fresh[i];
    }
    for (size_t i = baseline->count; i-- > 0;)
        for (size_t j = 0; is_wanted[i] && j < baseline->theorems[i].cited_count; j++)
            is_wanted[baseline->theorems[i].cited[j]] = true;
    return is_wanted;
}

Bytes preview_text(const Baseline *baseline, Context *scratch, const Lines *lines) {
    const Blocks found = baseline->count > 0 ? blocks_of(scratch, lines) : (Blocks){0};
    const bool *is_wanted = found.blocks.count > 0 && found.surroundings == baseline->surroundings
                                ? wanted_theorems(baseline, scratch, lines, &found)
                                : NULL;
    if (!is_wanted)
        return (Bytes){0};
    Text text = {.context = scratch};
    size_t copied = 0;
    for (size_t i = 0; i < found.blocks.count; i++) {
        const TextBlock *block = &found.blocks.items[i];
        if (block->known == SIZE_MAX || is_wanted[block->known])
            continue;
        text_append_bytes(&text, lines->text.bytes + copied, block->span.start - copied);
        for (size_t line = 0; line < block->line_count; line++)
            text_append_char(&text, '\n');
        copied = block->span.end;
    }
    text_append_bytes(&text, lines->text.bytes + copied, lines->text.length - copied);
    return text.length > lines->text.length / 4 * 3 ? (Bytes){0}
                                                    : (Bytes){text_string(&text), text.length};
}
