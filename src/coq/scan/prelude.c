// The interface of the two libraries and a little of Coq's own, which every file sees whether or
// not the libraries lie beside it. Each row is written for state, then for exceptions.
#include "coq/scan/reader.h"

#include <string.h>

static const char *const MODULES[] = {
    "Memory Memory.T Derived_Pairs Derived_Products",
    "Prerequistes Prerequistes.T Derived_CoProjections Derived_CoProducts"};
static const char *const WORDS[] = {
    "Loc lookup update forget pi1 pi2 pair PURE RO RW rpair lprod rprod",
    "EName tag untag Empty_set in1 in2 copair downcast EPURE PPG CTC rcopair lcoprod rcoprod"};

static const char *const FOREIGN[] = {"termpl",    "translate", "throw",    "try_catch",
                                      "pl_tpure",  "pl_comp",   "pl_id",    "pl_empty",
                                      "pl_strong", "is_pl",     "PL_EPURE", "PL_PPG"};

typedef struct {
    Primitive primitive;
    const char *text[2]; // the second is NULL if it is the same; "" if there is none
} PreludeRow;

// A row that starts with a quote is a notation.
static const PreludeRow ROWS[] = {
    {PRIMITIVE_SORT, {"Type : _."}},
    {PRIMITIVE_SORT, {"Set : Type."}},
    {PRIMITIVE_SORT, {"Prop : Type."}},
    {PRIMITIVE_NONE, {"\"A -> B\" := _ (at level 99, B at level 200)."}},
    {PRIMITIVE_UNIT, {"unit : Type.", "Empty_set : Type."}},
    {PRIMITIVE_NONE, {"Empty_set : Type.", "unit : Type."}},
    {PRIMITIVE_PRODUCT, {"prod (A B : Type) : Type.", "sum (A B : Type) : Type."}},
    {PRIMITIVE_NONE, {"sum (A B : Type) : Type.", "prod (A B : Type) : Type."}},
    {PRIMITIVE_NONE, {"\"A * B\" := (prod A B) (at level 40)."}},
    {PRIMITIVE_NONE, {"\"A + B\" := (sum A B) (at level 50)."}},
    {PRIMITIVE_NONE, {"nat : Type."}},
    {PRIMITIVE_NONE, {"bool : Type."}},
    {PRIMITIVE_NONE, {"list (A : Type) : Type."}},
    {PRIMITIVE_NONE, {"option (A : Type) : Type."}},
    {PRIMITIVE_NONE, {"S : nat -> nat."}},
    {PRIMITIVE_NONE, {"true : bool."}},
    {PRIMITIVE_NONE, {"false : bool."}},
    {PRIMITIVE_NONE, {"negb : bool -> bool."}},
    {PRIMITIVE_TT, {"tt : unit.", ""}},
    {PRIMITIVE_TUPLE, {"Datatypes_pair {A B} (a : A) (b : B) : A * B."}},
    {PRIMITIVE_FIRST, {"fst {A B} (p : A * B) : A.", "inl {A B} (a : A) : A + B."}},
    {PRIMITIVE_SECOND, {"snd {A B} (p : A * B) : B.", "inr {A B} (b : B) : A + B."}},
    {PRIMITIVE_ABSURD, {"", "emptyfun A (e : Empty_set) : A."}},
    {PRIMITIVE_NONE, {"Datatypes_id {A} (a : A) := a."}},
    {PRIMITIVE_NONE, {"compose {A B C} (g : B -> C) (f : A -> B) (a : A) := g (f a)."}},
    {PRIMITIVE_NONE, {"\"g ∘ f\" := (compose g f) (at level 40)."}},

    {PRIMITIVE_FALSE, {"False : Prop."}},
    {PRIMITIVE_EQUAL, {"eq {A} (a b : A) : Prop."}},
    {PRIMITIVE_NOT, {"not (P : Prop) : Prop."}},
    {PRIMITIVE_AND, {"and (P Q : Prop) : Prop."}},
    {PRIMITIVE_OR, {"or (P Q : Prop) : Prop."}},
    {PRIMITIVE_IFF, {"iff (P Q : Prop) : Prop."}},
    {PRIMITIVE_NONE, {"\"a = b\" := (eq a b) (at level 70)."}},
    {PRIMITIVE_NONE, {"\"a <> b\" := (not (a = b)) (at level 70)."}},
    {PRIMITIVE_NONE, {"\"~ P\" := (not P) (at level 75, right associativity)."}},
    {PRIMITIVE_NONE, {"\"¬ P\" := (not P) (at level 75, right associativity)."}},
    {PRIMITIVE_NONE, {"\"P /\\ Q\" := (and P Q) (at level 80, right associativity)."}},
    {PRIMITIVE_NONE, {"\"P \\/ Q\" := (or P Q) (at level 85, right associativity)."}},
    {PRIMITIVE_NONE, {"\"P <-> Q\" := (iff P Q) (at level 95)."}},

    // From here on, the library's.
    {PRIMITIVE_NAME, {"Loc : Type.", "EName : Type."}},
    {PRIMITIVE_VAL, {"Val (n : Loc) : Type.", "Val (n : EName) : Type."}},
    {PRIMITIVE_TERM, {"term (Target Source : Type) : Type."}},
    {PRIMITIVE_COMPOSE, {"comp {X Y Z} (f : term X Y) (g : term Y Z) : term X Z."}},
    {PRIMITIVE_NONE, {"\"f 'o' g\" := (comp f g) (at level 70)."}},
    {PRIMITIVE_TPURE, {"tpure {X Y} (f : X -> Y) : term Y X."}},
    {PRIMITIVE_CONSTANT, {"constant {X} (v : X) : term X unit.", ""}},
    {PRIMITIVE_ID, {"id {X} : term X X."}},
    {PRIMITIVE_FORGET, {"forget {X} : term unit X.", "empty X : term X Empty_set."}},
    {PRIMITIVE_PI1, {"pi1 {X Y} : term X (X * Y).", "in1 {X Y} : term (X + Y) X."}},
    {PRIMITIVE_PI2, {"pi2 {X Y} : term Y (X * Y).", "in2 {X Y} : term (X + Y) Y."}},
    {PRIMITIVE_LOOKUP, {"lookup i : term (Val i) unit.", "tag t : term Empty_set (Val t)."}},
    {PRIMITIVE_UPDATE, {"update i : term unit (Val i).", "untag t : term (Val t) Empty_set."}},
    {PRIMITIVE_PAIR,
     {"pair {X Y Z} (f : term X Z) (g : term Y Z) : term (X * Y) Z.",
      "copair {X Y Z} (f : term Z X) (g : term Z Y) : term Z (X + Y)."}},
    {PRIMITIVE_PEEK, {"", "downcast {X Y} (f : term X Y) : term X Y."}},

    {PRIMITIVE_KIND, {"kind : Type."}},
    {PRIMITIVE_LEVEL_0, {"pure : kind.", "epure : kind."}},
    {PRIMITIVE_LEVEL_1, {"ro : kind.", "ppg : kind."}},
    {PRIMITIVE_LEVEL_2, {"rw : kind.", "ctc : kind."}},
    {PRIMITIVE_IS, {"is (k : kind) {X Y} (f : term X Y) : Prop."}},
    {PRIMITIVE_NONE,
     {"PURE {A B} (f : term A B) := is pure f.", "EPURE {A B} (f : term A B) := is epure f."}},
    {PRIMITIVE_NONE,
     {"RO {A B} (f : term A B) := is ro f.", "PPG {A B} (f : term A B) := is ppg f."}},
    {PRIMITIVE_NONE,
     {"RW {A B} (f : term A B) := is rw f.", "CTC {A B} (f : term A B) := is ctc f."}},
    {PRIMITIVE_STRONG, {"strong {X Y} (f g : term X Y) : Prop."}},
    {PRIMITIVE_WEAK, {"weak {X Y} (f g : term X Y) : Prop."}},
    {PRIMITIVE_NONE, {"\"f == g\" := (strong f g) (at level 80)."}},
    {PRIMITIVE_NONE, {"\"f ~ g\" := (weak f g) (at level 80)."}},
};

