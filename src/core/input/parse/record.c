#include "input/parse/record.h"

#include "base/text.h"
#include "input/catalogue/lookup.h"
#include "input/parse/heading.h"
#include "input/schema/names.h"

#include <math.h>

#include <string.h>

/* Far above any real value, and low enough that products of a few stay finite. */
#define LARGEST_NUMBER 1e50

static void log_once(fs_log *log, fs_severity severity, fs_place place, const char *format, va_list arguments)
    FS_PRINTF(4, 0);
static void log_once(fs_log *log, fs_severity severity, fs_place place, const char *format, va_list arguments)
{
    char text[1536] = "";
    fs_vappend(text, sizeof text, format, arguments);
    fs_log_once(log, severity, place, text);
}

void fs_record_error_at(fs_record *record, fs_place place, const char *format, ...)
{
    record->faulty = true;
    va_list arguments;
    va_start(arguments, format);
    if (record->log)
        log_once(record->log, FS_ERROR, place, format, arguments);
    va_end(arguments);
}

void fs_record_tell(const fs_record *record, fs_severity severity, fs_column_id column, const char *format,
                    ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (record->log)
        log_once(record->log, severity, fs_record_place(record, column), format, arguments);
    va_end(arguments);
}

fs_place fs_record_place(const fs_record *record, fs_column_id column)
{
    const fs_entry *entry = &record->entries[column];
    if (entry->cell)
        return fs_input_table_place(entry->table, entry->cell);
    const fs_input_table *table = record->table;
    const fs_input_column *empty = fs_input_table_find(table, column);
    return fs_input_table_place(table,
                                &(fs_cell){.row = record->row,
                                           .column = empty ? empty->heading->column
                                                           : table->sheet->cells[record->first_cell].column});
}

const char *fs_record_name(const fs_record *record, fs_column_id column)
{
    /* A value that was moved here from q or the like keeps that name. */
    const fs_entry *entry = &record->entries[column];
    fs_column_id typed =
        entry->cell ? fs_input_table_column_at(entry->table, entry->cell)->typed : FS_NO_COLUMN;
    if (typed != FS_NO_COLUMN && (fs_schema_column(typed)->rules & FS_TENTATIVE))
        return fs_schema_column(typed)->name;
    return fs_schema_name_in(column, record->table->space, record->table->swaps_y_and_z);
}

const char *fs_id_in(const fs_record *record, fs_column_id column, fs_id_text *buffer)
{
    fs_read_id(fs_given(record, column) ? record->entries[column].cell->value : fs_empty(), buffer);
    return buffer->text;
}

const char *fs_list_in(const fs_record *record, fs_column_id column, fs_id_text *buffer)
{
    const fs_cell *cell = record->entries[column].cell;
    return cell && cell->value.kind == FS_TEXT ? cell->value.text : fs_id_in(record, column, buffer);
}

fs_column_id fs_first_given(const fs_record *record, fs_column_id first, fs_column_id last)
{
    for (int i = 0; i < record->given_count; i++)
        if (record->given[i] >= first && record->given[i] <= last)
            return record->given[i];
    return FS_NO_COLUMN;
}

/* One cell on its way into a record. */
typedef struct {
    fs_record *record;
    fs_column_id column;
    fs_entry entry;
} reading;

#define REFUSE(r, ...)                                                                                       \
    (fs_record_error_at((r)->record, fs_input_table_place((r)->entry.table, (r)->entry.cell), __VA_ARGS__),  \
     false)

static const char *name_of(const reading *r)
{
    return fs_record_name(r->record, r->column);
}

static bool holds_a_value(const reading *r)
{
    fs_value value = r->entry.cell->value;
    switch (value.kind) {
    case FS_ERROR_VALUE:
        return REFUSE(r, "%s is the error %s; mend the cell's formula", name_of(r), fs_quote(value).text);
    case FS_UNCOMPUTED:
        return REFUSE(
            r,
            "%s is a formula whose value the file does not hold; open the workbook in a spreadsheet "
            "program, recalculate and save it",
            name_of(r));
    case FS_DATE:
        if (fs_schema_column(r->column)->content == FS_IS_RATIO)
            return REFUSE(r,
                          "%s is a date: the spreadsheet turns entries such as 1/200 into dates; format the "
                          "cell as a number, and type =1/200 or 0.005",
                          name_of(r));
        return REFUSE(r,
                      "%s is a date: the spreadsheet turns entries such as 1-2 or 1.5 into dates; format the "
                      "cell as %s and type it again",
                      name_of(r), fs_schema_column(r->column)->content >= FS_IS_NUMBER ? "a number" : "text");
    case FS_BOOLEAN:
        return REFUSE(r, "%s cannot be %s; type its value", name_of(r), value.number != 0 ? "TRUE" : "FALSE");
    case FS_NUMBER:
        return isfinite(value.number) || REFUSE(r, "%s is not a finite number; mend it", name_of(r));
    default:
        return true;
    }
}

