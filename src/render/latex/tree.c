// Steps as bussproofs trees, split to fit the page.
//
// Steps are planned in their order. A premise that is used once grows into the tree of the step
// that uses it; any other is a leaf, with its label and equation. While the tree is too large,
// leaves lose their equations, and then the widest branch is cut back to a leaf. What is cut off is
// shown earlier, under its label.
#include "render/latex/writer.h"

enum {
    MOST_PREMISES = 5, // of bussproofs
    MOST_LINES = 16,   // in one tree
    MOST_NODE_LINES = 3,
    GAP = 15, // between premises
    LABEL_MARGIN = 12,
    // Hundredths of the line, as in macros.tex. A tree is in a smaller font than the estimates.
    TREE_SHARE = 92,
    NODE_SHARE = 68,
    RULE_SHARE = 22,
};

typedef enum { SHOWN_AS_LABEL, SHOWN_AS_EQUATION, SHOWN_AS_TREE } TreeForm;

typedef struct {
    Width width;
    size_t lines;
} Size;

typedef struct {
    const Symbol *label;
    Cited cited;
    TreeForm form;
} Branch;

typedef struct {
    size_t uses;
    bool is_tree;
    bool is_grafted; // it is part of a later tree
    Size size;
    size_t branch_count;
    Branch branches[MOST_PREMISES];
} TreePlan;

// What a step or an assumption says. It is worked out once, however often it is cited.
typedef struct {
    WrittenEquation equation;
    Width width;
} Conclusion;

typedef struct {
    LatexWriter *writer;
    TheoryView *view;
    TreePlan *plans;         // for each step
    Conclusion *conclusions; // for each step, and then for each assumption
} ProofTrees;

static Width share_of_line(const ProofTrees *forest, size_t hundredths) {
    return forest->writer->line * hundredths / 100;
}

static bool is_local(Cited cited) {
    return cited.kind == CITED_STEP || cited.kind == CITED_ASSUMPTION;
}

// A step or assumption that is cited in place of a rule is a premise too.
static bool rewrites(const TheoryView *view, const Justification *justification) {
    return justification->kind == BY_FACT &&
           is_local(view_cited(view, justification, justification->fact));
}

static void count_use(ProofTrees *forest, const Justification *by, const Symbol *label) {
    const Cited cited = view_cited(forest->view, by, label);
    if (cited.kind == CITED_STEP)
        forest->plans[cited.index].uses++;
}

static void count_uses(ProofTrees *forest, const WrittenStep *step) {
    for (size_t i = 0; i < step->link_count; i++) {
        const Justification *justification = &step->links[i].justification;
        if (justification->kind == BY_FACT)
            count_use(forest, justification, justification->fact);
        for (size_t j = 0; j < justification->premise_count; j++)
            count_use(forest, justification, justification->premises[j].symbol);
    }
}

static const Formula *formula_of(TheoryView *view, const WrittenEquation *equation) {
    formula_equation(formula_restart(&view->formula), equation);
    return &view->formula;
}

static Conclusion measured(TheoryView *view, WrittenEquation equation) {
    return (Conclusion){equation, latex_formula_width(formula_of(view, &equation))};
}

static const Conclusion *conclusion_of(const ProofTrees *forest, Cited cited) {
    return &forest->conclusions[cited.index +
                                (cited.kind == CITED_STEP ? 0 : forest->view->step_count)];
}

static void put_equation(const ProofTrees *forest, const Conclusion *conclusion) {
    latex_formula(&forest->writer->out, formula_of(forest->view, &conclusion->equation));
}

static Size node_size(const ProofTrees *forest, Width width) {
    const Width most = share_of_line(forest, NODE_SHARE);
    return (Size){width < most ? width : most, width / most + 1};
}

static Size branch_size(const ProofTrees *forest, const Branch *branch) {
    if (branch->form == SHOWN_AS_TREE)
        return forest->plans[branch->cited.index].size;
    Width width = latex_text_width(branch->label->text) + LABEL_MARGIN;
    if (branch->form == SHOWN_AS_EQUATION)
        width += conclusion_of(forest, branch->cited)->width;
    return node_size(forest, width);
}

static Branch branch_to(const ProofTrees *forest, const Justification *by, const Symbol *label) {
    Branch branch = {label, view_cited(forest->view, by, label), SHOWN_AS_LABEL};
    if (!is_local(branch.cited))
        return branch;
    const TreePlan *plan =
        branch.cited.kind == CITED_STEP ? &forest->plans[branch.cited.index] : NULL;
    if (plan && plan->is_tree && plan->uses == 1 &&
        !forest->view->steps[branch.cited.index].header.doc) {
        branch.form = SHOWN_AS_TREE;
        return branch;
    }
    branch.form = SHOWN_AS_EQUATION;
    if (branch_size(forest, &branch).lines > MOST_NODE_LINES)
        branch.form = SHOWN_AS_LABEL;
    return branch;
}

// Sets the plan's size. Gives the branch to cut back, or NULL if the tree fits or cannot shrink.
static Branch *measure(const ProofTrees *forest, TreePlan *plan, Size root, Width rule) {
    Size above = {0};
    Width widest_width = 0;
    Branch *widest = NULL;
    Branch *tallest = NULL;
    for (size_t i = 0; i < plan->branch_count; i++) {
        Branch *branch = &plan->branches[i];
        const Size size = branch_size(forest, branch);
        above.width += size.width + (i > 0 ? GAP : 0);
        if (size.lines > above.lines) {
            above.lines = size.lines;
            tallest = branch;
        }
        if (branch->form != SHOWN_AS_LABEL &&
            (!widest || branch->form < widest->form ||
             (branch->form == widest->form && size.width > widest_width))) {
            widest_width = size.width;
            widest = branch;
        }
    }
    plan->size = (Size){rule + (above.width > root.width ? above.width : root.width),
                        above.lines + root.lines};
    if (plan->size.lines > MOST_LINES && tallest && tallest->form != SHOWN_AS_LABEL)
        return tallest;
    return rule + above.width > share_of_line(forest, TREE_SHARE) ? widest : NULL;
}

