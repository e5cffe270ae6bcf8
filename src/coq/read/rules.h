// The equations of a library.
#ifndef DUALIZE_COQ_READ_RULES_H
#define DUALIZE_COQ_READ_RULES_H

#include "coq/read/steps.h"

// Reads the rules of the relation at the head of a forced proposition, unless that is done already.
// They confirm or refute what the types of the family's formers suggest.
void survey_rules(Development *development, Family *family, CicValue *proposition);

// False unless the forced proposition is a strong or a weak equation of the surveyed family.
bool is_equation_of(Development *development, const Family *family, CicValue *proposition,
                    Effect effect, Strength *strength);

// False unless the forced proposition is an equation of the reader's library.
bool read_assertion(MorphismReader *reader, CicValue *proposition, Assertion *assertion);

#endif
