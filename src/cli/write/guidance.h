/* Help and drop-downs for a model that is to be edited, from the schema. */
#ifndef CLI_GUIDANCE_H
#define CLI_GUIDANCE_H

#include "input/schema.h"
#include "write/writer.h"

/* `sheet` holds `cells`, one of the book's sheets, whose header is its first row. */
void add_guidance(cli_sheet *sheet, const fs_book *book, const fs_sheet *cells, fs_table_id table);

#endif
