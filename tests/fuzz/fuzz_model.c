/* Cells -> model: headings, units, ids and numbers typed as text. What is accepted is solved and reported. */
#include "models.h"
#include "support.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzzed_model model = {0};
    model_read_cells(&model, data, size);
    model_solve(&model);
    for (int i = 0; model.solution && i < fs_table_count(); i++)
        REQUIRE(fs_table_write(fs_table_at(i), model.solution, FS_EVERYTHING, &checking_sink) !=
                FS_NO_MEMORY);
    model_clear(&model);
    return 0;
}