static void plan_step(ProofTrees *forest, size_t position) {
    const TheoryView *view = forest->view;
    const WrittenStep *step = &view->steps[position];
    if (step->is_chain || view_link_failure(view, step->links))
        return;
    const Justification *justification = &step->links->justification;
    const bool is_rewrite = rewrites(view, justification);
    const Size root = node_size(forest, forest->conclusions[position].width);
    const Width head = latex_reason_head_width(view, justification);
    const Width rule = share_of_line(forest, RULE_SHARE);
    if (justification->premise_count + is_rewrite > MOST_PREMISES || root.lines > MOST_NODE_LINES ||
        head > MOST_NODE_LINES * rule)
        return;
    TreePlan *plan = &forest->plans[position];
    if (is_rewrite)
        plan->branches[plan->branch_count++] =
            branch_to(forest, justification, justification->fact);
    for (size_t i = 0; i < justification->premise_count; i++)
        plan->branches[plan->branch_count++] =
            branch_to(forest, justification, justification->premises[i].symbol);
    for (Branch *cut; (cut = measure(forest, plan, root, head < rule ? head : rule));)
        cut->form = cut->form == SHOWN_AS_TREE ? SHOWN_AS_EQUATION : SHOWN_AS_LABEL;
    plan->is_tree = true;
    for (size_t i = 0; i < plan->branch_count; i++)
        if (plan->branches[i].form == SHOWN_AS_TREE)
            forest->plans[plan->branches[i].cited.index].is_grafted = true;
}

static void put_leaf(const ProofTrees *forest, const Branch *branch) {
    Text *out = &forest->writer->out;
    text_append(out, "\\AxiomC{\\dzNode{");
    latex_citation(out, branch->label, branch->cited);
    if (branch->form == SHOWN_AS_EQUATION) {
        text_append(out, "\\ $");
        put_equation(forest, conclusion_of(forest, branch->cited));
        text_append_char(out, '$');
    }
    text_append(out, "}}\n");
}

static void put_tree(const ProofTrees *forest, size_t position) {
    static const char *const INFERENCES[MOST_PREMISES + 1] = {"Unary",   "Unary",      "Binary",
                                                              "Trinary", "Quaternary", "Quinary"};
    Text *out = &forest->writer->out;
    const TreePlan *plan = &forest->plans[position];
    const Justification *justification = &forest->view->steps[position].links->justification;
    if (plan->branch_count == 0)
        text_append(out, "\\AxiomC{}\n");
    for (size_t i = 0; i < plan->branch_count; i++) {
        if (plan->branches[i].form == SHOWN_AS_TREE)
            put_tree(forest, plan->branches[i].cited.index);
        else
            put_leaf(forest, &plan->branches[i]);
    }
    text_append(out, "\\LeftLabel{\\dzBy{");
    if (rewrites(forest->view, justification))
        text_append(out, "rewriting");
    else
        latex_reason_head(out, forest->view, justification);
    text_printf(out, "}}\n\\%sInfC{\\dzNode{$", INFERENCES[plan->branch_count]);
    put_equation(forest, &forest->conclusions[position]);
    text_append(out, "$}}\n");
}

static void put_step(const ProofTrees *forest, size_t position) {
    LatexWriter *writer = forest->writer;
    const WrittenStep *step = &forest->view->steps[position];
    if (step->header.doc) {
        text_append(&writer->out, "\\par\\smallskip\n");
        latex_prose(&writer->out, step->header.doc, "\\par\n");
        text_append_char(&writer->out, '\n');
    }
    if (!forest->plans[position].is_tree) {
        latex_put_chain(writer, step);
        return;
    }
    text_append(&writer->out, "\\dzTree{");
    if (forest->plans[position].uses > 0)
        latex_label(&writer->out, step->header.name.symbol);
    text_append(&writer->out, "}{%\n");
    put_tree(forest, position);
    text_append(&writer->out, "}\n");
    output_flush(writer->output, &writer->out);
}

void latex_put_steps(LatexWriter *writer) {
    TheoryView *view = writer->view;
    Context *context = writer->out.context;
    const size_t count = view->step_count;
    const Theorem *theorem = view->report->written;
    ProofTrees forest = {
        writer, view, context_resize(context, NULL, count, sizeof(TreePlan)),
        context_resize(context, NULL, count + theorem->assumption_count, sizeof(Conclusion))};
    for (size_t i = 0; i < count; i++) {
        forest.plans[i] = (TreePlan){0};
        forest.conclusions[i] = measured(view, equation_of_step(&view->steps[i]));
    }
    for (size_t i = 0; i < theorem->assumption_count; i++)
        forest.conclusions[count + i] = measured(view, theorem->assumptions[i].equation);
    for (size_t i = 0; i < count; i++)
        count_uses(&forest, &view->steps[i]);
    for (size_t i = 0; i < count; i++)
        plan_step(&forest, i);
    for (size_t i = 0; i < count; i++)
        if (!forest.plans[i].is_grafted)
            put_step(&forest, i);
    context_release(context, forest.plans);
    context_release(context, forest.conclusions);
}
