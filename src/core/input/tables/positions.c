/* Distances along a member. */

#include "input/parse/heading.h"
#include "input/tables/reader.h"

#include <float.h>
#include <math.h>

/* 4 is not 3.6 rounded, but a slip. */
#define MOST_ROUNDING 0.01

bool fs_is_rounded_up(const fs_record *record, fs_column_id column, double length)
{
    const fs_entry *entry = &record->entries[column];
    if (entry->is_share || entry->number <= length || entry->number > length * (1 + MOST_ROUNDING))
        return false;
    /* The value of the last digit that was typed. */
    double typed = entry->number / entry->factor, digit = 1;
    while (digit > 1e-12 * typed && fabs(remainder(typed, digit)) > 1e-13 * typed)
        digit /= 10;
    return entry->number - length <= 0.5 * digit * entry->factor * (1 + 1e-9);
}

double fs_position_in(const fs_input *input, fs_record *record, fs_column_id column, int index)
{
    const fs_member *member = &input->model.members[index];
    bool is_share = record->entries[column].is_share;
    double length = member->beam.length, at = fs_number_in(record, column) * (is_share ? length : 1);
    /* The length is a difference of coordinates, and carries their rounding. */
    double rounding = 1e-9 * length + 4 * DBL_EPSILON * fs_norm(input->model.nodes[member->node[0]].x);
    if (fabs(at) <= rounding)
        return 0;
    if (fabs(at - length) <= rounding || fs_is_rounded_up(record, column, length))
        return length;
    for (int end = 0; end < 2; end++) /* a last bit must not choose the side of a hinge */
        if (fabs(at - fs_beam_face(&member->beam, end)) <= rounding)
            return fs_beam_face(&member->beam, end);
    if (at > 0 && at < length)
        return at;
    const char *unit = input->model.length_unit;
    if (is_share)
        fs_record_error(record, column, "%s = %.12g%% is off the member; give a share from 0%% to 100%%",
                        fs_record_name(record, column), 100 * at / length);
    else
        fs_record_error(
            record, column, "%s = %.12g is off member '%s'; give a distance from 0 to its length, %.12g%s%s",
            fs_record_name(record, column), at, member->id, length, unit ? " " : "", unit ? unit : "");
    return at;
}

bool fs_may_hold_shares(const fs_sheet *sheet)
{
    /* Past that many texts, looking at the formats is the quicker way. */
    enum { MOST_TRIED = 2000 };
    int tried = 0;
    for (const fs_cell *cell = sheet->cells; cell < sheet->cells + sheet->count; cell++) {
        if (cell->value.kind != FS_TEXT)
            continue;
        fs_column_id column = fs_read_heading(FS_TABLE_LOADS, cell->value.text).column;
        if (column == FS_NO_COLUMN)
            column = fs_read_heading(FS_TABLE_MEMBERS, cell->value.text).column;
        if (++tried > MOST_TRIED ||
            (column != FS_NO_COLUMN && (fs_schema_column(column)->rules & FS_MAY_BE_SHARE) &&
             fs_next_below(sheet, cell)))
            return true;
    }
    return false;
}
