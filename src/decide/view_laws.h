// The law that views compose, as facts.
//
// Normalisation composes two views if the name between them has a type without parts. Through a
// name of type 1 or of a product type it cannot, so there the law is given to completion. When
// there are other facts and the hierarchy is small, that is done for every name, so that they can
// overlap.
#ifndef DUALIZE_DECIDE_VIEW_LAWS_H
#define DUALIZE_DECIDE_VIEW_LAWS_H

#include "decide/derivation.h"
#include "decide/footprint.h"

// The facts, and the laws that may matter to the equations in the footprint, which takes them in.
DerivationVector with_view_laws(Footprint *footprint, DerivationVector facts);

#endif
