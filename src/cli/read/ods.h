/* OpenDocument spreadsheets. */
#ifndef CLI_ODS_H
#define CLI_ODS_H

#include "read/archive.h"

void read_ods(const archive *package);

#endif