static bool asks_for_worst_section(const reading *r)
{
    if (r->column != FS_COL_INFLUENCE_AT || r->entry.cell->value.kind != FS_TEXT)
        return false;
    fs_key key = fs_heading_key(r->entry.cell->value.text);
    return fs_key_among(&key, "max|worst");
}

static bool read_number(reading *r)
{
    if (asks_for_worst_section(r)) {
        r->entry.number = INFINITY;
        return true;
    }
    fs_value value = r->entry.cell->value;
    double number = value.kind == FS_NUMBER ? value.number : 0;
    unsigned rules = fs_schema_column(r->column)->rules;
    bool may_be_share = rules & FS_MAY_BE_SHARE;
    char mark = r->entry.table->decimal_mark;
    fs_reading outcome = value.kind == FS_TEXT ? fs_read_number(value.text, mark, &number) : FS_READ_NUMBER;
    if (outcome == FS_NOT_A_NUMBER &&
        (may_be_share || fs_schema_column(r->column)->content == FS_IS_NUMBER) &&
        fs_read_percentage(value.text, mark, &number)) {
        outcome = FS_READ_NUMBER;
        value.percent = true;
    }
    bool is_ratio = fs_schema_column(r->column)->content == FS_IS_RATIO;
    if (outcome == FS_NOT_A_NUMBER && is_ratio && fs_read_ratio(value.text, mark, &number)) {
        outcome = FS_READ_NUMBER;
        value.percent = true;
    }
    if (outcome == FS_AMBIGUOUS_NUMBER)
        return REFUSE(
            r, "the text '%s' is ambiguous: its mark may set off decimals or thousands; type %s as a number",
            fs_quote(value).text, name_of(r));
    if (fs_is_relative_stiffness(r->column, value))
        return REFUSE(r, "a relative stiffness is a plain number, not '%s'; type 1 for EI, and 2 for 2EI",
                      fs_quote(value).text);
    fs_content content = fs_schema_column(r->column)->content;
    if ((content == FS_IS_SECOND_MOMENT || content == FS_IS_BENDING_STIFFNESS) && fs_is_word_for_rigid(value))
        return REFUSE(r, "only A and EA can be rigid; for a member that does not bend, tie its nodes by a "
                         "rigid link in Links, or type a large number");
    if (outcome == FS_NOT_A_NUMBER && r->column == FS_COL_INFLUENCE_AT)
        return REFUSE(
            r, "at must be a number or max, not '%s'; type the number alone, and any unit in the heading",
            fs_quote(value).text);
    if (outcome == FS_NOT_A_NUMBER)
        return REFUSE(r, "%s must be a number, not '%s'; type the number alone, and any unit in the heading",
                      name_of(r), fs_quote(value).text);
    const fs_input_column *source = fs_input_table_column_at(r->entry.table, r->entry.cell);
    r->entry.is_share = may_be_share && (value.percent || source->in_percent);
    if (r->entry.is_share)
        r->entry.factor = value.percent ? 1 : 0.01;
    else
        r->entry.factor = is_ratio && value.percent ? 1 : source->factor; /* the cell's own unit wins */
    r->entry.number = number * r->entry.factor;
    if (!(fabs(r->entry.number) <= LARGEST_NUMBER))
        return REFUSE(r, "%s is too large at %s; keep it under %g", name_of(r), fs_quote(value).text,
                      LARGEST_NUMBER);
    if ((rules & FS_POSITIVE) && !(r->entry.number > 0))
        return REFUSE(r, "%s must be greater than 0, not %s", name_of(r), fs_quote(value).text);
    if ((rules & FS_NOT_NEGATIVE) && number < 0)
        return REFUSE(r, "%s must be 0 or more, not %s", name_of(r), fs_quote(value).text);
    return true;
}

static bool read_choice(reading *r)
{
    fs_value value = r->entry.cell->value;
    const fs_choice *choice = value.kind == FS_TEXT ? fs_schema_find_choice(r->column, value.text) : NULL;
    if (choice) {
        r->entry.number = choice->value;
        return true;
    }
    return REFUSE(r, "%s cannot be '%s'; type one of: %s", name_of(r), fs_quote(value).text,
                  fs_choices_in_words(r->column).text);
}

fs_id_text fs_choices_in_words(fs_column_id column)
{
    fs_id_text words = {""};
    for (const fs_choice *choice = fs_schema_column(column)->choices; choice->name; choice++)
        fs_append_item(words.text, sizeof words.text, "%s", choice->name);
    return words;
}

