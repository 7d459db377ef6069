/* A solved model, with its own copy of the cells and its messages. */
#include "public/handles.h"

#include "job/job.h"

#include <stdlib.h>
#include <string.h>

struct framesheet_result {
    fs_job job;
    const char **messages; /* the log's, with their places, in its arena */
};

static bool word_messages(framesheet_result *result)
{
    fs_log *log = &result->job.log;
    FS_NEW(&log->arena, result->messages, log->count);
    for (int i = 0; i < log->count && !log->arena.failed; i++) {
        char text[2048];
        fs_message_format(&log->messages[i], text, sizeof text);
        result->messages[i] = fs_arena_text(&log->arena, text, strlen(text));
    }
    return !log->arena.failed;
}

static fs_status analyse(const framesheet_model *model, framesheet_result *result)
{
    locale_t callers = fs_enter_c_locale();
    if (!callers)
        return FS_NO_MEMORY;
    fs_status status = fs_model_cells(model, &result->job.book);
    if (status == FS_OK)
        status = fs_job_read(&result->job);
    if (status == FS_OK)
        status = fs_job_solve(&result->job, NULL);
    fs_leave_c_locale(callers);
    return word_messages(result) ? status : FS_NO_MEMORY;
}

framesheet_status framesheet_solve(const framesheet_model *model, framesheet_result **result)
{
    if (result)
        *result = NULL;
    if (!model || !result)
        return FRAMESHEET_BAD_CALL;
    *result = calloc(1, sizeof **result);
    fs_status status = *result ? analyse(model, *result) : FS_NO_MEMORY;
    if (status == FS_NO_MEMORY)
        framesheet_result_destroy(result);
    return fs_public_status(status);
}

void framesheet_result_destroy(framesheet_result **result)
{
    if (!result || !*result)
        return;
    fs_job_clear(&(*result)->job);
    free(*result);
    *result = NULL;
}

const char *framesheet_result_message(const framesheet_result *result, int index,
                                      framesheet_severity *severity)
{
    static const framesheet_severity severities[] = {
        [FS_NOTE] = FRAMESHEET_NOTE, [FS_WARNING] = FRAMESHEET_WARNING, [FS_ERROR] = FRAMESHEET_ERROR};
    if (!result || index < 0 || index >= result->job.log.count)
        return NULL;
    if (severity)
        *severity = severities[result->job.log.messages[index].severity];
    return result->messages[index];
}

framesheet_status framesheet_result_table(const framesheet_result *result, const char *name,
                                          framesheet_table **table)
{
    if (table)
        *table = NULL;
    const fs_table *source = name ? fs_table_find(name) : NULL;
    if (!result || !source || !table)
        return FRAMESHEET_BAD_CALL;
    if (result->job.status != FS_OK)
        return fs_public_status(result->job.status);
    locale_t callers = fs_enter_c_locale();
    if (!callers)
        return FRAMESHEET_NO_MEMORY;
    fs_status status = fs_table_collect(source, result->job.solution, table);
    fs_leave_c_locale(callers);
    return fs_public_status(status);
}