// The libraries' derived terms, each with the name of its dual.
static const struct {
    const char *text[2];
    const char *dual[2];
} DERIVED[] = {
    {{"permut {X Y} := pair (@pi2 Y X) pi1.", "permut {X Y} := copair (@in2 X Y) in1."},
     {"permut", "permut"}},
    {{"inv_pi1 {X} := pair (@id X) forget.", ""}, {"inv_in1"}},
    {{"rpair {X Y Z} (f : term Y X) (g : term Z X) := permut o pair g f.",
      "rcopair {X Y Z} (f : term X Y) (g : term X Z) := copair g f o permut."},
     {"rcopair", "rpair"}},
    {{"lprod {X Y X' Y'} (f : term X X') (g : term Y Y') := pair (f o pi1) (g o pi2).",
      "lcoprod {X1 Y1 X2 Y2} (f : term X1 X2) (g : term Y1 Y2) := copair (in1 o f) (in2 o g)."},
     {"lcoprod", "lprod"}},
    {{"rprod {X Y X' Y'} (f : term X X') (g : term Y Y') := rpair (f o pi1) (g o pi2).",
      "rcoprod {X Y X' Y'} (f : term X X') (g : term Y Y') := rcopair (in1 o f) (in2 o g)."},
     {"rcoprod", "rprod"}},
};