static bool read_value(reading *r)
{
    const fs_column *column = fs_schema_column(r->column);
    if (column->content == FS_IS_ANY)
        return true;
    bool yes, is_flag = column->content == FS_IS_FLAG;
    bool may_be_flag = is_flag || r->column == FS_COL_SELF_WEIGHT;
    if (may_be_flag && fs_read_flag(r->column, r->entry.cell->value, &yes)) {
        r->entry.number = yes;
        return true;
    }
    if (fs_says_rigid(r->column, r->entry.cell->value)) {
        r->entry.number = INFINITY;
        return true;
    }
    bool is_release = r->column == FS_COL_RELEASE_START || r->column == FS_COL_RELEASE_END;
    if (is_release && r->entry.cell->value.kind == FS_BOOLEAN)
        return true;
    if (!holds_a_value(r))
        return false;
    if (is_flag)
        return REFUSE(r, "%s cannot be '%s'; type one of: 1, 0, %s", name_of(r),
                      fs_quote(r->entry.cell->value).text, fs_choices_in_words(r->column).text);
    if (column->content != FS_IS_TEXT)
        return column->content == FS_IS_CHOICE ? read_choice(r) : read_number(r);
    fs_value value = r->entry.cell->value;
    if (value.kind == FS_TEXT && !(column->rules & FS_ANY_LENGTH) && strlen(value.text) >= sizeof(fs_id_text))
        return REFUSE(r, "%s is too long; keep it under %zu bytes", name_of(r), sizeof(fs_id_text));
    return true;
}

/* Some tables call a rolled section's name its shape. */
static bool names_listed_section(fs_column_id column, const fs_cell *cell)
{
    fs_listed_section section;
    return column == FS_COL_SHAPE && cell->value.kind == FS_TEXT &&
           fs_find_section(cell->value.text, &section);
}

/* An A that is rigid is read as EA, so that the section's area still gives the weight. */
static fs_column_id column_for(fs_column_id column, const fs_cell *cell)
{
    if (names_listed_section(column, cell))
        return FS_COL_LISTED_SECTION;
    return fs_says_rigid(column, cell->value) ? FS_COL_EA : column;
}

/* A member's own value wins over a borrowed one. Any other two for one column must agree. */
static void read_cell(fs_record *record, const fs_input_table *table, fs_column_id column,
                      const fs_cell *cell)
{
    fs_entry *kept = &record->entries[column];
    reading r = {record, column, {.cell = cell, .table = table, .factor = 1}};
    bool is_lent = table != record->table && table->kind != FS_TABLE_HINGES;
    bool is_own = kept->cell && (kept->table == record->table || kept->table->kind == FS_TABLE_HINGES);
    if ((is_own && is_lent) || !read_value(&r))
        return;
    if (!kept->cell) {
        *kept = r.entry;
        record->given[record->given_count++] = column;
    } else if (table->kind == FS_TABLE_HINGES &&
               (column == FS_COL_HINGE || fs_schema_column(column)->content == FS_IS_FLAG)) {
        kept->number = (int)kept->number | (int)r.entry.number; /* hinges add up */
    } else if (column >= FS_COL_ROOT_RADIUS && column <= FS_COL_STRENGTH) {
        return; /* a section's fy, which suits its thickness, is borrowed first and wins */
    } else if (kept->number != r.entry.number || fs_schema_column(column)->content == FS_IS_TEXT) {
        fs_record_error_at(record, fs_input_table_place(table, cell),
                           "%s is also given in %s!%s; keep one of the two", name_of(&r),
                           kept->table->sheet->name, fs_address_of(kept->cell->row, kept->cell->column).text);
    }
}

void fs_record_read(fs_record *record, fs_column_id column, const fs_cell *cell)
{
    read_cell(record, record->table, column, cell);
}

/* Returns whether the row has anything under a known heading. */
static bool read_cells(fs_record *record, const fs_input_table *table, int first, int end)
{
    bool filled = false;
    for (const fs_cell *cell = &table->sheet->cells[first]; cell < &table->sheet->cells[end]; cell++) {
        const fs_input_column *column = fs_input_table_column_at(table, cell);
        if (!fs_cell_is_filled(cell))
            continue;
        filled |= column->typed != FS_NO_COLUMN;
        if (column->refused)
            record->faulty = true;
        else if (column->column != FS_NO_COLUMN && column->column != FS_COL_MATRIX_FACTOR)
            read_cell(record, table, column_for(column->column, cell), cell);
    }
    return filled;
}

void fs_record_borrow(fs_record *record, const fs_input_table *lender, int first_cell)
{
    read_cells(record, lender, first_cell, fs_end_of_row(lender->sheet, first_cell));
}

