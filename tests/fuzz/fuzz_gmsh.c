/* Gmsh meshes, ASCII and binary. */
#include "support.h"

#include "formats/gmsh/gmsh.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fs_book book = {0};
    fs_log log = {0};
    gmsh_totals totals;
    fs_status status = read_gmsh_bytes((const char *)data, size, &book, &totals, &log);
    require_explained(status, &log);
    if (status == FS_OK)
        check_cells(&book);
    fs_book_clear(&book);
    fs_log_clear(&log);
    return 0;
}
