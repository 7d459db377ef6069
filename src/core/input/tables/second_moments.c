/* Which of the typed second moments a member bends by. Tables of sections name the axes in several ways: I
 * major and I minor; Iy and Iz; or Ix and Iy. A typed one is never dropped for one that follows from the
 * dimensions. */
#include "input/parse/space.h"
#include "input/tables/reader.h"
#include "model/doubt.h"

#include <math.h>
#include <string.h>

/* Sheets are padded with zeros. */
static bool is_typed(const fs_record *record, fs_column_id column)
{
    return fs_number_in(record, column) > 0;
}

static fs_id_text heading_of(const fs_record *record, fs_column_id column)
{
    const fs_entry *entry = &record->entries[column];
    fs_id_text heading = fs_quote(fs_input_table_column_at(entry->table, entry->cell)->heading->value);
    heading.text[strcspn(heading.text, "[(")] = '\0';
    return fs_quote(fs_text(heading.text));
}

static bool is_own(const fs_record *record, fs_column_id column)
{
    return record->entries[column].table == record->table;
}

/* Makes `column` of `rival` unless it is typed too. The member's own row wins over its section. */
static void take_as(fs_record *record, fs_column_id rival, fs_column_id column)
{
    if (!is_typed(record, rival))
        return;
    if (!is_typed(record, column) || (is_own(record, rival) && !is_own(record, column))) {
        fs_record_move(record, rival, column, 1);
        return;
    }
    if (is_own(record, rival) == is_own(record, column) &&
        fabs(fs_number_in(record, rival) / fs_number_in(record, column) - 1) > 1e-9)
        fs_record_warning(record, rival,
                          "%s is not read, as %s is given too and is used instead; keep one of the two",
                          heading_of(record, rival).text, heading_of(record, column).text);
    fs_record_drop(record, rival);
}

/* The model's columns for the user's Iy and Iz. */
static fs_column_id column_called(const fs_record *record, fs_column_id name)
{
    return record->table->swaps_y_and_z ? fs_schema_swap_y_and_z(name) : name;
}

/* True if the value is typed in that table, under that name and not as the plane's I. */
static bool is_typed_as(const fs_record *record, fs_column_id name, const fs_input_table *table)
{
    const fs_entry *entry = &record->entries[column_called(record, name)];
    return entry->number > 0 && entry->table == table &&
           fs_input_table_column_at(table, entry->cell)->typed == name;
}

static bool has_column_for(const fs_input_table *table, fs_column_id name)
{
    for (int i = 0; i < table->width; i++)
        if (table->columns[i].typed == name && table->columns[i].first)
            return true;
    return false;
}

static void settle_Ix(fs_record *record)
{
    if (!is_typed(record, FS_COL_IX))
        return;
    const fs_input_table *table = record->entries[FS_COL_IX].table;
    if (has_column_for(table, FS_COL_IY) && has_column_for(table, FS_COL_IZ)) {
        if (record->table->space == FS_SPACE)
            take_as(record, FS_COL_IX, FS_COL_J);
        return;
    }
    if (is_typed_as(record, FS_COL_IY, table))
        take_as(record, column_called(record, FS_COL_IY), FS_COL_I_MINOR);
    take_as(record, FS_COL_IX, FS_COL_I_MAJOR);
}

static void settle_in_space(fs_record *record)
{
    take_as(record, FS_COL_I_MAJOR, FS_COL_IY);
    take_as(record, FS_COL_I_MINOR, FS_COL_IZ);
    if (is_typed(record, FS_COL_I) && !is_typed(record, FS_COL_IY))
        fs_record_warning(record, FS_COL_I,
                          "a space model bends about two axes, so I is taken as Iy, the major one; rename it "
                          "to I major, and give I minor");
    take_as(record, FS_COL_I, FS_COL_IY);
}

bool fs_is_laid_flat(const fs_record *record)
{
    return record->table->space != FS_SPACE && fabs(remainder(fs_number_in(record, FS_COL_ROLL), 180)) > 45;
}

