/* A sum of named things with factors, as people type it: "1.35 (G1 + G2) + 1,5*0.7*Wind-X". */
#ifndef FS_INPUT_LOAD_FORMULA_H
#define FS_INPUT_LOAD_FORMULA_H

#include "input/parse/numbers.h"

typedef struct {
    /* The number of the thing of that name, or -1. */
    int (*find)(void *context, const char *name, bool is_quoted);
    void *context;
    size_t longest;    /* of the names that need no quotes */
    char decimal_mark; /* as for fs_read_number */
} fs_load_formula_names;

typedef struct {
    int name;
    double factor;
} fs_load_formula_term;

typedef struct {
    fs_load_formula_term *terms; /* as typed, with the brackets multiplied out */
    int count;
    /* After a failure: */
    bool has_a_name;    /* the part that could be read holds one */
    fs_id_text unknown; /* what stands where a name should, or "" */
    char fault[400];    /* otherwise; it completes "the formula ... " */
    fs_arena arena;     /* for the caller to clear, whatever the outcome; it tells of lack of memory */
} fs_load_formula;

/* False unless the text has exactly one reading. */
bool fs_read_load_formula(const char *text, const fs_load_formula_names *names, fs_load_formula *formula);

#endif
