/* A nearly vertical member in space. Its default y* is level and square to its lean, however slight that is,
 * so a rounded coordinate can turn its section. */
#ifndef FS_REVIEW_LEANING_H
#define FS_REVIEW_LEANING_H

#include "input/input.h"

fs_status fs_review_leaning(const fs_input *input, fs_log *log);

#endif
