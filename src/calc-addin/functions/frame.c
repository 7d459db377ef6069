/* Whole models: their tables, steps and status. */
#include "functions/frame.h"

#include "base/text.h"
#include "functions/routines.h"
#include "model/names.h"
#include "steps/values/named_step.h"
#include "steps/values/vocabulary.h"

#include <string.h>

/* Each text in an array costs Calc time in proportion to the array's rows: MOST_TEXT_WORK, texts times rows,
 * takes it about five seconds. */
static const double MOST_TEXT_WORK = 2e9;

enum { MESSAGE_SIZE = 1024, LISTED_MESSAGES = 20 };

static void list_messages(const fs_log *log, fs_severity severity, int most, char *out, size_t size)
{
    int listed = 0;
    for (int i = 0; i < log->count && listed < most; i++)
        if (log->messages[i].severity == severity) {
            char line[MESSAGE_SIZE];
            fs_message_format(&log->messages[i], line, sizeof line);
            fs_append(out, size, "%s%s%s", listed++ ? "\n" : "", severity == FS_WARNING ? "warning: " : "",
                      line);
        }
    if (log->total[severity] > listed)
        fs_append(out, size, " (and %d more)", log->total[severity] - listed);
}

static bool fail_with_log(cell_call *call, fs_status status, const fs_log *log)
{
    if (status == FS_NO_MEMORY)
        return fail_for_memory(call);
    char words[MESSAGE_SIZE + 32] = "";
    list_messages(log, FS_ERROR, 1, words, sizeof words);
    return fail(call, status == FS_UNSTABLE ? NO_SOLUTION : BAD_ARGUMENT, "%s", words);
}

const fs_job *solved_model(cell_call *call)
{
    const fs_job *a = analyse_ranges(call);
    return a && (a->status == FS_OK || fail_with_log(call, a->status, &a->log)) ? a : NULL;
}

fs_id_text id_argument(const cell_call *call, const char *name)
{
    fs_id_text id;
    if (!given(call, name))
        return (fs_id_text){""};
    return fs_read_id(argument_named(call, name)->value, &id) ? id : (fs_id_text){"(too long)"};
}

bool may_be_empty(const cell_call *call, const char *name)
{
    return !word(call, name) && number(call, name) == 0;
}

const fs_table *chosen_table(cell_call *call, const fs_model *model)
{
    const char *name = given(call, "table") ? word(call, "table") : "Displacements";
    const fs_table *table = fs_table_find(name);
    if (table && table->applies(model))
        return table;
    char tables[MESSAGE_SIZE] = "";
    for (int i = 0; i < fs_table_count(); i++)
        if (fs_table_at(i)->applies(model))
            fs_append_item(tables, sizeof tables, "%s", fs_table_at(i)->name);
    fail(call, table ? NOT_AVAILABLE : BAD_ARGUMENT, "this model has no table \"%s\"; it has %s", name,
         tables);
    return NULL;
}

static bool check_case(cell_call *call, const fs_solution *solution, int index, const char *fault)
{
    const fs_model *model = solution->model;
    if (index >= 0)
        return solution->responses[index].is_stable ||
               fail(call, NO_SOLUTION, "case %s is unstable alone: ask for a combination",
                    model->cases[index].id);
    return refuse(call, "%s; the model has %s", fault, fs_case_ids(model).text);
}

bool chosen_case(cell_call *call, const fs_solution *solution, int *index)
{
    *index = fs_case_index(solution->model, id_argument(call, "case").text);
    return (*index < 0 && may_be_empty(call, "case")) ||
           check_case(call, solution, *index, "there is no such case");
}

bool chosen_cases(cell_call *call, const fs_solution *solution, fs_selection *selection)
{
    fs_id_text name = id_argument(call, "case");
    selection->set = fs_set_index(solution->model, name.text);
    return (selection->set >= 0 && fs_case_index(solution->model, name.text) < 0) ||
           chosen_case(call, solution, &selection->load_case);
}

bool default_case(cell_call *call, const fs_solution *solution, int *index)
{
    *index = solution->model->case_count == 1 ? 0 : fs_case_index(solution->model, "1");
    return check_case(call, solution, *index, "name the case");
}

bool write_table(cell_call *call, const fs_table *table, const fs_solution *solution, fs_selection selection,
                 const fs_sink *sink)
{
    fs_status status = fs_table_write(table, solution, selection, sink);
    if (status == FS_OVERFLOW)
        fail(call, NO_SOLUTION, FS_OVERFLOW_MESSAGE);
    else if (status != FS_OK)
        fail_for_memory(call);
    return !call->error;
}

