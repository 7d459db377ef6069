/* The factored loads of one case or combination, sorted by what they act on. */
#ifndef FS_SOLVE_LOADING_H
#define FS_SOLVE_LOADING_H

#include "element/member/subdivision.h"
#include "solve/system/member.h"

/* Every load of a case or combination, with its factor:
 *
 *     for (fs_case_loads each = fs_loads_of(model, c); fs_next_load(&each);)
 *         use(each.load, each.factor); */
typedef struct {
    const fs_load *load;
    double factor;
    const fs_model *model;
    const fs_case *combination; /* a plain case is one of a single term */
    int term, next;
} fs_case_loads;

fs_case_loads fs_loads_of(const fs_model *model, int load_case);
bool fs_next_load(fs_case_loads *each);

/* Start from {0}; one loading may be filled again and again for one model. */
typedef struct {
    double (*nodal)[FS_DIRECTIONS];      /* by node, global: forces on the nodes themselves */
    double (*equivalent)[FS_DIRECTIONS]; /* by node, global: the elements' consistent loads, heat included */
    double (*settlement)[FS_DIRECTIONS]; /* by node, global */
    bool settles;
    double *element_heat; /* by element */
    /* Member m carries beam_loads[first[m]] up to beam_loads[first[m + 1]], in local axes. Each one's
     * `source` is its index in the model's loads. */
    fs_beam_load *beam_loads;
    int *first;
    int capacity;
    fs_arena arena;
} fs_loading;

fs_status fs_loading_fill(fs_loading *loading, const fs_model *model, int load_case);
void fs_loading_clear(fs_loading *loading);

/* A point load, line load or free strain of the model, times a factor, in its member's local axes. */
fs_beam_load fs_local_load(const fs_model *model, const fs_load *load, double factor);

/* A member's loads; *count may be 0. */
const fs_beam_load *fs_member_loads(const fs_loading *loading, int member, int *count);

/* Gives a member's beam its loads, and X, the X* at its start. */
void fs_load_beam(const fs_loading *loading, const fs_model *model, int member, double X,
                  fs_loaded_beam *loaded);

#endif
