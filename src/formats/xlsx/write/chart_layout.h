/* The layout of a chart. */
#ifndef FORMATS_XLSX_CHART_LAYOUT_H
#define FORMATS_XLSX_CHART_LAYOUT_H

#include <xlsxwriter.h>

/* Makes the chart's plot area fill it exactly, so that its axes keep the scale they are given, and
 * keeps each label on one line. */
void fix_chart_layout(lxw_chart *chart);

#endif
