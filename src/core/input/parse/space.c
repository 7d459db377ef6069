#include "input/parse/space.h"

#include "input/schema/names.h"

#include <string.h>

bool fs_is_called_xy(const fs_input_table *table)
{
    return table->space == (table->swaps_y_and_z ? FS_PLANE_XZ : FS_PLANE_XY);
}

const char *fs_space_words(const fs_input_table *table)
{
    if (table->space == FS_SPACE)
        return "a space model";
    return fs_is_called_xy(table) ? "a model in the x-y plane" : "a model in the x-z plane";
}

static fs_column_id column_meant(const fs_input_table *table, fs_column_id typed)
{
    return fs_schema_column_in(table->swaps_y_and_z ? fs_schema_swap_y_and_z(typed) : typed, table->space);
}

static bool is_zero(const fs_input_table *table, const fs_cell *cell)
{
    double number = cell->value.kind == FS_NUMBER ? cell->value.number : 1;
    if (cell->value.kind == FS_TEXT &&
        fs_read_number(cell->value.text, table->decimal_mark, &number) != FS_READ_NUMBER)
        return !fs_cell_is_filled(cell);
    return number == 0;
}

static const fs_cell *first_not_zero(const fs_input_table *table, const fs_cell *first)
{
    for (const fs_cell *cell = first; cell && cell < table->sheet->cells + table->sheet->count; cell++)
        if (cell->column == first->column && !is_zero(table, cell))
            return cell;
    return NULL;
}

bool fs_has_nonzero(const fs_input_table *table, fs_column_id column)
{
    for (; table; table = table->next) {
        const fs_input_column *found = fs_input_table_find(table, column);
        if (found && first_not_zero(table, found->first))
            return true;
    }
    return false;
}

static const char *advice_for(fs_column_id column, fs_space space)
{
    if (column == FS_COL_PANEL)
        return "load the members with q, the area load times the width that each carries, or give Nodes x, y "
               "and z";
    if (space != FS_SPACE)
        return "clear it, or change the coordinate columns of Nodes, which choose the space";
    return column == FS_COL_ANGLE ? "turn the support with xx, xy, xz and yx, yy, yz"
                                  : "use the columns that name an axis, x, y or z, or for a plane frame "
                                    "clear one coordinate column of Nodes";
}

/* Sections are often copied whole from a catalogue, so a spare property is only a warning. */
static void report_meaningless(fs_input_table *table, fs_input_column *column, fs_log *log)
{
    const fs_cell *cell = column->refused ? NULL : first_not_zero(table, column->first);
    if (!cell)
        return;
    const char *name = fs_schema_column(column->typed)->name, *space = fs_space_words(table);
    bool is_product = column->typed >= FS_COL_EI && column->typed <= FS_COL_GJ;
    if ((column->typed >= FS_COL_A && column->typed <= FS_COL_ASZ) || is_product ||
        column->typed == FS_COL_THICKNESS) {
        fs_warning(log, fs_input_table_place(table, cell),
                   "%s has no meaning in %s, so this column is not read%s", name, space,
                   column->typed == FS_COL_J ? "; if it is the second moment for bending, rename it to I"
                                             : "");
        return;
    }
    fs_error(log, fs_input_table_place(table, cell), "%s has no meaning in %s; %s", name, space,
             advice_for(column->typed, table->space));
    column->refused = true;
}

/* In a plane turned upright, the right-hand rule about the third axis gives the other sense. */
static void warn_of_sense(const fs_input_table *table, const fs_input_column *column, fs_log *log)
{
    fs_content content = fs_content_of(column);
    bool turns = content == FS_IS_MOMENT || content == FS_IS_LINE_MOMENT || content == FS_IS_RADIANS;
    bool names_axis = fs_schema_swap_y_and_z(column->typed) != column->typed;
    if (turns && names_axis && first_not_zero(table, column->first))
        fs_warning(log, fs_input_table_place(table, column->heading),
                   "%s is read as positive counter-clockwise, which with this up is against the right-hand "
                   "rule; if that is meant, call it %s",
                   fs_schema_column(column->typed)->name,
                   fs_schema_name_in(column->column, table->space, true));
}

