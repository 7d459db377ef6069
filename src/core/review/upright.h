/* A model that was typed with another axis up than the one it is solved with. */
#ifndef FS_REVIEW_UPRIGHT_H
#define FS_REVIEW_UPRIGHT_H

#include "input/input.h"

fs_status fs_review_up(const fs_input *input, fs_log *log);

#endif
