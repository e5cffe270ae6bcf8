// Sorts theorems and steps by what they cite. The items are the nodes of a graph, and each citation
// is an edge. A depth-first search from each node in turn lists a node once all that it cites is
// listed, which is a topological sort that keeps the written order wherever it can. The search has
// a stack of its own, since a chain of citations may be as long as the file.
#include "syntax/order.h"

#include "base/table.h"
#include "base/text.h"

#include <assert.h>
#include <string.h>

typedef VECTOR(size_t) NodeList;

typedef struct {
    Context *context;
    VECTOR(const Symbol *) names;
    Table nodes;    // by symbol; of two with one name, the first
    NodeList edges; // those of each node in turn
    NodeList ends;  // by node: where its edges end
    bool cites_ahead;
} CitationGraph;

static void add_node(CitationGraph *graph, const Symbol *name) {
    if (name && !table_has(&graph->nodes, name->id))
        table_put_index(graph->context, &graph->nodes, name->id, graph->names.count);
    PUSH(graph->context, &graph->names, name);
}

// Gives the next node its edges, and empties the vector.
static void add_edges(CitationGraph *graph, IdentifierVector *cited) {
    const size_t from = graph->ends.count;
    for (size_t i = 0, to = 0; i < cited->count; i++) {
        if (table_get_index(&graph->nodes, cited->items[i].symbol->id, &to)) {
            PUSH(graph->context, &graph->edges, to);
            graph->cites_ahead |= to > from;
        }
    }
    PUSH(graph->context, &graph->ends, graph->edges.count);
    cited->count = 0;
}

static void graph_release(CitationGraph *graph) {
    RELEASE(graph->context, &graph->names);
    RELEASE(graph->context, &graph->edges);
    RELEASE(graph->context, &graph->ends);
    table_release(graph->context, &graph->nodes);
}

static CitationGraph graph_of_steps(Context *context, const Proof *proof) {
    CitationGraph graph = {.context = context};
    IdentifierVector cited = {0};
    for (size_t i = 0; i < proof->step_count; i++)
        add_node(&graph, proof->steps[i].header.name.symbol);
    for (size_t i = 0; i < proof->step_count; i++) {
        step_citations(context, &proof->steps[i], &cited);
        add_edges(&graph, &cited);
    }
    RELEASE(context, &cited);
    return graph;
}

// What a citation is taken for, where both a theorem and a later step have its name.
typedef enum { AHEAD_IS_FACT, AHEAD_IS_LABEL } AheadReading;

// Appends what a proof cites beyond its labels. A step's own label does not count within the step.
static void facts_cited(Context *context, const Theorem *theorem, AheadReading reading,
                        Table *labels, IdentifierVector *cited) {
    const Proof *proof = &theorem->proof;
    for (size_t i = 0; i < theorem->assumption_count; i++)
        table_add(context, labels, theorem->assumptions[i].header.name.symbol->id);
    for (size_t i = 0;
         reading == AHEAD_IS_LABEL && proof->kind == PROOF_STEPS && i < proof->step_count; i++)
        table_add(context, labels, proof->steps[i].header.name.symbol->id);
    for (size_t i = 0; i < (proof->kind == PROOF_JUSTIFICATION ? 1 : proof->step_count); i++) {
        const Symbol *own = proof->kind == PROOF_STEPS ? proof->steps[i].header.name.symbol : NULL;
        size_t kept = cited->count;
        if (proof->kind == PROOF_JUSTIFICATION)
            justification_citations(context, &proof->justification, cited);
        else
            step_citations(context, &proof->steps[i], cited);
        for (size_t j = kept; j < cited->count; j++)
            if (cited->items[j].symbol == own || !table_has(labels, cited->items[j].symbol->id))
                cited->items[kept++] = cited->items[j];
        cited->count = kept;
        if (own)
            table_add(context, labels, own->id);
    }
    table_clear(context, labels);
}

static CitationGraph graph_of_theorems(Context *context, const Theory *theory,
                                       AheadReading reading) {
    CitationGraph graph = {.context = context};
    IdentifierVector cited = {0};
    Table labels = {0};
    for (size_t i = 0; i < theory->theorems.count; i++)
        add_node(&graph, theory->theorems.items[i].header.name.symbol);
    for (size_t i = 0; i < theory->theorems.count; i++) {
        facts_cited(context, &theory->theorems.items[i], reading, &labels, &cited);
        add_edges(&graph, &cited);
    }
    table_release(context, &labels);
    RELEASE(context, &cited);
    return graph;
}

