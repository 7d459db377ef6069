/* Links whose two forces are not in one line. */
#ifndef FS_REVIEW_LINKS_H
#define FS_REVIEW_LINKS_H

#include "input/input.h"

fs_status fs_review_links(const fs_input *input, fs_log *log);

#endif
