/* A ZIP archive written to a stream, through libzip. */
#ifndef FORMATS_XLSX_ZIP_OUTPUT_H
#define FORMATS_XLSX_ZIP_OUTPUT_H

#include "formats/xlsx/write/scratch.h"

#include <zip.h>

/* A member of the archive: `head`, then any `body`, then `tail`. */
typedef struct {
    const char *name;
    const char *head, *tail;
    scratch *body; /* may be NULL */
} zip_member;

/* Returns 0 or an errno value. A body that cannot be read keeps its own error too. */
int write_zip(FILE *stream, const zip_member *members, int count);

/* The errno value that comes nearest to a failure of libzip, or else `otherwise`. */
int errno_for_zip(const zip_error_t *error, int otherwise);

#endif
