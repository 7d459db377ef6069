/* Which models are worked in Steps. */
#ifndef FS_STEPS_SCOPE_H
#define FS_STEPS_SCOPE_H

#include "model/model.h"

/* True if the model is small enough to be worked whole. */
bool fs_is_small(const fs_model *model);
/* True if the model has a Steps sheet: it is small enough to work by hand, or members were chosen. */
bool fs_has_steps(const fs_model *model);
/* For Summary: a sentence on what Steps holds or, if there is none, how to ask for it. */
const char *fs_steps_advice(const fs_model *model);

#endif
