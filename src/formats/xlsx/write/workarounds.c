/* Tried with libxlsxwriter 1.1.4 and 1.2.1. Before admitting a newer series, run tests/cli and tests/drawing,
 * and see which of these it makes needless. */
#include "formats/xlsx/write/workarounds.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

#if LXW_VERSION_ID < 114
#error "libxlsxwriter 1.1.4 or later is needed"
#elif LXW_VERSION_ID >= 130
#warning "these workarounds have been tried only with libxlsxwriter 1.1 and 1.2"
#endif

#if defined(FS_ADDRESS_SANITIZER) && LXW_VERSION_ID < 120
#include <sanitizer/lsan_interface.h>

/* The library copies a drop-down's formula twice, and loses the first copy. */
__attribute__((visibility("default"))) const char *__lsan_default_suppressions(void)
{
    return "leak:lxw_strdup\n";
}
#endif

/* The library does not check all of its allocations, and would crash where we report. */
bool may_call_library(xlsx_writer *writer)
{
    enum { SPARE_BYTES = 8 << 20 };
    void *volatile spare = malloc(SPARE_BYTES);
    if (!spare)
        writer_fail(writer, FS_NO_MEMORY);
    free(spare);
    return writer->status == FS_OK;
}

/* The only documented way to free a workbook also writes it, which needs memory that may just have run out.
 */
void drop_library_book(lxw_workbook *book)
{
    lxw_workbook_free(book);
}

/* The library numbers a format when a cell first uses it, and it never sees our cells. */
int style_number(lxw_format *format)
{
    return lxw_format_get_xf_index(format);
}

/* Having no cells, the library would store each series with all its points missing. */
void leave_out_cached_points(lxw_chart_series *series)
{
    series->categories->ignore_cache = true;
    series->values->ignore_cache = true;
}

/* The library writes each part to a temporary file and ignores the errors: when that folder is full, it packs
 * what there is and reports success. */
fs_status check_whole(const char *xml, size_t length)
{
    XML_Parser parser = length <= INT_MAX ? XML_ParserCreate(NULL) : NULL;
    if (!parser)
        return FS_NO_MEMORY;
    fs_status status = FS_OK;
    if (XML_Parse(parser, xml, (int)length, XML_TRUE) != XML_STATUS_OK)
        status = XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY ? FS_NO_MEMORY : FS_CANNOT_WRITE;
    XML_ParserFree(parser);
    return status;
}

/* Where `mark` ends in the text; NULL if there is no text or no mark. */
static const char *after(const char *text, const char *mark)
{
    const char *found = text ? strstr(text, mark) : NULL;
    return found ? found + strlen(mark) : NULL;
}

/* The library would cut each number to 16 digits, which changes half of them. So it gets no cells, and our
 * rows take the place of its own, which are none or hold only the places of comments. */
sheet_frame frame_for_rows(fs_arena *arena, const char *xml, const char *used)
{
    const char *range = after(xml, "<dimension ref=\"");
    const char *range_end = range ? strchr(range, '"') : NULL;
    const char *rows = after(range_end, "<sheetData");
    const char *rest = rows && *rows == '/' ? after(rows, "/>") : after(rows, "</sheetData>");
    if (!rest)
        return (sheet_frame){NULL, NULL};
    const char *head = fs_arena_print(arena, "%.*s%s%.*s>", (int)(range - xml), xml, used,
                                      (int)(rows - range_end), range_end);
    const char *tail = fs_arena_print(arena, "</sheetData>%s", rest);
    return head && tail ? (sheet_frame){head, tail} : (sheet_frame){NULL, NULL};
}

static char *replace_all(fs_arena *arena, const char *text, const char *old, const char *replacement)
{
    size_t count = 0;
    for (const char *rest = after(text, old); rest; rest = after(rest, old))
        count++;
    size_t length = strlen(replacement);
    char *copy = fs_arena_alloc(arena, strlen(text) + count * length + 1, 1), *end = copy;
    if (!copy)
        return NULL;
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old)) {
        memcpy(end, text, (size_t)(found - text));
        end += found - text;
        memcpy(end, replacement, length + 1);
        end += length;
    }
    memcpy(end, text, strlen(text) + 1);
    return copy;
}

/* A spreadsheet left to itself adds margins that stretch the picture. Version 1.1 cannot place a plot area,
 * and no version can keep a label on one line. */
const char *with_exact_layout(fs_arena *arena, const char *xml)
{
    static const char UNPLACED[] = "<c:plotArea><c:layout/>";
    static const char PLACED[] =
        "<c:plotArea><c:layout><c:manualLayout><c:layoutTarget val=\"inner\"/><c:xMode val=\"edge\"/>"
        "<c:yMode val=\"edge\"/><c:x val=\"0\"/><c:y val=\"0\"/><c:w val=\"1\"/><c:h val=\"1\"/>"
        "</c:manualLayout></c:layout>";
    const char *area = strstr(xml, UNPLACED);
    if (!area)
        return NULL;
    const char *rest =
        replace_all(arena, area + strlen(UNPLACED), "<a:bodyPr/>", "<a:bodyPr wrap=\"none\"/>");
    return rest ? fs_arena_print(arena, "%.*s%s%s", (int)(area - xml), xml, PLACED, rest) : NULL;
}
