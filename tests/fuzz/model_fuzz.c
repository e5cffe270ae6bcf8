// Model files: none crashes `eval`, with either effect, whether it is read, audited or run.
#include <dualize/eval.h>

#include <stdlib.h>
#include <string.h>

static const char *const THEORIES[] = {
    "theory: t\neffect: state\ntypes: [V, B]\nlocations: {x: V, l: B, r: V * B, z: B}\n"
    "hierarchy: [l <= x, r <= x, z <= l, z <= r]\n"
    "operations: {p: pure V -> V, a: accessor V * V -> V, m: modifier 1 -> V}\n"
    "definitions: {main: 'update(x) o a o pair(p, id) o m'}\n"
    "theorems: {t: {for: {i: location, X: type, f: modifier X -> val(i)},\n"
    "  claim: update(i) o f == forget, proof: auto}}\n",
    "theory: t\neffect: exceptions\ntypes: [V, B]\nexceptions: {x: V, l: B, r: V + B, z: B}\n"
    "hierarchy: [l <= x, r <= x, z <= l, z <= r]\n"
    "operations: {p: pure V -> V, a: propagator V -> V + V, m: catcher V -> 0}\n"
    "definitions: {main: 'untag(x) o m o copair(p, id) o a'}\n"
    "theorems: {t: {for: {i: exception, X: type, f: catcher val(i) -> X},\n"
    "  claim: f o untag(i) == empty, proof: auto}}\n",
};

static void run(const char *text, const char *term, char *model, size_t size) {
    DualizeTheory *theory = dualize_new();
    FILE *input = fmemopen(model, size, "r");
    FILE *output = fopen("/dev/null", "w");
    if (!theory || !input || !output ||
        dualize_read_text(theory, "t", text, strlen(text)) != DUALIZE_OK)
        abort();
    const DualizeEvalSetting settings[] = {
        {DUALIZE_EVAL_TERM, term}, {DUALIZE_EVAL_TRACE, ""}, {DUALIZE_EVAL_END, NULL}};
    if (dualize_print_run(theory, &(DualizeFile){"m", input}, settings, output) == DUALIZE_ERROR &&
        dualize_diagnostic_count(theory) == 0)
        abort();
    fclose(input);
    fclose(output);
    dualize_free(theory);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *model = size > 0 ? malloc(size) : NULL;
    if (!model)
        return 0;
    memcpy(model, data, size);
    for (size_t i = 0; i < 4; i++)
        run(THEORIES[i / 2], i % 2 ? NULL : "main", model, size);
    free(model);
    return 0;
}
