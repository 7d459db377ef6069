/* Figures as a workbook's charts. */
#ifndef FORMATS_XLSX_CHARTS_H
#define FORMATS_XLSX_CHARTS_H

#include "diagram/diagram.h"
#include "formats/xlsx/write/writer.h"

/* One chart for each figure, with the charts' points beside them. `remedy` says how to get what the drawing
 * left out. */
void write_charts(xlsx_sheet *sheet, const fs_drawing *drawing, const char *remedy);

#endif
