/* Figures as SVG and as a workbook's charts, and results as a file for ParaView. */
#ifndef CLI_DRAW_H
#define CLI_DRAW_H

#include "report/diagram/diagram.h"
#include "write/writer.h"

/* `title` may be empty; `note`, a line at the foot, too. */
void write_svg(FILE *svg, const fs_drawing *drawing, const char *title, const char *note);

/* One chart for each figure, with the charts' points beside them. `remedy` says how to get what the drawing
 * left out. */
void write_charts(cli_sheet *sheet, const fs_drawing *drawing, const char *remedy);

/* One case, or with -1 all. */
fs_status write_vtu(FILE *vtu, const fs_solution *solution, int load_case);

/* For XML, as content or as an attribute's value. */
void write_escaped(FILE *xml, const char *text);

/* Makes the chart's plot area fill it exactly, so that its axes keep the scale they are given, and
 * keeps each label on one line. */
void fix_chart_layout(lxw_chart *chart);

#endif
