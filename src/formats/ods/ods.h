/* OpenDocument spreadsheets. */
#ifndef FORMATS_ODS_H
#define FORMATS_ODS_H

#include "formats/common/archive.h"

void read_ods(const archive *package);

#endif