void fs_record_drop(fs_record *record, fs_column_id column)
{
    int kept = 0;
    for (int i = 0; i < record->given_count; i++)
        if (record->given[i] != column)
            record->given[kept++] = record->given[i];
    record->given_count = kept;
    record->entries[column] = (fs_entry){0};
}

void fs_record_move(fs_record *record, fs_column_id from, fs_column_id to, double factor)
{
    fs_entry entry = record->entries[from];
    fs_record_drop(record, from);
    fs_record_drop(record, to);
    if (!entry.cell)
        return;
    entry.number *= factor;
    entry.factor *= factor;
    record->entries[to] = entry;
    record->given[record->given_count++] = to;
}

typedef enum { VALUES, SAME_HEADER, OTHER_HEADER } row_kind;

static bool is_heading(const fs_input_table *table, const fs_cell *cell)
{
    return cell->value.kind == FS_TEXT &&
           fs_read_heading(table->kind, cell->value.text).column != FS_NO_COLUMN;
}

/* A header has headings where the numbers should be. */
static row_kind kind_of_row(const fs_input_table *table, const fs_cell *first, const fs_cell *end)
{
    int known = 0, repeated = 0, headings = 0;
    for (const fs_cell *cell = first; cell < end; cell++) {
        const fs_input_column *column = fs_input_table_column_at(table, cell);
        if (column->typed == FS_NO_COLUMN)
            continue;
        if (cell->value.kind != FS_TEXT || column->heading->value.kind != FS_TEXT)
            return VALUES;
        const char *text = cell->value.text;
        known++;
        if (strcmp(text, column->heading->value.text) == 0)
            repeated++;
        if (fs_content_of(column) < FS_IS_NUMBER || strchr("+-.0123456789", text[0]))
            continue;
        if (!is_heading(table, cell))
            return VALUES;
        headings++;
    }
    if (end - first >= 2 && repeated == known && (headings > 0 || known >= 2))
        return SAME_HEADER;
    return end - first >= 2 && headings > 0 && is_heading(table, first) ? OTHER_HEADER : VALUES;
}

static void require_values(fs_record *record)
{
    /* The required columns lead their table, and the id leads them. */
    const fs_input_table *table = record->table;
    fs_column_run run = fs_schema_table(table->kind)->runs[0];
    bool defines_ids = table->kind == FS_TABLE_NODES || table->kind == FS_TABLE_MEMBERS ||
                       table->kind == FS_TABLE_SPRINGS || table->kind == FS_TABLE_ELEMENTS ||
                       table->kind == FS_TABLE_INFLUENCE;
    record->is_bare = record->given_count == 1 && fs_given(record, run.first);
    if (record->is_bare && defines_ids)
        return;
    for (fs_column_id column = run.first; column <= run.last && column <= run.first + 2; column++)
        if ((fs_schema_column(column)->rules & FS_REQUIRED) && !fs_given(record, column))
            fs_record_error(record, column, "%s is empty; fill it in, or clear the row",
                            fs_record_name(record, column));
}

void fs_record_start(fs_record *record, const fs_input_table *table, fs_log *log)
{
    *record = (fs_record){.table = table, .log = log, .next_cell = table->first_cell};
}

static void forget_values(fs_record *record)
{
    for (int i = 0; i < record->given_count; i++)
        record->entries[record->given[i]] = (fs_entry){0};
    record->given_count = 0;
    record->faulty = record->is_bare = false;
}

static bool next_in_table(fs_record *record)
{
    const fs_input_table *table = record->table;
    while (table->sheet && record->next_cell < table->sheet->count) {
        const fs_cell *cells = table->sheet->cells;
        forget_values(record);
        record->first_cell = record->next_cell;
        record->next_cell = fs_end_of_row(table->sheet, record->first_cell);
        record->row = cells[record->first_cell].row;
        row_kind kind = kind_of_row(table, &cells[record->first_cell], &cells[record->next_cell]);
        if (kind == OTHER_HEADER) {
            fs_record_error_at(
                record, fs_input_table_place(table, &cells[record->first_cell]),
                "a second header begins here; put all the rows under one header, with a column "
                "for each heading");
            record->next_cell = table->sheet->count;
        } else if (kind == VALUES && read_cells(record, table, record->first_cell, record->next_cell)) {
            if (!record->faulty)
                require_values(record);
            return true;
        }
    }
    return false;
}

bool fs_record_next(fs_record *record)
{
    while (!next_in_table(record)) {
        if (!record->table->next)
            return false;
        record->table = record->table->next;
        record->next_cell = record->table->first_cell;
    }
    return true;
}
