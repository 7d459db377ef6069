/* The corpus leads this target into the ODS reader. */
#include "support.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_as_package(data, size);
    return 0;
}
