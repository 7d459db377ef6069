/* All that libxlsxwriter's documented interface cannot do for us. */
#ifndef FORMATS_XLSX_WORKAROUNDS_H
#define FORMATS_XLSX_WORKAROUNDS_H

#include "formats/xlsx/write/book.h"

/* False after a failure, which a lack of spare memory is too. Ask before calls that allocate. */
bool may_call_library(xlsx_writer *writer);

/* Frees a workbook without writing it. */
void drop_library_book(lxw_workbook *book);

/* The number by which a cell names the format. */
int style_number(lxw_format *format);

/* Keeps the series' points out of its chart; a spreadsheet reads them from the cells. */
void leave_out_cached_points(lxw_chart_series *series);

/* Whether a part that the library wrote is whole: FS_OK, FS_CANNOT_WRITE or FS_NO_MEMORY. */
fs_status check_whole(const char *xml, size_t length);

/* A sheet's XML, as it goes before and after its rows. */
typedef struct {
    const char *head, *tail;
} sheet_frame;

/* `used` is the range of its cells, such as A1:C7. These two return NULL when the arena has failed, or when
 * the XML is not as they expect. */
sheet_frame frame_for_rows(fs_arena *arena, const char *xml, const char *used);
/* Makes a chart's plot area fill it exactly, so that its axes keep the scale they are given, and keeps each
 * label on one line. */
const char *with_exact_layout(fs_arena *arena, const char *xml);

#endif
