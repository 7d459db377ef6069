/* Floor loads that were typed with the wrong sign. */
#ifndef FS_REVIEW_FLOORS_H
#define FS_REVIEW_FLOORS_H

#include "model/model.h"

/* `has_downward_load`: some load other than a floor's shows that the user knows which way is down. True if it
 * has warned. */
bool fs_warn_of_upward_floors(const fs_model *model, bool has_downward_load, fs_log *log);

#endif
