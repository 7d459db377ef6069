#include "run/plan.h"

#include "call/platform.h"
#include "formats/common/output.h"
#include "formats/csv/csv_folder.h"
#include "run/clashes.h"
#include "run/folder.h"
#include "run/paths.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool ends_with_any(const char *path, const char *const *endings)
{
    for (; *endings; endings++)
        if (ends_with(path, *endings))
            return true;
    return false;
}

/* An .xls file cannot be read, but its owner should hear that. */
static bool looks_like_model(const char *path)
{
    static const char *const endings[] = {".xlsx", ".xlsm", ".ods", ".xls", NULL};
    return is_folder(path) ? is_csv_model(path) : ends_with_any(path, endings);
}

static bool is_lock_or_result(const char *path)
{
    static const char *const endings[] = {".results.xlsx", ".checked.xlsx", NULL};
    const char *name = base_name(path);
    return strncmp(name, "~$", 2) == 0 || strncmp(name, ".~lock.", 7) == 0 || ends_with_any(name, endings);
}

static bool holds_models(const char *path)
{
    return is_folder(path) && !is_csv_model(path);
}

static void add_task(cli_plan *plan, const char *input, const char *refusal)
{
    if (FS_RESERVE(plan->tasks, plan->capacity, plan->count + 1))
        plan->tasks[plan->count++] = (cli_task){.input = input, .refusal = refusal};
    else
        plan->arena.failed = true;
}

static void add_folder(cli_plan *plan, const char *folder)
{
    char **entries = list_folder(&plan->arena, folder);
    if (!entries && errno == ENOMEM)
        plan->arena.failed = true;
    else if (!entries)
        add_task(plan, folder, fs_arena_print(&plan->arena, "cannot read the folder (%s)", strerror(errno)));
    for (; entries && *entries; entries++)
        if (!is_lock_or_result(*entries) && looks_like_model(*entries))
            add_task(plan, *entries, NULL);
}

static fs_status gather_inputs(cli_plan *plan, const cli_call *call, fs_log *log)
{
    const cli_command *command = call->command;
    bool takes_many = command_takes(command, OPTION_JOBS);
    if (call->operand_count == 0 || (call->operand_count > 1 && !takes_many)) {
        fs_error(log, FS_NOWHERE, "name %s file: framesheet %s %s", takes_many ? "at least one" : "one",
                 command->name, command->operands);
        return FS_BAD_INPUT;
    }
    plan->is_batch = takes_many && (call->operand_count > 1 || holds_models(call->operands[0]));
    for (int i = 0; i < call->operand_count; i++) {
        const char *path = call->operands[i];
        if (plan->is_batch && holds_models(path))
            add_folder(plan, path);
        else if (!plan->is_batch || !is_lock_or_result(path))
            add_task(plan, path, NULL);
    }
    if (plan->arena.failed)
        return FS_NO_MEMORY;
    if (plan->count > 0)
        return FS_OK;
    fs_error(
        log, FS_NOWHERE,
        "found no model in %s%s; a batch takes .xlsx, .xlsm and .ods files and folders that hold nodes.csv, "
        "but no lock files or earlier results",
        call->operands[0], call->operand_count > 1 ? " or the others" : "");
    return FS_BAD_INPUT;
}

static fs_status check_output_name(const cli_plan *plan, const cli_call *call, fs_log *log)
{
    static const char *const other_formats[] = {".csv", ".ods", ".xls", ".xlsm",
                                                ".pdf", ".svg", ".vtu", NULL};
    const char *given = call->option[OPTION_OUTPUT];
    if (!given || is_folder(given) || !ends_with(call->command->suffix, ".xlsx"))
        return FS_OK;
    if (plan->is_batch && ends_with(given, ".xlsx"))
        fs_error(log, FS_NOWHERE, "in a batch -o names a folder, but %s looks like a file", given);
    else if (ends_with_any(given, other_formats))
        fs_error(log, FS_NOWHERE, "%s would be an XLSX workbook; end its name with .xlsx%s", given,
                 command_takes(call->command, OPTION_PRINT) ? ", or use --print TABLE for CSV" : "");
    return log->total[FS_ERROR] ? FS_BAD_INPUT : FS_OK;
}

static fs_status name_outputs(cli_plan *plan, const cli_call *call, fs_log *log)
{
    const char *given = call->option[OPTION_OUTPUT];
    if (!given && call->option[OPTION_PRINT])
        return FS_OK;
    if (given && !plan->is_batch && !ends_with(given, "/") && !is_folder(given)) {
        plan->tasks[0].output = given;
        return FS_OK;
    }
    int error = given ? make_folder(given) : 0;
    if (error)
        return output_failure(given, error, log);
    for (cli_task *task = plan->tasks; task < plan->tasks + plan->count; task++) {
        const char *stem = path_stem(&plan->arena, task->input);
        if (stem)
            task->output =
                path_inside(&plan->arena, given, given ? base_name(stem) : stem, call->command->suffix);
    }
    return plan->arena.failed ? FS_NO_MEMORY : FS_OK;
}

static bool is_up_to_date(const cli_task *task, fs_arena *arena)
{
    const char **files = model_files(arena, task->input);
    if (!files)
        return false;
    for (; *files; files++)
        if (!was_written_after(task->output, *files))
            return false;
    return true;
}

static fs_status check_summary_name(const char *summary, fs_log *log)
{
    if (ends_with(summary, ".csv") || ends_with(summary, ".xlsx"))
        return output_check(summary, log);
    fs_error(log, FS_NOWHERE, "--summary writes CSV or XLSX; end its name with .csv or .xlsx");
    return FS_BAD_INPUT;
}

fs_status plan_make(cli_plan *plan, const cli_call *call, fs_log *log)
{
    const char *summary = call->option[OPTION_SUMMARY];
    fs_status status = gather_inputs(plan, call, log);
    if (status == FS_OK)
        status = check_output_name(plan, call, log);
    if (status == FS_OK)
        status = name_outputs(plan, call, log);
    if (status == FS_OK && summary)
        status = check_summary_name(summary, log);
    if (status == FS_OK)
        status = refuse_clashes(plan->tasks, plan->count, summary, &plan->arena, log);
    for (int i = 0; i < plan->count && status == FS_OK && call->option[OPTION_UPDATE]; i++)
        plan->tasks[i].up_to_date = !plan->tasks[i].refusal && is_up_to_date(&plan->tasks[i], &plan->arena);
    return plan->arena.failed ? FS_NO_MEMORY : status;
}

void plan_clear(cli_plan *plan)
{
    free(plan->tasks);
    fs_arena_clear(&plan->arena);
    *plan = (cli_plan){0};
}