/* False after an error. */
static bool check_roll(fs_record *record, bool has_two_axes)
{
    double roll = fs_number_in(record, FS_COL_ROLL);
    const char *space = fs_space_words(record->table);
    if (fabs(remainder(roll, 90)) > 1e-6)
        fs_record_error(record, FS_COL_ROLL,
                        "a roll of %g has no meaning in %s; type 0, or 90 to bend about the minor axis", roll,
                        space);
    else if (fs_is_laid_flat(record) && !has_two_axes)
        fs_record_error(
            record, FS_COL_ROLL,
            "roll has no meaning in %s beside one second moment; give I major and I minor, or clear it",
            space);
    else
        return true;
    return false;
}

static void warn_if_weaker(const fs_model *model, const fs_record *record, fs_column_id used,
                           fs_column_id other)
{
    if (record->log && is_typed(record, other) && fs_number_in(record, used) < fs_number_in(record, other))
        fs_warn_of_doubt(record->log, model->silenced, FS_DOUBT_WEAK_AXIS, fs_record_place(record, used),
                         "the member bends by %s, which is the weaker of its two axes, and not by %s; head "
                         "the strong one I major and the weak one I minor",
                         heading_of(record, used).text, heading_of(record, other).text);
}

/* `bends` is the model's column for bending in the plane, and `across` that for the other axis. */
static void settle_in_plane(const fs_model *model, fs_record *record, fs_column_id bends, fs_column_id across)
{
    const fs_entry *entry = &record->entries[bends];
    bool is_plain_I =
        entry->number > 0 && fs_input_table_column_at(entry->table, entry->cell)->typed == FS_COL_I;

    if (is_plain_I && is_typed(record, across) && record->entries[across].table == entry->table) {
        fs_record_warning(record, across, "%s has no meaning in %s beside I, so this column is not read",
                          heading_of(record, across).text, fs_space_words(record->table));
        fs_record_drop(record, across);
    }
    /* The one second moment that is typed is the one that is meant, whatever its axis is called; but the
     * catalogue gives both. */
    if (!record->entries[FS_COL_SHAPE].is_listed && !is_typed(record, bends) &&
        !is_typed(record, FS_COL_I_MAJOR) && is_typed(record, across))
        fs_record_move(record, across, bends, 1);
    bool overrides_section =
        is_plain_I && is_own(record, bends) && !is_own(record, across) && !is_own(record, FS_COL_I_MINOR);
    take_as(record, FS_COL_I_MAJOR, bends);
    take_as(record, FS_COL_I_MINOR, across);
    bool has_dimensions = fs_given(record, FS_COL_DEPTH) && !is_plain_I;
    bool turns = check_roll(record, (is_typed(record, across) || has_dimensions) && !overrides_section);
    if (turns && fs_is_laid_flat(record))
        fs_record_move(record, across, bends, 1);
    else if (is_typed(record, bends) && !overrides_section)
        warn_if_weaker(model, record, bends, across);
    else if (is_typed(record, across) && !is_typed(record, bends) && has_dimensions)
        fs_record_warning(record, across,
                          "%s is not used, as the member bends about its major axis, by its dimensions; give "
                          "I major, or a roll of 90",
                          heading_of(record, across).text);
    fs_record_drop(record, across);
}

fs_second_moment_names fs_settle_second_moments(const fs_model *model, fs_record *record)
{
    fs_second_moment_names names = {.bends_by = FS_NO_COLUMN,
                                    .is_listed = record->entries[FS_COL_SHAPE].is_listed};
    const fs_input_table *table_of_Ix = record->entries[FS_COL_IX].table;
    names.has_x_and_y = is_typed(record, FS_COL_IX) && !has_column_for(table_of_Ix, FS_COL_IZ);
    settle_Ix(record);
    if (model->space == FS_SPACE) {
        settle_in_space(record);
        return names;
    }
    names.has_y_and_z = is_typed(record, FS_COL_IY) && is_typed(record, FS_COL_IZ);
    double larger = fmax(fs_number_in(record, FS_COL_IY), fs_number_in(record, FS_COL_IZ));
    fs_column_id bends = model->space == FS_PLANE_XZ ? FS_COL_IY : FS_COL_IZ;
    settle_in_plane(model, record, bends, bends == FS_COL_IY ? FS_COL_IZ : FS_COL_IY);
    const fs_entry *used = &record->entries[bends];
    if (used->number > 0)
        names.bends_by = fs_input_table_column_at(used->table, used->cell)->typed;
    names.is_weaker = used->number < larger;
    return names;
}
