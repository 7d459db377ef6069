/* Which of the supports that lift off are held, as a case is being solved. */
#ifndef FS_SOLVE_LIFT_OFF_H
#define FS_SOLVE_LIFT_OFF_H

#include "solve/analysis/one_way.h"

/* The caller gives the arrays. */
typedef struct {
    bool *let_go; /* by node */
    bool *idle;   /* by part: it is a spring or a support that touches, and carries nothing */
    bool any;     /* the model has such a support that is no spring */
    bool start_let_go;
    int rounds;
} fs_lift_off;

/* All are held, or with `start_let_go` none. */
void fs_start_supports(fs_lift_off *supports, const fs_model *model);

/* After a search, with the system's `nodal` as the forces that the supports give: lets go of those that pull,
 * and holds those that bear. Sets *changed if there are any. */
fs_status fs_update_supports(fs_lift_off *supports, fs_one_way_search *search, bool *changed);

/* A buckling factor counts them as if they held both ways. */
void fs_warn_of_idle_supports(fs_lift_off *supports, fs_one_way_search *search, int load_case);

#endif
