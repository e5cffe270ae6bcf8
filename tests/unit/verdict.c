#include "unit/verdict.h"

#include "format/openmath/certificate.h"

typedef struct {
    Context *context;
    MemoryInput input;
    Retention retention;
    const Certificate *certificate;
} Attempt;

static void attempt(void *argument) {
    Attempt *self = argument;
    const SourceId source = source_add(self->context, (Source){.path = "certificate.xml"});
    self->certificate = openmath_verify(self->context, source, &self->input.input, self->retention);
}

Verdict verdict_on(Context *context, const char *xml, size_t length, Retention retention) {
    Attempt self = {context, memory_input(xml, length), retention, NULL};
    if (!context_try(context, attempt, &self))
        return (Verdict){VERDICT_MALFORMED, NULL};
    return (Verdict){self.certificate ? VERDICT_VERIFIED : VERDICT_REFUSED, self.certificate};
}
