#include "base/text.h"
#include "call/platform.h"
#include "commands/commands.h"
#include "formats/common/words.h"
#include "formats/csv/csv_output.h"
#include "job/result_sheets.h"
#include "report/quantity.h"
#include "steps/steps.h"

#include <string.h>

static bool is_listed(const char *list, const char *wanted)
{
    for (cli_name name; next_name(&list, &name);)
        if (fs_same_name(name.text, wanted))
            return true;
    return false;
}

static bool is_table(const char *name, const char *others)
{
    if (fs_table_find(name) || is_listed(others, name))
        return true;
    char known[1024] = "";
    for (int i = 0; i < fs_table_count(); i++)
        fs_append(known, sizeof known, "%s, ", fs_table_at(i)->name);
    refuse_call("there is no table '%s'; choose from: %s%s", name, known, others);
    return false;
}

bool solve_accepts(const cli_call *call)
{
    static const char other_sheets[] = "Summary, Steps, Diagrams, input";
    const char *print = call->option[OPTION_PRINT], *tables = call->option[OPTION_TABLES];
    if (print && !is_table(print, "Summary"))
        return false;
    if (print && call->option[OPTION_UPDATE]) {
        refuse_call("--update would leave models out of the printed table; give it or --print, not both");
        return false;
    }
    if (print && tables && !call->option[OPTION_OUTPUT]) {
        refuse_call("--tables limits the workbook, but with --print none is written; add -o FILE");
        return false;
    }
    if (tables && !tables[strspn(tables, ", ")])
        return is_table(tables, other_sheets);
    for (cli_name name; tables && next_name(&tables, &name);)
        if (!is_table(name.text, other_sheets))
            return false;
    return true;
}

static bool wants(const cli_job *job, const char *sheet)
{
    const char *tables = job->call->option[OPTION_TABLES];
    return !tables || is_listed(tables, sheet);
}

static fs_status make_summary(cli_job *job, fs_page *page)
{
    fs_status status = job_find_governing(job);
    return status == FS_OK ? fs_job_summary(&job->core, fs_steps_advice(job->core.model), page) : status;
}

static bool is_taken_by_input(const cli_job *job, const char *name)
{
    for (int i = 0; i < fs_input_sheet_count(job->core.input); i++)
        if (fs_same_name(fs_input_sheet_at(job->core.input, i).sheet->name, name))
            return true;
    return false;
}

static fs_status add_tables(cli_job *job, xlsx_writer *writer)
{
    fs_status status = writer_status(writer);
    for (int i = 0; i < fs_table_count() && status == FS_OK; i++) {
        const fs_table *table = fs_table_at(i);
        if (job->call->option[OPTION_TABLES] ? !wants(job, table->name) : !table->applies(job->core.model))
            continue;
        job_stage(job, "writing tables", 0.45 + 0.2 * i / fs_table_count());
        char name[64] = "";
        fs_append(name, sizeof name, "%s%s", table->name,
                  is_taken_by_input(job, table->name) ? FS_SECOND_CHOICE : "");
        fs_sink sink = writer_begin_table(writer, name);
        status = fs_table_write(table, job->core.solution, FS_EVERYTHING, &sink);
        writer_end_table(writer);
    }
    return status == FS_OK ? writer_status(writer) : status;
}

static fs_status fill_summary(cli_job *job, xlsx_sheet *sheet)
{
    job_stage(job, "writing Summary", 0.7);
    fs_page page = {0};
    fs_status status = make_summary(job, &page);
    if (status == FS_OK) {
        write_page(sheet, &page);
        writer_mark_as_result(sheet);
        writer_show_first(sheet);
    }
    fs_page_clear(&page);
    return status;
}

