/* Prints what the file readers make of a path, as JSON: dump_cells PATH [the one sheet that is wanted]. */
#include "formats/read.h"

#include <stdio.h>
#include <string.h>

static const char *only_sheet;

static bool is_wanted(const char *sheet)
{
    return strcmp(sheet, only_sheet) == 0;
}

static void print_string(const char *text)
{
    putchar('"');
    for (; *text; text++)
        if ((unsigned char)*text < ' ' || *text == '"' || *text == '\\')
            printf("\\u%04x", *text);
        else
            putchar(*text);
    putchar('"');
}

static void print_value(fs_value value)
{
    static const char *const kinds[] = {"empty", "number", "text", "boolean", "date", "error", "uncomputed"};
    printf("[\"%s\", ", kinds[value.kind]);
    if (value.kind == FS_TEXT || value.kind == FS_ERROR_VALUE)
        print_string(value.text);
    else
        printf("%.17g", value.number);
    putchar(']');
}

static void print_sheet(const fs_sheet *sheet)
{
    printf("{\"name\": ");
    print_string(sheet->name);
    printf(", \"decimal_mark\": ");
    print_string((char[]){sheet->decimal_mark, '\0'});
    printf(", \"cells\": {");
    for (int i = 0; i < sheet->count; i++) {
        const fs_cell *cell = &sheet->cells[i];
        printf("%s\n\"%s\": ", i ? "," : "", fs_address_of(cell->row, cell->column).text);
        print_value(cell->value);
    }
    printf("}}");
}

int main(int count, char **arguments)
{
    if (count < 2)
        return 2;
    only_sheet = arguments[2];
    fs_book book = {0};
    fs_log log = {0};
    fs_status status = read_book(arguments[1], only_sheet ? is_wanted : NULL, &book, &log);
    for (int i = 0; i < log.count; i++) {
        char line[1024];
        fs_message_format(&log.messages[i], line, sizeof line);
        fprintf(stderr, "%s\n", line);
    }
    putchar('[');
    for (int i = 0; i < book.count && status == FS_OK; i++) {
        fputs(i ? ",\n" : "", stdout);
        print_sheet(book.sheets[i]);
    }
    puts("]");
    fs_book_clear(&book);
    fs_log_clear(&log);
    return status == FS_OK ? 0 : status == FS_NO_MEMORY ? 4 : 2;
}
