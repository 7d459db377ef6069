/* The spans of a frame: what a deflection is measured over, however a beam is divided into members. */
#ifndef FS_MODEL_SPANS_H
#define FS_MODEL_SPANS_H

#include "model/model.h"

typedef struct {
    int node[2]; /* its ends; a cantilever's root comes first */
    double length;
    bool is_cantilever;
    int first_member; /* the same for all its members */
} fs_span;

/* What happens under a load of 1 per length, downward, on every member. It shows which of two that meet
 * carries the other. */
typedef struct {
    double (*on_end)[2][3]; /* by member: the force on each end, global */
    double *drop;           /* by node: how far it sinks */
} fs_trial_load;

/* True if the layout alone leaves that open somewhere. False also when out of memory. */
bool fs_spans_need_trial(const fs_model *model, fs_arena *arena);
/* By member, the span that it is a part of. Without a `trial`, whatever could prop a member is taken to. NULL
 * when out of memory. */
const fs_span *fs_find_spans(const fs_model *model, const fs_trial_load *trial, fs_arena *arena);

#endif
