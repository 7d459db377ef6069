/* Doubts about a model as a whole, which no single row shows. */
#ifndef FS_MODEL_VALIDATE_H
#define FS_MODEL_VALIDATE_H

#include "model/model.h"

/* Warns of nodes that nothing uses, of nodes at one place that nothing joins, and of ill-joined elements.
 * `orients` marks the nodes that serve to orient a member. FS_OK or FS_NO_MEMORY. */
fs_status fs_model_validate(const fs_model *model, const bool *orients, fs_log *log);

#endif
