/* Hinges: rows that add to those of Members. They are needed as a member is read, since a hinged member needs
 * fewer properties. */
#include "input/tables/reader.h"

/* The ids alone, in the order in which Members will define them. */
static void list_members(fs_input *input)
{
    fs_record record;
    for (fs_record_start(&record, input->members.table, NULL); fs_record_next(&record);)
        if (record.is_bare)
            fs_ids_set_aside(&input->members, &record, &input->arena);
        else
            fs_ids_define(&input->members, &record, FS_COL_MEMBER_ID, &input->arena);
}

static void read_row(fs_input *input, fs_record *record)
{
    if (record->is_bare) {
        fs_skip_bare_row(input, record, NULL);
        return;
    }
    fs_target single;
    fs_targets members = fs_targets_in(input, record, FS_COL_HINGED_MEMBER, FS_A_MEMBER, &single);
    fs_hinge_row *rows;
    if (!FS_NEW(&input->arena, rows, members.count))
        return;
    for (int i = 0; i < members.count; i++) {
        const fs_hinge_row **first = &input->hinge_rows[members.targets[i].index];
        rows[i] = (fs_hinge_row){record->table, record->first_cell, *first};
        *first = &rows[i];
    }
}

void fs_read_hinges(fs_input *input)
{
    const fs_input_table *members = input->members.table;
    if (input->tables[FS_TABLE_HINGES].row_count == 0)
        return;
    input->hinge_rows =
        fs_arena_alloc(&input->arena, (size_t)fs_count_rows(members) + 1, sizeof(fs_hinge_row *));
    list_members(input);
    fs_record record;
    for (fs_record_start(&record, &input->tables[FS_TABLE_HINGES], input->log);
         !input->arena.failed && fs_record_next(&record);)
        read_row(input, &record);
    fs_ids_start(&input->members, members, fs_count_rows(members), input->members.noun, &input->arena);
}

void fs_borrow_hinges(const fs_input *input, fs_record *record, int index)
{
    if (!input->hinge_rows || index < 0)
        return;
    for (const fs_hinge_row *row = input->hinge_rows[index]; row; row = row->next) {
        fs_record_borrow(record, row->table, row->first_cell);
        fs_record_drop(record, FS_COL_HINGED_MEMBER);
    }
}
