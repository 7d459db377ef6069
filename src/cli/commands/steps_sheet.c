#include "commands/steps_sheet.h"

#include "commands/commands.h"
#include "formats/xlsx/write/sheet.h"

#include <stdio.h>

enum { MOST_PAGE_BREAKS = 1023 }; /* Excel's limit */

static void define_names(xlsx_writer *writer, const fs_steps_sheet *steps)
{
    for (int i = 0; i < steps->name_count; i++) {
        const fs_cell_name *name = &steps->names[i];
        char cell[LXW_MAX_CELL_NAME_LENGTH], reference[sizeof cell + sizeof "=" FS_STEPS_SHEET "!"];
        lxw_rowcol_to_cell_abs(cell, (lxw_row_t)name->row, (lxw_col_t)name->column, true, true);
        snprintf(reference, sizeof reference, "=" FS_STEPS_SHEET "!%s", cell);
        writer_expect(writer, workbook_define_name(writer_library_book(writer), name->name, reference));
    }
}

static void set_up_pages(xlsx_writer *writer, lxw_worksheet *sheet, const fs_steps_sheet *steps)
{
    lxw_row_t breaks[MOST_PAGE_BREAKS + 1] = {0};
    for (int i = 0; i < steps->break_count && i < MOST_PAGE_BREAKS; i++)
        breaks[i] = (lxw_row_t)steps->breaks[i];
    if (breaks[0])
        writer_expect(writer, worksheet_set_h_pagebreaks(sheet, breaks));
    writer_expect(writer, worksheet_print_area(sheet, 0, 0, (lxw_row_t)steps->printed_rows - 1,
                                               (lxw_col_t)steps->printed_columns - 1));
    /* The machinery below the print area may be wider than the page, and must not turn it. */
    (steps->landscape ? worksheet_set_landscape : worksheet_set_portrait)(sheet);
    worksheet_freeze_panes(sheet, 2, 0); /* the banner stays in view */
}

xlsx_sheet *write_steps_sheet(xlsx_writer *writer, const fs_steps_sheet *steps)
{
    xlsx_sheet *sheet = writer_add_sheet(writer, FS_STEPS_SHEET);
    write_page(sheet, &steps->page);
    if (writer_status(writer) != FS_OK)
        return NULL;
    define_names(writer, steps);
    set_up_pages(writer, writer_library_sheet(sheet), steps);
    return sheet;
}

fs_status add_steps_sheet(cli_job *job, xlsx_writer *writer)
{
    if (!fs_has_steps(job->core.model))
        return writer_status(writer);
    fs_steps_sheet steps = {0};
    fs_status status = fs_steps_page(job->core.input, job->core.solution, true, &steps);
    if (status == FS_OK)
        writer_mark_as_result(write_steps_sheet(writer, &steps));
    fs_page_clear(&steps.page);
    return status == FS_OK ? writer_status(writer) : status;
}
