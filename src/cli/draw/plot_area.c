/* libxlsxwriter 1.1 cannot place a plot area, and a spreadsheet left to itself adds margins that stretch
 * the picture. So two of the chart's own hooks are wrapped: the opening tags that the library writes
 * between them are dropped, and ours stand in their place. */
#include "draw/draw.h"
#include "write/scratch.h"

static const char OPENING[] =
    "<c:plotArea><c:layout><c:manualLayout><c:layoutTarget val=\"inner\"/><c:xMode val=\"edge\"/>"
    "<c:yMode val=\"edge\"/><c:x val=\"0\"/><c:y val=\"0\"/><c:w val=\"1\"/><c:h val=\"1\"/>"
    "</c:manualLayout></c:layout>";

/* The hooks are the same for every scatter chart. */
static _Thread_local struct {
    void (*write_plot_area)(lxw_chart *);
    void (*write_chart_type)(lxw_chart *);
    FILE *file;
} library;

static void write_plot_area(lxw_chart *chart)
{
    FILE *dropped = scratch_open();
    if (!dropped)
        return; /* the writer learns of it from scratch_failed */
    library.file = chart->file;
    fputs(OPENING, library.file);
    chart->file = dropped;
    library.write_plot_area(chart);
    fclose(dropped);
}

static void write_chart_type(lxw_chart *chart)
{
    chart->file = library.file;
    library.write_chart_type(chart);
}

void fill_with_plot_area(lxw_chart *chart)
{
    library.write_plot_area = chart->write_plot_area;
    library.write_chart_type = chart->write_chart_type;
    chart->write_plot_area = write_plot_area;
    chart->write_chart_type = write_chart_type;
}
