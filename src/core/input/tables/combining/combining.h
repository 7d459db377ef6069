/* What the readers of Cases and Combinations share. Combinations are drafted from the rows, worked out into
 * terms of plain cases, joined by the generated ones, and only then put into the model. */
#ifndef FS_INPUT_COMBINING_H
#define FS_INPUT_COMBINING_H

#include "input/parse/load_formula.h"
#include "input/tables/reader.h"

/* A term as it was typed. */
typedef struct {
    int owner;  /* its draft */
    int target; /* a plain case, or the number of those + a draft; -1 until `name` is looked up */
    double factor;
    const char *name;
    fs_place name_place;
    fs_place place;    /* of the factor, or the formula */
    bool has_own_cell; /* the factor has */
} fs_typed_term;

typedef struct {
    const char *id;
    fs_place place;
    const fs_input_table *table; /* NULL if it is generated */
    const fs_cell *formula;      /* which defines it, or NULL */
    const char *set;             /* or NULL */
    fs_place set_place;
    bool is_named_by_formula;
    bool is_part; /* of another */
    bool is_skipped;
    const fs_typed_term *typed;
    fs_term *terms;
    int typed_count, term_count;
} fs_draft;

/* A formula beside factors, which should say the same as they do. */
typedef struct {
    int owner;
    const fs_input_table *table;
    const fs_cell *cell;
    int first_typed; /* of its row, in the order of reading */
} fs_remark;

/* A row of Cases. */
typedef struct {
    int load_case;
    fs_action action;
    double psi0;           /* negative if not given */
    const char *exclusive; /* or NULL */
    fs_place action_place, psi0_place, exclusive_place;
} fs_case_row;

/* The settings of generated combinations. */
typedef struct {
    bool generates;
    fs_place place; /* of the setting `combinations`; no sheet if it is not given */
    double gamma_G, gamma_G_inf, gamma_Q;
} fs_combination_rule;

typedef struct {
    fs_input *input;
    fs_combination_rule rule;
    fs_case_row *case_rows; /* those of cases that Loads has */
    int case_row_count;
    fs_ids ids; /* of the typed drafts, which come first */
    size_t longest_name;
    int reader; /* the draft whose formula is being read, or -1 */
    /* These three are on the heap. */
    fs_draft *drafts;
    fs_typed_term *typed;
    fs_remark *remarks;
    int count, capacity, typed_count, typed_capacity, remark_count, remark_capacity;
} fs_combining;

/* In the order in which they run. */
void fs_read_combination_rule(fs_combining *c);
void fs_draft_combinations(fs_combining *c);
void fs_read_case_rows(fs_combining *c);
void fs_look_up_terms(fs_combining *c);
void fs_flatten_combinations(fs_combining *c);
void fs_check_remarks(fs_combining *c);
void fs_generate_combinations(fs_combining *c);
/* Once the combinations are in the model. It renumbers the cases. */
void fs_settle_sway(fs_combining *c);

static inline bool fs_holds_only_sway(const fs_case *plain)
{
    return plain->load_count == 0 && fs_norm(plain->sway) > 0;
}

/* NULL and false when out of memory. */
fs_draft *fs_add_draft(fs_combining *c, fs_draft draft);
bool fs_add_typed_term(fs_combining *c, fs_typed_term term);

/* Reads a formula in which `reader`, a draft or -1, is not named. A term's name is as fs_typed_term.target.
 */
bool fs_read_combination_formula(fs_combining *c, const char *text, char decimal_mark, int reader,
                                 fs_load_formula *formula);
void fs_forget_formula(fs_combining *c, fs_load_formula *formula);
/* The case that the name may be a slip for, or NULL. */
const char *fs_nearest_case(const fs_combining *c, const char *name);

/* Gives the last draft, which is generated, a name that no other has. `taken` holds those given so far. */
void fs_name_generated(fs_combining *c, fs_ids *taken, int number_in_set);

#endif
