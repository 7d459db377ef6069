#include "models.h"

#include "commands/templates.h"
#include "support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static fs_value special_value(fs_value value)
{
    if (value.kind == FS_NUMBER && !isfinite(value.number))
        return (fs_value){.kind = FS_ERROR_VALUE, .text = "#NUM!"};
    switch (value.kind == FS_TEXT ? value.text[0] : '\0') {
    case '#':
        return (fs_value){.kind = FS_ERROR_VALUE, .text = value.text};
    case '@':
        return (fs_value){.kind = FS_DATE, .number = 45000};
    case '!':
        return (fs_value){.kind = FS_BOOLEAN, .number = 1};
    case '=':
        return (fs_value){.kind = FS_UNCOMPUTED};
    default:
        return value;
    }
}

void model_read_cells(fuzzed_model *model, const uint8_t *data, size_t size)
{
    char *source = strndup((const char *)data, size);
    REQUIRE(template_read(&(cli_template){"", source}, &model->book));
    free(source);
    for (int i = 0; i < model->book.count; i++) {
        fs_sheet *sheet = model->book.sheets[i];
        for (int j = 0; j < sheet->count; j++)
            sheet->cells[j].value = special_value(sheet->cells[j].value);
    }
}

void model_solve(fuzzed_model *model)
{
    fs_status status = fs_input_read(&model->book, &model->input, &model->log);
    const fs_model *read = status == FS_OK ? fs_input_model(model->input) : NULL;
    if (read && read->stations <= 20 && read->modes <= 6 && read->node_count <= 30)
        status = fs_solve(read, NULL, &model->solution, &model->log);
    require_explained(status, &model->log);
}

void model_clear(fuzzed_model *model)
{
    fs_solution_free(model->solution);
    fs_input_free(model->input);
    fs_book_clear(&model->book);
    fs_log_clear(&model->log);
}

static fs_status check_header(void *context, const fs_heading *headings, int count)
{
    (void)context;
    REQUIRE(count > 0 && headings[0].name);
    return FS_OK;
}

static fs_status check_row(void *context, const fs_value *values, int count)
{
    (void)context;
    for (int i = 0; i < count; i++)
        REQUIRE(values[i].kind != FS_NUMBER || isfinite(values[i].number));
    return FS_OK;
}

const fs_sink checking_sink = {check_header, check_row, NULL};
