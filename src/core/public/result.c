/* A solved model, with its own copy of the cells and its messages. */
#include "public/handles.h"

#include "input/input.h"

#include <stdlib.h>
#include <string.h>

struct framesheet_result {
    fs_status status;
    fs_book book;
    fs_input *input;
    fs_solution *solution;
    fs_log log;
    const char **messages; /* the log's, with their places, in its arena */
};

static bool word_messages(framesheet_result *result)
{
    fs_log *log = &result->log;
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
    fs_status status = fs_model_cells(model, &result->book);
    if (status == FS_OK)
        status = fs_input_read(&result->book, &result->input, &result->log);
    if (status == FS_OK)
        status = fs_solve(fs_input_model(result->input), NULL, &result->solution, &result->log);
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
    else
        (*result)->status = status;
    return fs_public_status(status);
}

void framesheet_result_destroy(framesheet_result **result)
{
    if (!result || !*result)
        return;
    fs_solution_free((*result)->solution);
    fs_input_free((*result)->input);
    fs_book_clear(&(*result)->book);
    fs_log_clear(&(*result)->log);
    free(*result);
    *result = NULL;
}

const char *framesheet_result_message(const framesheet_result *result, int index,
                                      framesheet_severity *severity)
{
    static const framesheet_severity severities[] = {
        [FS_NOTE] = FRAMESHEET_NOTE, [FS_WARNING] = FRAMESHEET_WARNING, [FS_ERROR] = FRAMESHEET_ERROR};
    if (!result || index < 0 || index >= result->log.count)
        return NULL;
    if (severity)
        *severity = severities[result->log.messages[index].severity];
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
    if (result->status != FS_OK)
        return fs_public_status(result->status);
    locale_t callers = fs_enter_c_locale();
    if (!callers)
        return FRAMESHEET_NO_MEMORY;
    fs_status status = fs_table_collect(source, result->solution, table);
    fs_leave_c_locale(callers);
    return fs_public_status(status);
}
