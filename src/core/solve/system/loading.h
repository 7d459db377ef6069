/* The factored loads of one case or combination, sorted by what they act on. */
#ifndef FS_SOLVE_LOADING_H
#define FS_SOLVE_LOADING_H

#include "model/model.h"

/* Start from {0}; one loading may be filled again and again for one model. */
typedef struct {
    double (*nodal)[FS_DIRECTIONS];      /* by node, global: forces on the nodes themselves */
    double (*equivalent)[FS_DIRECTIONS]; /* by node, global: the elements' consistent loads, heat included */
    double (*settlement)[FS_DIRECTIONS]; /* by node, global */
    bool settles;
    double *element_heat; /* by element */
    /* Member m carries bar_loads[first[m]] up to bar_loads[first[m + 1]], in local axes. Each one's
     * `source` is its index in the model's loads. */
    fs_beam_load *bar_loads;
    int *first;
    int capacity;
    fs_arena arena;
} fs_loading;

fs_status fs_loading_fill(fs_loading *loading, const fs_model *model, int load_case);
void fs_loading_clear(fs_loading *loading);

/* A point, line or heat load of the model, times a factor, in its member's local axes. */
fs_beam_load fs_local_load(const fs_model *model, const fs_load *load, double factor);

/* A member's loads; *count may be 0. */
const fs_beam_load *fs_member_loads(const fs_loading *loading, int member, int *count);

#endif