typedef struct {
    cell_call *call;
    int columns;
    double texts;
} array_sink;

static fs_status take_row(void *context, const fs_value *values, int count)
{
    array_sink *sink = context;
    double rows = sink->call->rows.count + 1;
    for (int i = 0; i < count; i++)
        sink->texts += values[i].kind != FS_NUMBER;
    if (rows > FS_SHEET_ROWS || rows * count > MOST_RESULT_CELLS || rows * sink->texts > MOST_TEXT_WORK)
        fail(sink->call, TOO_LARGE,
             "the table is too long for a formula: ask for one case, or use Solve in the framesheet menu");
    else
        grid_add_row(&sink->call->rows, values, count);
    return sink->call->error || sink->call->rows.failed ? FS_CANNOT_WRITE : FS_OK;
}

static fs_status take_header(void *context, const fs_heading *headings, int count)
{
    fs_value values[FS_MAX_COLUMNS];
    for (int i = 0; i < count; i++)
        values[i] = fs_text(headings[i].text);
    ((array_sink *)context)->columns = count;
    return take_row(context, values, count);
}

static void give_summary(cell_call *call, const fs_job *a)
{
    fs_page page = {0};
    fs_status status = analysis_summary(a, &page);
    if (status == FS_OK)
        grid_add_page(&call->rows, &page);
    else if (status == FS_NO_MEMORY)
        fail_for_memory(call);
    else
        fail(call, NO_SOLUTION, FS_OVERFLOW_MESSAGE);
    fs_page_clear(&page);
}

void frame_solve(cell_call *call)
{
    const fs_job *a = solved_model(call);
    fs_selection selection = FS_EVERYTHING;
    if (!a || !chosen_cases(call, a->solution, &selection))
        return;
    if (given(call, "table") && fs_same_name(word(call, "table"), "Summary")) {
        give_summary(call, a);
        return;
    }
    const fs_table *table = chosen_table(call, a->solution->model);
    array_sink sink = {.call = call};
    if (!table || !write_table(call, table, a->solution, selection, &(fs_sink){take_header, take_row, &sink}))
        return;
    if (call->rows.count == 1) /* Calc would repeat a lone header all the way down */
        grid_add_row(&call->rows, (fs_value[FS_MAX_COLUMNS]){{0}}, sink.columns);
}

/* NULL for an unknown name, which the core then refuses in its own words. */
static const fs_step_kind *chosen_step(const cell_call *call)
{
    for (fs_step step = 0; step < FS_NAMED_STEPS; step++)
        if (fs_same_name(word(call, "step"), fs_step_kind_of(step)->name))
            return fs_step_kind_of(step);
    return NULL;
}

void frame_step(cell_call *call)
{
    const fs_job *a = solved_model(call);
    const fs_step_kind *kind = chosen_step(call);
    int index;
    if (!a || !chosen_case(call, a->solution, &index) ||
        (index < 0 && kind && kind->needs != FS_NEEDS_STRUCTURE && !default_case(call, a->solution, &index)))
        return;
    bool of_nothing = kind && kind->of == FS_FOR_SYSTEM && may_be_empty(call, "of");
    fs_id_text of = id_argument(call, "of");
    const char *load_case = index < 0 ? NULL : a->solution->model->cases[index].id;
    fs_log log = {0};
    fs_step_values step;
    fs_status status = fs_step_matrix(a->solution, word(call, "step"), of_nothing ? NULL : of.text, load_case,
                                      &call->arena, &step, &log);
    if (status == FS_OK)
        give_matrix(call, step.values, step.rows, step.columns);
    else
        fail_with_log(call, status, &log);
    fs_log_clear(&log);
}

void frame_status(cell_call *call)
{
    size_t size = LISTED_MESSAGES * (size_t)(MESSAGE_SIZE + 32);
    const fs_job *a = analyse_ranges(call);
    if (!a) { /* this function's answer to a fault is its words */
        call->value = fs_text(call->words ? call->words : "out of memory");
        call->error = NO_ERROR;
        return;
    }
    char *words;
    if (!FS_NEW(&call->arena, words, size))
        return;
    list_messages(&a->log, a->status == FS_OK ? FS_WARNING : FS_ERROR, LISTED_MESSAGES, words, size);
    call->value = fs_text(a->status == FS_NO_MEMORY ? "out of memory" : *words ? words : "OK");
}
