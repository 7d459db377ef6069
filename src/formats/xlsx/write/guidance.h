/* Help and drop-downs for a model that is to be edited, from the schema. */
#ifndef FORMATS_XLSX_GUIDANCE_H
#define FORMATS_XLSX_GUIDANCE_H

#include "formats/xlsx/write/writer.h"
#include "input/schema/schema.h"

/* `sheet` holds `cells`, one of the book's sheets, whose header is its first row. */
void add_guidance(xlsx_sheet *sheet, const fs_book *book, const fs_sheet *cells, fs_table_id table);

#endif
