/* The Check sheet -> answers. */
#include "base/numeric.h"
#include "input/parse/above_header.h"
#include "input/parse/open_table.h"
#include "input/parse/record.h"
#include "input/parse/unread.h"
#include "steps/check/answers.h"

#include <math.h>
#include <string.h>

/* The exact values of the step last asked for, where the working does not have it. */
typedef struct {
    fs_exact exact;
    fs_topic topic;
    fs_step_values values;
    fs_arena arena;
} unworked;

static bool look_up(unworked *last, fs_topic topic)
{
    if (!last->values.values || memcmp(&last->topic, &topic, sizeof topic) != 0) {
        fs_arena_clear(&last->arena);
        last->topic = topic;
        last->values = fs_exact_values(&last->exact, topic, &last->arena);
    }
    return last->values.values != NULL;
}

/* From 0; -1 after an error. */
static int read_index(fs_record *record, fs_column_id column, int count, const char *step)
{
    const char *word = column == FS_COL_CHECK_ROW ? "row" : "column";
    double index = fs_number_or(record, column, count == 1 ? 1 : 0);
    if (index >= 1 && index <= count && index == floor(index))
        return (int)index - 1;
    if (count == 1)
        fs_record_error(record, column, "'%s' has one %s here; leave this cell empty", step, word);
    else
        fs_record_error(record, column, "'%s' has %d %ss here; give a whole number from 1 to %d", step, count,
                        word, count);
    return -1;
}

static bool read_position(fs_record *record, int rows, int columns, fs_answer *answer)
{
    const char *step = fs_step_kind_of(answer->topic.step)->name;
    bool across = columns == 1 && fs_number_or(record, FS_COL_CHECK_ROW, 1) == 1 &&
                  fs_number_in(record, FS_COL_CHECK_COLUMN) > 1;
    if (across) { /* a vector written as a row, as code numbers are */
        answer->row = read_index(record, FS_COL_CHECK_COLUMN, rows, step);
        return answer->row >= 0;
    }
    if (columns == 1 && !fs_given(record, FS_COL_CHECK_ROW) && fs_number_in(record, FS_COL_CHECK_COLUMN) == 1)
        return true;
    answer->row = read_index(record, FS_COL_CHECK_ROW, rows, step);
    answer->column = read_index(record, FS_COL_CHECK_COLUMN, columns, step);
    answer->shows_column = fs_given(record, FS_COL_CHECK_COLUMN);
    return answer->row >= 0 && answer->column >= 0;
}

static fs_word word_in(const fs_record *record, fs_column_id column, fs_id_text *buffer)
{
    return (fs_word){fs_id_in(record, column, buffer), fs_record_place(record, column)};
}

static void read_row(fs_check *check, fs_record *record, unworked *last)
{
    fs_id_text step, of, load_case;
    fs_answer answer = {.place = fs_record_place(record, FS_COL_CHECK_VALUE),
                        .typed = fs_number_in(record, FS_COL_CHECK_VALUE),
                        .multiplier = 1};
    if (!fs_find_topic(check->solution, word_in(record, FS_COL_CHECK_STEP, &step),
                       word_in(record, FS_COL_CHECK_OF, &of), word_in(record, FS_COL_CHECK_CASE, &load_case),
                       &answer.topic, record->log))
        return;
    const fs_block *block = fs_find_block(&check->working, answer.topic);
    if (!block && !look_up(last, answer.topic)) {
        check->arena.failed = true;
        return;
    }
    int rows = block ? block->cells.rows : last->values.rows,
        columns = block ? block->cells.columns : last->values.columns;
    if (!read_position(record, rows, columns, &answer))
        return;
    if (!fs_given(record, FS_COL_CHECK_VALUE)) {
        fs_record_warning(record, FS_COL_CHECK_VALUE, "this row has no value, so it is not checked");
        return;
    }
    if (block) {
        fs_attach_answer(&check->working, block, &answer);
    } else {
        answer.exact = last->values.values[answer.row * columns + answer.column];
        answer.size = fs_max_magnitude(last->values.values, rows * columns);
    }
    fs_add_answer(check, answer);
}

void fs_read_check_sheet(fs_check *check, fs_log *log)
{
    fs_input_table table;
    if (!fs_input_table_open(&table, check->table.sheet, FS_TABLE_CHECK, &check->arena, log))
        return;
    fs_warn_of_unread_columns(&table, log);
    fs_warn_of_text_above(&table, (fs_unit_system){0}, log);
    for (int i = 0; i < table.width; i++)
        if (table.columns[i].has_unit)
            fs_error(log, fs_input_table_place(&table, table.columns[i].heading),
                     "a Check sheet takes no units; remove this one, and give the values in the units of the "
                     "results");
    unworked last = {.exact = fs_exact_of(check->solution)};
    fs_record record;
    for (fs_record_start(&record, &table, log); !check->arena.failed && fs_record_next(&record);)
        if (!record.faulty)
            read_row(check, &record, &last);
    fs_exact_clear(&last.exact);
    fs_arena_clear(&last.arena);
}
