// Writes a theory as a LaTeX document: the preamble, the declarations and each statement. The
// proofs are set by tree.c and chain.c.
#include "render/latex/document.h"

#include "base/embedded.h"
#include "render/latex/writer.h"
#include "render/view/declarations.h"
#include "render/view/size_limit.h"

enum {
    DOCUMENT_LINE = 483, // points: A4, less the margins of the preamble
    FRAGMENT_LINE = 345, // that of the article class
    ROOM_IN_HEADING = 180,
};

static const char PACKAGES[] = "\\usepackage{amsmath,bussproofs,graphicx}\n";

static void put(LatexWriter *writer, const char *latex) {
    text_append(&writer->out, latex);
}

static void put_doc(LatexWriter *writer, const char *before, const char *doc, const char *after) {
    if (!doc)
        return;
    put(writer, before);
    latex_prose(&writer->out, doc, "\\par\n");
    put(writer, after);
}

static void put_name(LatexWriter *writer, const char *macro, const Symbol *name) {
    latex_identifier(&writer->out, macro, name->text, ROOM_IN_HEADING);
}

static void put_title(LatexWriter *writer) {
    const Theory *theory = writer->view->checked->theory;
    put(writer, "\\dzHeading{Theory}{");
    put_name(writer, "dzFact", theory->header.name.symbol);
    text_printf(&writer->out, ", of %s%s", word_text(theory->effect, WORD_EFFECT),
                theory->closed ? ", closed" : "");
    for (size_t i = 0; i < theory->imports.count; i++) {
        put(writer, i == 0 ? ", importing\n" : ",\n");
        put_name(writer, "dzFact", theory->imports.items[i].name.symbol);
    }
    put(writer, ".}\n");
    put_doc(writer, "", theory->header.doc, "\\par\n");
    text_printf(&writer->out,
                "\\smallskip A term $f^{\\dzLevel{0}}$ is %s, $f^{\\dzLevel{1}}$ is %s and\n"
                "$f^{\\dzLevel{2}}$ is %s. An equation $f \\dzStrong g$ is strong, and\n"
                "$f \\dzWeak g$ is weak.\\par\\smallskip\n",
                level_with_article(theory->effect, LEVEL_PURE),
                level_with_article(theory->effect, LEVEL_ACCESSOR),
                level_with_article(theory->effect, LEVEL_MODIFIER));
}

static void put_declarations(LatexWriter *writer) {
    const ShownDeclarations shown = declarations_shown(writer->view);
    for (size_t i = 0; i < shown.count; i++) {
        text_printf(&writer->out, "\\dzLine{%s}",
                    shown.items[i].heading ? shown.items[i].heading : "");
        latex_running_formula(&writer->out, &shown.items[i].formula);
        put_doc(writer, "\n\\dzLine{}{\\small ", shown.items[i].doc, "}");
        put(writer, "\\par\n");
        output_flush(writer->output, &writer->out);
    }
}

static void put_equation(LatexWriter *writer, const WrittenEquation *equation) {
    Formula *formula = formula_restart(&writer->view->formula);
    formula_equation(formula, equation);
    latex_running_formula(&writer->out, formula);
}

static void put_variables(LatexWriter *writer, const Theorem *theorem) {
    Formula *formula = &writer->view->formula;
    for (size_t i = 0; i < theorem->variable_count;) {
        const char *doc = theorem->variables[i].header.doc;
        put(writer, i == 0 ? "\\dzLine{for}" : ",\\quad\n");
        i = formula_variables(formula_restart(formula), theorem, i);
        latex_running_formula(&writer->out, formula);
        put_doc(writer, " (", doc, ")");
    }
    put(writer, "\\par\\nobreak\n");
}

static void put_heading(LatexWriter *writer, const TheoremReport *report) {
    const bool is_proved = report->status == STATUS_PROVED;
    const char *sort = is_proved ? "Theorem" : "Claim";
    text_printf(&writer->out, "\n\\dzHeading{%s}{", report->is_axiom ? "Axiom" : sort);
    put_name(writer, "dzFact", report->written->header.name.symbol);
    if (report->is_imported)
        put(writer, " (imported)");
    if (!is_proved)
        text_printf(&writer->out, " (%s)", status_name(report->status));
    put(writer, ".}\n");
}

