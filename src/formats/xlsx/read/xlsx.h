/* XLSX and XLSM workbooks (ECMA-376), transitional and strict. */
#ifndef FORMATS_XLSX_H
#define FORMATS_XLSX_H

#include "formats/common/xml.h"

void read_xlsx(const archive *package);

typedef enum { AS_NUMBER, AS_DATE, AS_PERCENTAGE } number_look;

/* What the sheets of a workbook share. */
typedef struct {
    const archive *package;
    book_reader *reader;
    const char **strings; /* NULL for an empty one */
    int string_count, string_capacity;
    number_look *looks; /* by cell style */
    int style_count, style_capacity;
    bool dates_from_1904;
    bool asks_recalculation, saved_unrecalculated;
} xlsx_workbook;

void xlsx_read_strings(xlsx_workbook *workbook, const char *part);
void xlsx_read_styles(xlsx_workbook *workbook, const char *part);
void xlsx_read_sheet(xlsx_workbook *workbook, const char *part, fs_sheet *sheet);

/* Shared and inline strings have one form: plain text, or runs of it. */
enum { IN_STRING = XML_FIRST_STATE, IN_STRING_RUN, IN_STRING_TEXT, XLSX_FIRST_STATE };

/* The state of an element inside a string. */
int xlsx_string_state(int parent, const xml_element *element);
/* The buffer's text, with escapes such as _x000D_ decoded, in the book's arena. */
fs_value xlsx_keep_string(book_reader *reader, text_buffer *buffer);

#endif
