/* libxlsxwriter 1.1 can neither place a plot area nor keep a label on one line, and a spreadsheet left to
 * itself adds margins that stretch the picture. So the chart's hook for its plot area is wrapped, and two
 * empty elements of what it writes are filled in. */
#include "formats/xlsx/write/chart_layout.h"
#include "formats/xlsx/write/scratch.h"

#include <string.h>

static const char LAYOUT[] =
    "<c:layout><c:manualLayout><c:layoutTarget val=\"inner\"/><c:xMode val=\"edge\"/><c:yMode val=\"edge\"/>"
    "<c:x val=\"0\"/><c:y val=\"0\"/><c:w val=\"1\"/><c:h val=\"1\"/></c:manualLayout></c:layout>";

/* The same for every scatter chart. */
static _Thread_local void (*library_hook)(lxw_chart *);

/* Tag by tag; a long one goes in several pieces. */
static void copy_amended(FILE *from, FILE *to)
{
    bool placed = false;
    char piece[32];
    for (size_t length = 0; !feof(from) && !ferror(from); length = 0) {
        for (int c = 0; c != '>' && length < sizeof piece - 1 && (c = getc(from)) != EOF;)
            piece[length++] = (char)c;
        piece[length] = '\0';
        if (!placed && strcmp(piece, "<c:layout/>") == 0) {
            fputs(LAYOUT, to);
            placed = true;
        } else {
            fputs(strcmp(piece, "<a:bodyPr/>") == 0 ? "<a:bodyPr wrap=\"none\"/>" : piece, to);
        }
    }
}

static void write_plot_area(lxw_chart *chart)
{
    FILE *part = chart->file, *draft = scratch_open();
    if (!draft)
        return; /* the writer learns of it from scratch_failed */
    chart->file = draft;
    library_hook(chart);
    chart->file = part;
    rewind(draft);
    copy_amended(draft, part);
    fclose(draft);
}

void fix_chart_layout(lxw_chart *chart)
{
    library_hook = chart->write_plot_area;
    chart->write_plot_area = write_plot_area;
}
