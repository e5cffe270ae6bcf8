// Sets a chain of equations in LaTeX, as an `align*` whose cells wrap. A cell cannot cross a page,
// so a row that could be too tall is set as a paragraph instead; and TeX holds a whole `align*` in
// memory, so each is short.
#include "render/latex/writer.h"

enum {
    ROWS_AT_ONCE = 50,
    LINES_IN_CELL = 3, // full lines' worth of term; the cell is narrower, and so takes more
};

typedef struct {
    LatexWriter *writer;
    size_t rows; // in the open `align*`; 0 when none is open
} Alignment;

void latex_put_failure(LatexWriter *writer, const char *failure) {
    if (!failure)
        return;
    text_append(&writer->out, "\\dzFailure{");
    latex_prose(&writer->out, failure, "\\par\\noindent\n");
    text_append(&writer->out, "}\n");
}

static void close_alignment(Alignment *alignment) {
    if (alignment->rows > 0)
        text_append(&alignment->writer->out, "\n\\end{align*}\n");
    alignment->rows = 0;
    output_flush(alignment->writer->output, &alignment->writer->out);
}

static const char *sign_of(const Link *link) {
    return link->strength == STRONG ? "\\dzStrong" : "\\dzWeak";
}

// A row has a label or a link. Its term is in the view's formula.
static void put_aligned_row(Alignment *alignment, const Symbol *label, const Link *link) {
    Text *out = &alignment->writer->out;
    const TheoryView *view = alignment->writer->view;
    if (alignment->rows == ROWS_AT_ONCE)
        close_alignment(alignment);
    if (alignment->rows++ == 0)
        text_append(out, "\\begin{align*}\n");
    else
        text_append(out, alignment->rows == 2 ? "\\\\*\n" : "\\\\\n");
    if (link) {
        text_printf(out, "{}%s{}", sign_of(link));
    } else {
        text_append(out, "\\dzStep{");
        latex_label(out, label);
        text_append_char(out, '}');
    }
    text_append(out, " & \\dzTerm{");
    latex_formula(out, &view->formula);
    text_append(out, link ? "}{by " : "}{");
    if (link)
        latex_reason(out, view, &link->justification);
    text_append_char(out, '}');
}

static void put_running_row(Alignment *alignment, const Symbol *label, const Link *link) {
    Text *out = &alignment->writer->out;
    const TheoryView *view = alignment->writer->view;
    close_alignment(alignment);
    text_append(out, "\\dzLine{");
    if (link)
        text_printf(out, "\\hfill$%s$\\ \\null", sign_of(link));
    latex_label(out, label);
    text_append_char(out, '}');
    latex_running_formula(out, &view->formula);
    if (link) {
        text_append(out, "\\quad by\n");
        latex_reason(out, view, &link->justification);
    }
    text_append(out, "\\par\n");
}

static void put_row(Alignment *alignment, const Symbol *label, const Link *link, const Expr *term) {
    const LatexWriter *writer = alignment->writer;
    TheoryView *view = writer->view;
    formula_term(formula_restart(&view->formula), term);
    if (latex_formula_width(&view->formula) > LINES_IN_CELL * writer->line ||
        (link && latex_reason_width(view, &link->justification) > writer->line))
        put_running_row(alignment, label, link);
    else
        put_aligned_row(alignment, label, link);
}

void latex_put_chain(LatexWriter *writer, const WrittenStep *step) {
    Alignment alignment = {writer, 0};
    put_row(&alignment, step->header.name.symbol, NULL, step->first);
    for (size_t i = 0; i < step->link_count; i++) {
        const Link *link = &step->links[i];
        const char *failure = view_link_failure(writer->view, link);
        put_row(&alignment, NULL, link, link->term);
        if (failure)
            close_alignment(&alignment);
        latex_put_failure(writer, failure);
    }
    close_alignment(&alignment);
}