void fs_input_table_set_space(fs_input_table *table, fs_space space, bool swaps_y_and_z, fs_log *log)
{
    table->space = space;
    table->swaps_y_and_z = swaps_y_and_z;
    for (fs_input_column *column = table->columns; column && column < table->columns + table->width;
         column++) {
        if (column->typed == FS_NO_COLUMN)
            continue;
        column->column = column_meant(table, column->typed);
        if (column->column == FS_NO_COLUMN)
            report_meaningless(table, column, log);
        else if (swaps_y_and_z && column->typed != column->column)
            warn_of_sense(table, column, log);
    }
}

bool fs_read_axis(const char *text, int *axis, int *sign)
{
    fs_key key = fs_key_of(text + (text[0] == '+'));
    *axis = key.text[0] - 'x';
    *sign = text[0] == '-' ? -1 : 1;
    return strlen(key.text) == 1 && *axis >= 0 && *axis < 3 && !strchr(text + 1, '-');
}

/* A direction goes by the names of its prescribed displacement, or by its axis. */
static fs_column_id direction_called(const fs_key *name)
{
    if (name->text[0] >= 'x' && name->text[0] <= 'z' && name->text[1] == '\0')
        return FS_COL_U + (name->text[0] - 'x');
    for (fs_column_id column = FS_COL_U; column <= FS_COL_PHI; column++)
        if (fs_schema_is_called(column, name))
            return column;
    return FS_NO_COLUMN;
}

/* The direction with the longest name that the key begins with. Steps past it. */
static fs_column_id direction_at(const char **key)
{
    for (size_t length = strnlen(*key, sizeof "rotation" - 1); length > 0; length--) {
        fs_key name = {""};
        memcpy(name.text, *key, length);
        fs_column_id column = direction_called(&name);
        if (column != FS_NO_COLUMN) {
            *key += length;
            return column;
        }
    }
    return FS_NO_COLUMN;
}

static void refuse_direction(fs_record *record, fs_column_id column, const char *word, bool is_known)
{
    const char *directions = fs_is_called_xy(record->table) ? "u v φ" : "u w φ";
    if (record->table->space == FS_SPACE)
        directions = "u v w φx φy φz";
    if (fs_schema_find_choice(column, word)) {
        fs_record_error(
            record, column,
            "'%s' is not a direction, and must stand alone; or list the directions that are %s, from %s",
            word, column == FS_COL_SUPPORT ? "held" : "equal", directions);
        return;
    }
    const char *words = column == FS_COL_SUPPORT     ? "fixed, pinned, roller, or "
                        : column == FS_COL_LINK_TYPE ? "rigid, diaphragm, or "
                                                     : "";
    fs_record_error(record, column, "'%s' %s %s; type %sany of %s", word,
                    is_known ? "has no meaning in" : "is not a direction of", fs_space_words(record->table),
                    words, directions);
}

unsigned fs_directions_in(fs_record *record, fs_column_id column)
{
    fs_id_text buffer;
    return fs_directions_among(record, column, fs_list_in(record, column, &buffer));
}

unsigned fs_directions_among(fs_record *record, fs_column_id column, const char *list)
{
    fs_id_text word;
    unsigned directions = 0;
    while (fs_next_id(&list, &word)) {
        fs_key key = fs_key_of(word.text);
        for (const char *rest = key.text; *rest && strcmp(key.text, "none") != 0;) {
            fs_column_id typed = direction_at(&rest);
            fs_column_id meant = typed == FS_NO_COLUMN ? typed : column_meant(record->table, typed);
            if (meant == FS_NO_COLUMN) {
                refuse_direction(record, column, word.text, typed != FS_NO_COLUMN && !*rest);
                return 0;
            }
            directions |= FS_BIT(meant - FS_COL_U);
        }
    }
    return directions;
}
