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

/* By member, the span that it is a part of. NULL when out of memory. */
const fs_span *fs_find_spans(const fs_model *model, fs_arena *arena);

#endif