static fs_status write_results(cli_job *job)
{
    xlsx_writer *writer;
    fs_status status = writer_open(&writer, job->output, OUTPUT_REPLACE, &job->core.log);
    if (status != FS_OK)
        return status;
    job_stage(job, "copying input", 0.4);
    if (wants(job, "input") || wants(job, "Steps"))
        write_input_sheets(writer, job->core.input);
    xlsx_sheet *summary = wants(job, "Summary") ? writer_add_sheet(writer, "Summary") : NULL;
    status = add_tables(job, writer);
    if (status == FS_OK && wants(job, "Steps")) {
        job_stage(job, "writing Steps", 0.65);
        if (job->call->option[OPTION_TABLES] && !fs_has_steps(job->core.model))
            fs_warning(&job->core.log, FS_NOWHERE, "this model has no Steps sheet; --print summary says why");
        status = add_steps_sheet(job, writer);
    }
    if (status == FS_OK && wants(job, "Diagrams")) {
        job_stage(job, "writing Diagrams", 0.67);
        status = add_diagrams_sheet(job, writer);
    }
    if (status == FS_OK && summary)
        status = fill_summary(job, summary);
    job_stage(job, "compressing", 0.75);
    return writer_close(writer, job->core.log.arena.failed ? FS_NO_MEMORY : status);
}

static fs_status print_table(cli_job *job, const char *name)
{
    job_stage(job, "printing", 0.9);
    const fs_table *table = fs_table_find(name);
    if (table && !table->applies(job->core.model))
        fs_warning(&job->core.log, FS_NOWHERE,
                   "the table %s is empty, as it does not apply to this model or its analysis", table->name);
    if (table) {
        fs_sink sink = csv_sink(job->print);
        return fs_table_write(table, job->core.solution, FS_EVERYTHING, &sink);
    }
    fs_page page = {0};
    fs_status status = make_summary(job, &page);
    if (status == FS_OK)
        csv_write_page(job->print, &page);
    fs_page_clear(&page);
    return status;
}

static void add_count(char *line, size_t size, int count, const char *noun)
{
    if (count > 0)
        fs_append_item(line, size, "%d %s%s", count, noun, count == 1 ? "" : "s");
}

static void say_size(cli_job *job)
{
    const fs_model *model = job->core.model;
    int combinations = 0;
    int sways = 0;
    for (int i = 0; i < model->case_count; i++) {
        combinations += model->cases[i].is_combination;
        sways += model->cases[i].is_sway;
    }
    char line[256] = "";
    add_count(line, sizeof line, model->node_count, "node");
    add_count(line, sizeof line, model->member_count, "member");
    add_count(line, sizeof line, model->spring_count, "spring");
    add_count(line, sizeof line, model->element_count, "element");
    add_count(line, sizeof line, job->core.solution->unknowns.count, "unknown");
    add_count(line, sizeof line, model->case_count - combinations - sways, "load case");
    add_count(line, sizeof line, combinations, "combination");
    job_say(job, "%s", line);
}

static void say_governing(cli_job *job, const fs_governing *value)
{
    char amount[96] = "", where[640] = "";
    fs_append(amount, sizeof amount, "%s %s",
              brief_number(fs_shown(job->core.model, value->measure, value->value)).text,
              fs_unit_name(job->core.model, value->measure));
    fs_append(where, sizeof where, "%s", value->where);
    if (value->load_case >= 0 && job->core.model->case_count > 1)
        fs_append_item(where, sizeof where, "case %s", job->core.model->cases[value->load_case].id);
    job_say(job, "  %-24s %s%*s %s", value->label, amount, 18 - text_width(amount), "", where);
}

static void say_set(cli_job *job, int set)
{
    const fs_governing *values = job->core.governing.of_set[set];
    bool needs_title = job->core.model->set_count > 0;
    for (const fs_governing *value = values; value < values + FS_GOVERNING_VALUES; value++) {
        if (!value->label)
            continue;
        if (needs_title)
            job_say(job, "%s", fs_governing_title(job->core.model, set).text);
        needs_title = false;
        say_governing(job, value);
    }
}

fs_status solve_job(cli_job *job)
{
    const char *print = job->call->option[OPTION_PRINT];
    bool shows_governing = job->in_table || (!print && is_terminal(stdout));
    fs_status status = job_read(job, fs_is_input_sheet);
    if (status == FS_OK)
        status = job_solve(job);
    if (status == FS_OK && shows_governing)
        status = job_find_governing(job);
    if (status == FS_OK && job->output)
        status = write_results(job);
    if (status == FS_OK && print)
        status = print_table(job, print);
    if (status != FS_OK)
        return status;
    say_size(job);
    for (int set = 0; job->has_governing && set <= job->core.model->set_count; set++)
        say_set(job, set);
    if (job->core.model->advice_on_units)
        job_say(job, "note: %s", job->core.model->advice_on_units);
    return FS_OK;
}
