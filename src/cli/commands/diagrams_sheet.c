#include "commands/commands.h"
#include "formats/xlsx/write/charts.h"

/* A spreadsheet slows down with many charts, and with many points in them. */
static const fs_diagram_request FOR_CHARTS = {.load_case = -1,
                                              .medium = FS_LINES_ONLY,
                                              .largest = {FS_PAGE_WIDTH, 690},
                                              .max_items = 2000,
                                              .max_figures = 100,
                                              .max_points = 50000};

fs_status add_diagrams_sheet(cli_job *job, xlsx_writer *writer)
{
    fs_drawing drawing = {0};
    fs_status status = fs_draw(job->core.solution, &FOR_CHARTS, &drawing);
    if (status == FS_OK) {
        const char *remedy = drawing.count > 0 ? "framesheet plot draws more, and with --case any one case"
                                               : "framesheet plot draws larger ones, and writes for ParaView";
        if (drawing.omitted[0])
            fs_note(&job->core.log, FS_NOWHERE, "in Diagrams %s; %s", drawing.omitted, remedy);
        write_charts(writer_add_sheet(writer, "Diagrams"), &drawing, remedy);
        status = writer_status(writer);
    }
    fs_drawing_clear(&drawing);
    return status;
}