typedef struct {
    const CitationGraph *graph;
    size_t *next_edges; // by node: its next edge plus 1, or 0 until the node is reached
    NodeList path;      // each node cites the next
    NodeList finished;
} GraphWalk;

static GraphWalk walk_new(const CitationGraph *graph) {
    return (GraphWalk){graph, NEW_ARRAY(graph->context, size_t, graph->names.count), {0}, {0}};
}

static void reach(GraphWalk *walk, size_t node) {
    assert(walk->graph->ends.items && node < walk->graph->ends.count);
    if (walk->next_edges[node] > 0)
        return;
    walk->next_edges[node] = 1 + (node == 0 ? 0 : walk->graph->ends.items[node - 1]);
    PUSH(walk->graph->context, &walk->path, node);
}

// Searches from `root` until the path ends at `target`, or else until all below it is finished.
static void walk_from(GraphWalk *walk, size_t root, size_t target) {
    const CitationGraph *graph = walk->graph;
    reach(walk, root);
    while (walk->path.count > 0 && LAST(&walk->path) != target) {
        const size_t node = LAST(&walk->path);
        const size_t edge = walk->next_edges[node]++ - 1;
        assert(graph->edges.items || edge >= graph->ends.items[node]);
        if (edge < graph->ends.items[node])
            reach(walk, graph->edges.items[edge]);
        else
            PUSH(graph->context, &walk->finished, POP(&walk->path));
    }
}

// A copy of the items, which are the graph's nodes, in dependency order.
static void *sorted_copy(const CitationGraph *graph, const void *items, size_t size) {
    const size_t count = graph->names.count;
    GraphWalk walk = walk_new(graph);
    for (size_t root = 0; root < count; root++)
        walk_from(&walk, root, SIZE_MAX);
    assert(walk.finished.count == count);
    char *copy = context_resize(graph->context, NULL, count, size);
    for (size_t i = 0; i < count; i++)
        memcpy(copy + i * size, (const char *)items + walk.finished.items[i] * size, size);
    RELEASE(graph->context, &walk.path);
    RELEASE(graph->context, &walk.finished);
    return copy;
}

// With AHEAD_IS_FACT it sorts only if that leaves no cycle. False if it did not.
static bool sort_theorems(Context *context, const Theory *theory, AheadReading reading) {
    CitationGraph graph = graph_of_theorems(context, theory, reading);
    bool is_sorted = !graph.cites_ahead;
    if (!is_sorted) {
        Theory sorted = *theory;
        sorted.theorems.items = sorted_copy(&graph, theory->theorems.items, sizeof(Theorem));
        graph_release(&graph);
        graph = graph_of_theorems(context, &sorted, reading);
        is_sorted = !graph.cites_ahead || reading == AHEAD_IS_LABEL;
        if (is_sorted)
            memcpy(theory->theorems.items, sorted.theorems.items,
                   theory->theorems.count * sizeof(Theorem));
        context_release(context, sorted.theorems.items);
    }
    graph_release(&graph);
    return is_sorted;
}

void order_theorems(Context *context, const Theory *theory) {
    TheoryVector closure = {0};
    theory_closure(context, theory, &closure);
    for (size_t i = 0; i < closure.count; i++)
        if (!sort_theorems(context, closure.items[i], AHEAD_IS_FACT))
            sort_theorems(context, closure.items[i], AHEAD_IS_LABEL);
    RELEASE(context, &closure);
}

Proof with_ordered_steps(Context *context, Proof proof) {
    CitationGraph graph = graph_of_steps(context, &proof);
    if (graph.cites_ahead)
        proof.steps = sorted_copy(&graph, proof.steps, sizeof(WrittenStep));
    graph_release(&graph);
    return proof;
}

IdentifierVector labels_cited_ahead(Context *context, const Proof *proof) {
    IdentifierVector ahead = {0};
    Table later = {0};
    for (size_t i = proof->step_count; proof->step_count > 1 && i-- > 0;) {
        size_t kept = ahead.count;
        step_citations(context, &proof->steps[i], &ahead);
        for (size_t j = kept; j < ahead.count; j++)
            if (table_has(&later, ahead.items[j].symbol->id))
                ahead.items[kept++] = ahead.items[j];
        ahead.count = kept;
        table_add(context, &later, proof->steps[i].header.name.symbol->id);
    }
    table_release(context, &later);
    return ahead;
}