static void put_statement(LatexWriter *writer, const TheoremReport *report) {
    const Theorem *theorem = report->written;
    put_heading(writer, report);
    put_doc(writer, "", theorem->header.doc, "\\par\\nobreak\\smallskip\n");
    put_variables(writer, theorem);
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        const WrittenAssumption *assumption = &theorem->assumptions[i];
        put(writer, i == 0 ? "\\dzLine{assume}" : "\\dzLine{}");
        latex_label(&writer->out, assumption->header.name.symbol);
        put(writer, "\\quad");
        put_equation(writer, &assumption->equation);
        put_doc(writer, " (", assumption->header.doc, ")");
        put(writer, "\\par\\nobreak\n");
    }
    put(writer, "\\dzLine{claim}");
    put_equation(writer, &theorem->claim);
    put(writer, "\\par\n");
    const AxiomsShown axioms = view_axioms(report);
    for (size_t i = 0; i < axioms.facts.count; i++) {
        put(writer, i == 0 ? "\\dzLine{axioms}" : ",\n");
        put_name(writer, "dzFact", fact_statement(axioms.facts.items[i])->name);
    }
    put(writer, axioms.has_more ? " and others" : "");
}

static void put_proof(LatexWriter *writer, const TheoremReport *report) {
    static const char *const TITLES[] = {
        [AUTO_NOWHERE] = "Proof.",
        [AUTO_IN_PART] = "Proof, with the steps that \\dzRule{auto} found.",
        [AUTO_THROUGHOUT] = "Proof, found by \\dzRule{auto}.",
    };
    const TheoryView *view = writer->view;
    const Proof *proof = &report->written->proof;
    const bool is_proved = report->status == STATUS_PROVED;
    text_printf(&writer->out, "\\dzProof{%s}\n", is_proved ? TITLES[view->auto_share] : "Attempt.");
    if (proof->kind == PROOF_JUSTIFICATION && proof->justification.premise_count == 0) {
        put(writer, "By ");
        latex_reason(&writer->out, view, &proof->justification);
        put(writer, ".\n");
        latex_put_failure(writer, view_link_failure(view, view->steps->links));
    } else {
        latex_put_steps(writer);
    }
    put(writer, is_proved ? "\\dzQed\n" : "");
}

static void put_theorems(LatexWriter *writer, IndexVector positions) {
    TheoryView *view = writer->view;
    for (size_t i = 0; i < positions.count; i++) {
        view_select(view, positions.items[i]);
        put_statement(writer, view->report);
        if (view->step_count > 0 && !view->report->is_imported)
            put_proof(writer, view->report);
        latex_put_failure(writer, view_other_failure(view));
        output_flush(writer->output, &writer->out);
    }
}

static void put_preamble(LatexWriter *writer, LatexForm form) {
    if (form == LATEX_DOCUMENT)
        put(writer, "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n");
    else
        put(writer, "% For \\input, in a document that has\n% ");
    put(writer, PACKAGES);
    put(writer, embedded_file("src/render/latex/macros.tex")->text);
    put(writer, form == LATEX_DOCUMENT ? "\\begin{document}\n" : "");
}

static void write_document(Output *output, void *argument) {
    LatexWriter *writer = argument;
    writer->output = output;
    put_preamble(writer, writer->form);
    put(writer, "\\dzBegin\n");
    put_title(writer);
    put_declarations(writer);
    put_theorems(writer, view_imported(writer->view));
    put_theorems(writer, view_own(writer->view));
    put(writer, "\\dzEnd\n");
    put(writer, writer->form == LATEX_DOCUMENT ? "\\end{document}\n" : "");
    output_flush(output, &writer->out);
}

void latex_write(Context *context, const Checked *checked, LatexForm form, Output *output) {
    LatexWriter writer = {.view = view_new(context, checked),
                          .out.context = context,
                          .form = form,
                          .line = form == LATEX_DOCUMENT ? DOCUMENT_LINE : FRAGMENT_LINE};
    write_within_limit(context, output, write_document, &writer);
    text_release(&writer.out);
}
