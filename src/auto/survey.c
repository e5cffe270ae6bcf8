// What `auto` finds out once about a theory.
#include "auto/auto.h"

struct Survey {
    Kernel *kernel;
};

Survey *survey_new(Kernel *kernel) {
    Survey *survey = NEW(signature_context(kernel_signature(kernel)), Survey);
    survey->kernel = kernel;
    return survey;
}
