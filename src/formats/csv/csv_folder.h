/* A folder of CSV files, one to a sheet. */
#ifndef FORMATS_CSV_FOLDER_H
#define FORMATS_CSV_FOLDER_H

#include "formats/common/reading.h"

/* True for a folder that is itself a model: one that holds nodes.csv. */
bool is_csv_model(const char *path);

void read_csv_folder(book_reader *reader, const char *path);

/* Adds the fields of UTF-8 text to the sheet: whole numbers as numbers, all else as text. Returns the
 * separator that it found. */
char csv_read_fields(book_reader *reader, const char *text, fs_sheet *sheet);

/* Which decimal marks some texts show. Each is a set of DECIMAL_ flags. */
enum { DECIMAL_POINT = 1, DECIMAL_COMMA = 2 };

typedef struct {
    int certain;  /* as in 0,5 */
    int doubtful; /* as in 1,500, where it might group thousands instead */
} mark_evidence;

mark_evidence csv_find_marks(const fs_sheet *sheet);

/* Sets the sheet's decimal mark, by its own evidence and by the marks that are certain anywhere in the
 * folder. */
void csv_settle_decimals(fs_sheet *sheet, char separator, mark_evidence own, int certain_in_folder);

#endif