static bool is_called(const Header *header, const Symbol *symbol) {
    return header->name.symbol == symbol || header->dual == symbol;
}

static bool has_label(const Theorem *theorem, const Symbol *symbol) {
    bool found = false;
    for (size_t i = 0; i < theorem->assumption_count; i++)
        found |= is_called(&theorem->assumptions[i].header, symbol);
    for (size_t i = 0; i < theorem->proof.step_count; i++)
        found |= is_called(&theorem->proof.steps[i].header, symbol);
    return found;
}

static WrittenStep restatement(Context *context, const Theorem *theorem, Identifier label) {
    const Symbol *name = symbol_of(context, "done");
    for (size_t number = 2; has_label(theorem, name); number++)
        name = symbol_of(context, string_printf(context, "done_%zu", number));
    Link *link = NEW(context, Link);
    *link = (Link){.strength = theorem->claim.strength,
                   .position = label.position,
                   .term = theorem->claim.right,
                   .justification = {BY_FACT, .fact = label.symbol, .position = label.position}};
    return (WrittenStep){.header.name = {name, label.position},
                         .first = theorem->claim.left,
                         .links = link,
                         .link_count = 1};
}

// Whether a later step cites this one, or has the name of a fact that this one cites.
static bool must_stay(Context *context, const Proof *proof, size_t index) {
    CitationGraph graph = graph_of_steps(context, proof);
    bool stays = false;
    for (size_t node = 0, edge = 0; node < graph.names.count; node++)
        for (; edge < graph.ends.items[node]; edge++)
            stays |= (node == index && graph.edges.items[edge] > index) ||
                     (node > index && graph.edges.items[edge] == index);
    graph_release(&graph);
    return stays;
}

Proof with_final_step(Context *context, const Theorem *theorem, size_t index) {
    Proof proof = theorem->proof;
    assert(proof.kind == PROOF_STEPS && index < proof.step_count);
    const WrittenStep final = proof.steps[index];
    const bool stays = must_stay(context, &proof, index);
    WrittenStep *steps = NEW_ARRAY(context, WrittenStep, proof.step_count + 1);
    size_t count = 0;
    for (size_t i = 0; i < proof.step_count; i++)
        if (i != index || stays)
            steps[count++] = proof.steps[i];
    steps[count++] = stays ? restatement(context, theorem, final.header.name) : final;
    proof.steps = steps;
    proof.step_count = count;
    return proof;
}

// Releases the graph.
static const char *cycle_in(CitationGraph graph, const Symbol *citing, const Symbol *cited) {
    enum { MOST_NAMED = 12 };
    size_t root = 0;
    size_t target = 0;
    GraphWalk walk = walk_new(&graph);
    if (table_get_index(&graph.nodes, cited->id, &root) &&
        table_get_index(&graph.nodes, citing->id, &target))
        walk_from(&walk, root, target);
    const size_t length = walk.path.count;
    Text text = {.context = graph.context};
    text_printf(&text, "`%s` cites %s", citing->text, length == 1 ? "itself" : "");
    for (size_t i = 0; length > 1 && i < length; i++) {
        if (i == MOST_NAMED && i + 2 < length) {
            text_printf(&text, ", and so on through %zu more to `%s`", length - 1 - i,
                        citing->text);
            break;
        }
        text_printf(&text, "%s`%s`", i == 0 ? "" : ", which cites ",
                    graph.names.items[walk.path.items[i]]->text);
    }
    const char *words = text_finish(&text);
    RELEASE(graph.context, &walk.path);
    RELEASE(graph.context, &walk.finished);
    graph_release(&graph);
    return length > 0 ? words : NULL;
}

const char *cycle_of_theorems(Context *context, const Theory *theory, const Symbol *citing,
                              const Symbol *cited) {
    return cycle_in(graph_of_theorems(context, theory, AHEAD_IS_LABEL), citing, cited);
}

const char *cycle_of_steps(Context *context, const Proof *proof, const Symbol *citing,
                           const Symbol *cited) {
    return cycle_in(graph_of_steps(context, proof), citing, cited);
}
