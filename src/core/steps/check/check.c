#include "steps/check/check.h"
#include "base/text.h"

#include "steps/check/answers.h"
#include "steps/worksheet.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool fs_is_checked_sheet(const char *name)
{
    return fs_is_input_sheet(name) || fs_same_name(name, FS_STEPS_SHEET);
}

static bool is_worksheet(const fs_sheet *sheet)
{
    for (int i = 0; i < sheet->count; i++)
        if (sheet->cells[i].value.kind == FS_TEXT &&
            strcmp(sheet->cells[i].value.text, FS_MULTIPLIER_LABEL) == 0)
            return true;
    return false;
}

static void read_answers(fs_check *check, const fs_book *book, fs_log *log)
{
    for (int i = 0; i < fs_input_sheet_count(check->input); i++)
        if (strcmp(fs_input_sheet_at(check->input, i).table, "Check") == 0)
            check->table = fs_input_sheet_at(check->input, i);
    if (check->table.sheet)
        fs_read_check_sheet(check, log);

    /* A result workbook's Steps is the solver's own work: it is never taken for the person's. */
    const fs_sheet *steps = fs_book_find(book, FS_STEPS_SHEET);
    if (!steps || !is_worksheet(steps))
        return;
    check->worksheet = steps;
    if (check->working.blocks)
        fs_read_worksheet(check, log);
    else
        fs_error(log, (fs_place){steps->name, -1, -1},
                 "this worksheet does not fit the model, which is too large to have one");
}

static void refuse_overflow(const fs_check *check, fs_log *log)
{
    for (const fs_answer *a = check->answers; a < check->answers + check->count; a++)
        if (!isfinite(a->typed * a->multiplier) || !isfinite(a->exact))
            fs_error(log, a->place, "this value is too large to hold; check it and its multiplier");
}

static fs_status run(fs_check *check, const fs_book *book, fs_log *log)
{
    if (fs_has_steps(check->solution->model) &&
        fs_working_build(&check->working, check->input, check->solution, NULL, 0) != FS_OK)
        return FS_NO_MEMORY;
    int errors = log->total[FS_ERROR];
    read_answers(check, book, log);
    refuse_overflow(check, log);
    if (check->arena.failed)
        return FS_NO_MEMORY;
    if (check->count == 0 && log->total[FS_ERROR] == errors)
        fs_error(log, FS_NOWHERE,
                 "there is nothing to check; fill in a worksheet made by 'framesheet worksheet', or list "
                 "your values on a sheet Check with the columns step, of, row, column, value");
    if (log->total[FS_ERROR] > errors)
        return FS_BAD_INPUT;
    fs_judge_answers(check);
    return check->arena.failed ? FS_NO_MEMORY : FS_OK;
}

fs_status fs_check_run(const fs_book *book, const fs_input *input, const fs_solution *solution,
                       double tolerance, fs_check **out, fs_log *log)
{
    *out = NULL;
    fs_check *check = calloc(1, sizeof *check);
    if (!check)
        return FS_NO_MEMORY;
    check->input = input;
    check->solution = solution;
    check->tolerance = tolerance;
    fs_status status = run(check, book, log);
    if (status == FS_OK)
        *out = check;
    else
        fs_check_free(check);
    return status;
}

void fs_check_free(fs_check *check)
{
    if (!check)
        return;
    fs_working_clear(&check->working);
    free(check->answers);
    fs_arena_clear(&check->arena);
    free(check);
}

const fs_check_outcome *fs_check_outcome_of(const fs_check *check)
{
    return &check->outcome;
}
