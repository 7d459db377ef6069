/* A section that is deeper than its member is long. Members in one line count as one. */
#ifndef FS_REVIEW_DEPTH_H
#define FS_REVIEW_DEPTH_H

#include "input/input.h"

fs_status fs_review_depths(const fs_input *input, fs_log *log);

#endif
