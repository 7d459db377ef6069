/* A second look at a model that was read without fault, as a senior engineer would give it. It changes
 * nothing: it only warns, once for each cause, of what is probably not meant. See model/doubt.h. */
#ifndef FS_REVIEW_REVIEW_H
#define FS_REVIEW_REVIEW_H

#include "input/input.h"

/* FS_OK or FS_NO_MEMORY. */
fs_status fs_review_model(const fs_input *input, fs_log *log);

#endif
