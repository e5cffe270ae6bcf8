// For each side condition of core/ and of the kernel, a case that breaks that condition alone; and
// for each rule, what it must conclude. kernel_test.c gives them straight to the kernel, and
// kernel_certificate_test.c as certificates.
#ifndef DUALIZE_TESTS_KERNEL_KERNEL_CASES_H
#define DUALIZE_TESTS_KERNEL_KERNEL_CASES_H

#include "kernel/kernel.h"

// A theorem in the notation of script.h. Only its last step may be at fault.
typedef struct {
    RefusalReason refusal;
    const char *steps; // NULL: its statement is at fault, or else its declarations
    const char *claim; // NULL: one that does not matter
    const char *variables;
    const char *declarations; // beside the usual ones, and before the axioms
    const char *afterwards;   // items after the theorem
    Flaw flaw;
    bool closed;
} KernelCase;

size_t kernel_case_count(void);
const KernelCase *kernel_case_at(size_t index);
const char *kernel_case_script(Context *context, const KernelCase *kernel_case);

#endif
