/* Says what is assumed where an angle is bent. */
#ifndef FS_REVIEW_ANGLES_H
#define FS_REVIEW_ANGLES_H

#include "input/input.h"

fs_status fs_review_angles(const fs_input *input, fs_log *log);

#endif
