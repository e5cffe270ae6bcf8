// Shows the kernel's types and terms in messages. A term is turned back into a written one, only as
// much of it as will be shown, and that is printed.
#include "syntax/show.h"

#include "base/unicode.h"
#include "syntax/print.h"
#include "syntax/reify.h"

enum { LONGEST_TEXT = 2000 };

static const char *shortened(Text *text) {
    utf8_shorten(text, LONGEST_TEXT);
    return text_finish(text);
}

const char *show_type(Signature *signature, const Type *type) {
    Text text = {.context = signature_context(signature)};
    print_type_expr(&text, signature_effect(signature), sketch_type(signature, type, LONGEST_TEXT));
    return shortened(&text);
}

const char *show_term(Signature *signature, const Term *term) {
    Text text = {.context = signature_context(signature)};
    const Expr sketch = sketch_term(signature, term, LONGEST_TEXT);
    print_expr(&text, signature_effect(signature), &sketch);
    return shortened(&text);
}

const char *show_equation(Signature *signature, Equation equation) {
    const char *left = show_term(signature, equation.left);
    const char *right = show_term(signature, equation.right);
    return string_printf(signature_context(signature), "%s %s %s", left,
                         strength_sign(equation.strength), right);
}

const char *show_arrow(Signature *signature, Level level, const Type *source, const Type *target) {
    const Effect effect = signature_effect(signature);
    const char *from = show_type(signature, effect == EFFECT_STATE ? source : target);
    const char *to = show_type(signature, effect == EFFECT_STATE ? target : source);
    return string_printf(signature_context(signature), "%s %s -> %s", level_name(effect, level),
                         from, to);
}
