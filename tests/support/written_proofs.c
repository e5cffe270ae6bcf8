// The proofs go through text, so that what only the printer and the parser could lose is seen too.
#include "support/written_proofs.h"

#include "check/prove.h"
#include "files/theory_file.h"

const char *written_proofs_text(const Checked *checked) {
    Context *context = test_context();
    MemoryOutput output = memory_output(context);
    theory_write_yaml(context, theory_with_written_proofs(context, checked), &output.output);
    const char *text = text_finish(&output.text);
    const Checked *again = check_text(text, (CheckOptions){.keep_proofs = true});
    ck_assert_uint_eq(again->reports.count, checked->reports.count);
    for (size_t i = 0; i < again->reports.count; i++) {
        const TheoremReport *report = &again->reports.items[i];
        const char *name = report->written->header.name.symbol->text;
        if (checked->reports.items[i].status != STATUS_PROVED)
            continue;
        ck_assert_msg(report->status == STATUS_PROVED, "%s: %.900s", name, report->failure);
        for (size_t j = 0; j < report->links.count; j++)
            if (report->links.items[j].justification->kind == BY_AUTO)
                ck_abort_msg("%s still has an `auto`", name);
    }
    return text;
}
