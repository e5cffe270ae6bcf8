// Malformed input escapes from the reader; here that becomes a third kind of result.
#include "verify/verification.h"

#include "verify/replay.h"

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

Verification verification_of(Context *context, const char *xml, size_t length,
                             Retention retention) {
    Attempt self = {context, memory_input(xml, length), retention, NULL};
    if (!context_try(context, attempt, &self))
        return (Verification){CERTIFICATE_MALFORMED, NULL};
    return (Verification){self.certificate ? CERTIFICATE_VERIFIED : CERTIFICATE_REFUSED,
                          self.certificate};
}
