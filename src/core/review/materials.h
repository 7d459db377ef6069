/* An E, a density or a gravity that no structure has. Only a model with units can tell. */
#ifndef FS_REVIEW_MATERIALS_H
#define FS_REVIEW_MATERIALS_H

#include "input/input.h"

void fs_review_materials(const fs_input *input, fs_log *log);

#endif
