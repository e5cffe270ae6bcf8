// Memory, tables, sets, symbols, text, suggestions and escapes.
#include "base/arena.h"
#include "base/pages.h"
#include "base/set.h"
#include "base/suggest.h"
#include "base/symbol_map.h"
#include "base/table.h"
#include "base/text.h"
#include "support/suite.h"

START_TEST(a_table_keeps_every_key_as_it_grows) {
    Table table = {0};
    for (size_t i = 0; i < 5000; i++)
        table_put_index(test_context(), &table, i << 32U, i);
    size_t index = 0;
    for (size_t i = 0; i < 5000; i++)
        ck_assert(table_get_index(&table, i << 32U, &index) && index == i);
    ck_assert(!table_has(&table, 1));
    ck_assert(!table_add(test_context(), &table, 0));
    table_clear(test_context(), &table);
    ck_assert(table_add(test_context(), &table, 0));
}
END_TEST

// Many members share each hash, and the last slot is the first tried.
static uint64_t poor_hash(const void *member) {
    return ~(uint64_t)0 << (*(const size_t *)member % 3 * 20);
}

static bool set_has(const Set *set, const size_t *number) {
    SetSearch search = set_search(set, poor_hash(number));
    for (const size_t *found; (found = set_next(&search));)
        if (*found == *number)
            return true;
    return false;
}

START_TEST(a_set_finds_every_member_however_hashes_collide) {
    size_t numbers[500];
    Set set = {0};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        numbers[i] = i;
        ck_assert(!set_has(&set, &i));
        set_add(test_context(), &set, &numbers[i], poor_hash);
    }
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        ck_assert(set_has(&set, &i) && set.members.items[i] == &numbers[i]);
    set_clear(test_context(), &set);
    ck_assert(!set_has(&set, &numbers[7]));
}
END_TEST

START_TEST(a_symbol_map_tells_zero_from_nothing) {
    const Symbol *early = symbol_of(test_context(), "early");
    const Symbol *mapped = symbol_of(test_context(), "mapped");
    SymbolMap map = {0};
    size_t number = 1;
    symbol_map_put(test_context(), &map, mapped, 0);
    ck_assert(symbol_map_get(&map, mapped, &number) && number == 0);
    ck_assert(!symbol_map_get(&map, early, &number));
    ck_assert(!symbol_map_get(&map, symbol_of(test_context(), "late"), &number));
    symbol_map_remove(&map, mapped);
    ck_assert(!symbol_map_get(&map, mapped, &number));
}
END_TEST

START_TEST(equal_text_is_one_symbol) {
    const Symbol *symbol = symbol_intern(test_context(), "lookups", 6);
    ck_assert_ptr_eq(symbol, symbol_of(test_context(), "lookup"));
    ck_assert_ptr_ne(symbol, symbol_of(test_context(), "lookups"));
    ck_assert_str_eq(symbol->text, "lookup");
}
END_TEST

START_TEST(formatted_text_may_end_at_any_capacity) {
    Text text = {.context = test_context()};
    for (size_t i = 1; i <= 1000; i++) {
        text_printf(&text, "%zu", i % 10);
        ck_assert_uint_eq(strlen(text_string(&text)), i);
    }
    ck_assert_str_eq(text_string(&text) + 990, "1234567890");
}
END_TEST

START_TEST(memory_is_zeroed_and_apart_for_inputs_of_any_size) {
    context_expect_input(test_context(), _i == 0 ? 0 : SIZE_MAX);
    Arena arena = {.context = test_context()};
    char *pieces[24];
    for (size_t round = 0; round < 2; round++) {
        for (size_t i = 0; i < COUNT_OF(pieces); i++) {
            const size_t size = ((size_t)1 << i) + 1;
            pieces[i] = ARENA_ARRAY(&arena, char, size);
            ck_assert((uintptr_t)pieces[i] % ARENA_ALIGNMENT == 0);
            ck_assert(pieces[i][0] == 0 && pieces[i][size - 1] == 0);
            memset(pieces[i], (int)i + 1, size);
        }
        for (size_t i = 0; i < COUNT_OF(pieces); i++)
            ck_assert(pieces[i][0] == (char)(i + 1) && pieces[i][(size_t)1 << i] == (char)(i + 1));
        (_i == 0 ? arena_reset : arena_release)(&arena);
    }
}
END_TEST

START_TEST(a_block_of_huge_pages_can_be_resized) {
    context_expect_input(test_context(), SIZE_MAX);
    char *block = context_resize(test_context(), NULL, HUGE_PAGE, 1);
    block[HUGE_PAGE - 1] = 'x';
    block = context_resize(test_context(), block, HUGE_PAGE, 9);
    ck_assert_int_eq(block[HUGE_PAGE - 1], 'x');
}
END_TEST

static const char *closest(const char *word) {
    static const char *const CANDIDATES[] = {"x", "lookup-other", "lookup-update", "scramble"};
    Suggestion suggestion = {.word = word};
    for (size_t i = 0; i < COUNT_OF(CANDIDATES); i++)
        suggestion_consider(&suggestion, CANDIDATES[i]);
    return suggestion.best ? suggestion.best : "";
}

START_TEST(suggests_only_what_is_close) {
    ck_assert_str_eq(closest("scrambel"), "scramble");
    ck_assert_str_eq(closest("Lookup_Update"), "lookup-update");
    ck_assert_str_eq(closest("X"), "x");
    ck_assert_str_eq(closest("y"), "");
    ck_assert_str_eq(closest("shuffle"), "");
}
END_TEST

static void be_malformed(void *argument) {
    (void)argument;
    fail(test_context(), (Position){0}, "malformed");
}

static void ask_for_too_much(void *argument) {
    (void)argument;
    context_alloc(test_context(), SIZE_MAX / 2, 4);
}

static void try_both(void *argument) {
    size_t *survived = argument;
    *survived += !context_try(test_context(), be_malformed, NULL);
    *survived += !context_try(test_context(), ask_for_too_much, NULL);
}

START_TEST(only_the_outermost_try_stops_an_abort) {
    size_t survived = 0;
    ck_assert(!context_try(test_context(), try_both, &survived));
    ck_assert_uint_eq(survived, 1);
    ck_assert(context_is_exhausted(test_context()));
}
END_TEST

int main(void) {
    return RUN_TESTS(a_table_keeps_every_key_as_it_grows,
                     a_set_finds_every_member_however_hashes_collide,
                     a_symbol_map_tells_zero_from_nothing, equal_text_is_one_symbol,
                     formatted_text_may_end_at_any_capacity,
                     LOOP(memory_is_zeroed_and_apart_for_inputs_of_any_size, 2),
                     a_block_of_huge_pages_can_be_resized, suggests_only_what_is_close,
                     only_the_outermost_try_stops_an_abort);
}
