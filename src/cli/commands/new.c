#include "call/platform.h"
#include "commands/commands.h"
#include "commands/templates.h"
#include "run/messages.h"
#include "run/paths.h"

static fs_status write_template(const cli_template *template, const char *path, fs_log *log)
{
    fs_book book = {0};
    xlsx_writer *writer = NULL;
    fs_status status = template_read(template, &book) ? FS_OK : FS_NO_MEMORY;
    if (status == FS_OK)
        status = writer_open(&writer, path, OUTPUT_NEW_ONLY, log);
    if (status == FS_OK) {
        write_model_book(writer, &book);
        status = writer_close(writer, FS_OK);
    }
    fs_book_clear(&book);
    return status;
}

static cli_exit refuse_template(const cli_call *call)
{
    if (call->operand_count == 1 || call->operand_count == 2)
        refuse_call("there is no template '%s'", call->operands[0]);
    else
        refuse_call("name one template, and a file if you wish, as in: framesheet new frame shed.xlsx");
    print_templates(stderr);
    return CLI_BAD_CALL;
}

cli_exit run_new(const cli_call *call)
{
    int count = call->operand_count;
    const cli_template *template = count == 1 || count == 2 ? template_find(call->operands[0]) : NULL;
    if (!template)
        return refuse_template(call);

    fs_log log = {0};
    const char *path = count == 2 ? call->operands[1] : NULL;
    if (!path || is_folder(path))
        path = path_inside(&log.arena, path, template->name, ".xlsx");
    else if (!has_extension(path))
        path = path_inside(&log.arena, NULL, path, ".xlsx");
    if (path && !ends_with(path, ".xlsx")) {
        fs_log_clear(&log);
        return refuse_call("%s would be an XLSX workbook; end its name with .xlsx", call->operands[1]);
    }

    fs_status status = path ? write_template(template, path, &log) : FS_NO_MEMORY;
    print_messages("framesheet", &log, status);
    if (status == FS_OK && !call->option[OPTION_QUIET])
        printf("wrote %s\n", path);
    fs_log_clear(&log);
    return exit_for(status);
}
