/* Encodings, separators, quotes and decimal marks. */
#include "support.h"

#include <libgen.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *path = strdup(scratch_file("nodes.csv", data, size));
    read_and_check(dirname(path));
    free(path);
    return 0;
}
