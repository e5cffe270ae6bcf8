// Gathers the proved theorems of a checked theory, with the facts that they cite, into a
// certificate. A fact uses only earlier ones, so one pass from the last finds all that are needed.
#include "check/certify.h"

const Certificate *certificate_of(Context *context, const Checked *checked) {
    if (signature_is_erased(checked->signature))
        fail_fatally(context, "a check without decorations gives no certificate");
    const TheoremReport *reports = checked->reports.items;
    bool *is_needed = NEW_ARRAY(context, bool, kernel_facts(checked->kernel)->count);
    for (size_t i = checked->reports.count; i-- > 0;) {
        const Fact *fact = reports[i].fact;
        if (!fact || (reports[i].is_imported && !reports[i].is_axiom && !is_needed[fact_id(fact)]))
            continue;
        is_needed[fact_id(fact)] = true;
        for (size_t j = 0; j < fact_lemmas(fact)->count; j++)
            is_needed[fact_id(fact_lemmas(fact)->items[j])] = true;
    }
    Certificate *certificate = NEW(context, Certificate);
    certificate->name = checked->theory->header.name.symbol;
    certificate->doc = checked->theory->header.doc;
    certificate->signature = checked->signature;
    for (size_t i = 0; i < checked->reports.count; i++)
        if (reports[i].fact && is_needed[fact_id(reports[i].fact)])
            PUSH(context, &certificate->facts,
                 (CertifiedFact){reports[i].fact, reports[i].written->header.doc});
    return certificate;
}
