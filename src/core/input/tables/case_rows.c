/* The table Cases, which says more of the load cases that Loads has named. */
#include "input/tables/reader.h"

void fs_read_case_rows(fs_input *input)
{
    fs_record row;
    for (fs_record_start(&row, &input->tables[FS_TABLE_CASES], input->log); fs_record_next(&row);) {
        fs_id_text id;
        int index = row.faulty ? -1 : fs_ids_find(&input->cases, fs_id_in(&row, FS_COL_CASE_ID, &id));
        if (index < 0)
            continue;
        input->model.cases[index].is_pattern = fs_number_in(&row, FS_COL_PATTERN) != 0;
        input->model.cases[index].pattern_place = fs_record_place(&row, FS_COL_PATTERN);
    }
}