void vote_on_effect(CoqScanner *reader, const Lexeme *lexeme) {
    for (size_t effect = 0; lexeme->kind == LEXEME_WORD && effect < 2; effect++) {
        reader->is_named[effect] |= lexeme_among(lexeme, MODULES[effect]);
        reader->votes[effect] += lexeme_among(lexeme, WORDS[effect]);
    }
}

// Gives the global that the text declares; NULL for a notation or an empty text.
static ScannedGlobal *declare_row(CoqFile *file, const char *text) {
    CoqScanner *reader = file->reader;
    if (!text)
        return NULL;
    Scanner scanner =
        scanner_of(reader->context, &reader->signs, (SourceId){0}, text, strlen(text));
    if (!scan_sentence(&scanner))
        return NULL;
    begin_sentence(file, &scanner);
    RELEASE(reader->context, &scanner.sentence);
    if (text[0] != '"') {
        const Entity *entity = read_global(file);
        entity->global->header.name.position = (Position){0};
        names_bind(&file->names, SPACE_TERMS, file->keyword->symbol, entity, EXPORTED);
        return entity->global;
    }
    Notation *notation = read_notation(file);
    const char *sign = notation->items.items[1].symbol->text;
    if (strcmp(sign, "->") == 0)
        notation->meaning = MEANS_ARROW;
    else if (strchr("*+", sign[0]))
        notation->meaning = MEANS_TYPE;
    return NULL;
}

void load_prelude(CoqScanner *reader) {
    const char *doubt = reader->common.doubt; // it is about the file, and not about these
    reader->common.doubt = NULL;
    Context *context = reader->context;
    const Effect effect = speaks_of(reader, EFFECT_EXCEPTIONS) ? EFFECT_EXCEPTIONS : EFFECT_STATE;
    reader->builder.theory->effect = effect;
    CoqFile file = {.reader = reader};
    file.names = (Namespace){.solver = &reader->solver, .common = &reader->common};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        file.is_library |= ROWS[i].primitive == PRIMITIVE_NAME;
        ScannedGlobal *global = declare_row(&file, ROWS[i].text[ROWS[i].text[effect] ? effect : 0]);
        if (global)
            global->primitive = ROWS[i].primitive;
        if (global && i == 0)
            global->type = new_primitive(&reader->solver, PRIMITIVE_SORT, NULL, NULL);
    }
    for (size_t i = 0; i < COUNT_OF(DERIVED); i++) {
        ScannedGlobal *global = declare_row(&file, DERIVED[i].text[effect]);
        if (global)
            global->header.dual = symbol_of(context, DERIVED[i].dual[effect]);
    }
    const Entity *foreign =
        entity_new(context, (Entity){.kind = ENTITY_FOREIGN, .is_of_library = true});
    for (size_t i = 0; effect == EFFECT_EXCEPTIONS && i < COUNT_OF(FOREIGN); i++)
        names_bind(&file.names, SPACE_TERMS, symbol_of(context, FOREIGN[i]), foreign, EXPORTED);
    for (size_t i = 0; i < file.names.trail.count; i++)
        table_put(context, &reader->common.prelude, file.names.trail.items[i].key,
                  file.names.trail.items[i].entity);
    names_release(&file.names);
    reader->common.doubt = doubt;
}
