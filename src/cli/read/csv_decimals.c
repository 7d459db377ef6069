/* A CSV file does not say whether 1,500 is one and a half or fifteen hundred. Its other numbers may. */
#include "read/csv.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

/* The decimal mark of a text such as -12,5 or 1.2E-05; NULL if it is anything else. */
static const char *mark_in(const char *text)
{
    const char *digits = text + strspn(text, " +-");
    const char *mark = digits + strspn(digits, DIGITS);
    if (*mark != '.' && *mark != ',')
        return NULL;
    const char *rest = mark + 1 + strspn(mark + 1, DIGITS);
    if (rest == mark + 1)
        return NULL;
    if (*rest == 'e' || *rest == 'E')
        rest += 1 + strspn(rest + 1, DIGITS "+-");
    return rest[strspn(rest, " ")] == '\0' ? mark : NULL;
}

static bool might_group_thousands(const char *text, const char *mark)
{
    const char *digits = text + strspn(text, " +-");
    return *digits != '0' && mark > digits && mark - digits <= 3 && strspn(mark + 1, DIGITS) == 3 &&
           !strpbrk(mark, "eE");
}

mark_evidence csv_find_marks(const fs_sheet *sheet)
{
    mark_evidence found = {0};
    for (int i = 0; i < sheet->count; i++) {
        fs_value value = sheet->cells[i].value;
        const char *mark = value.kind == FS_TEXT ? mark_in(value.text) : NULL;
        if (!mark)
            continue;
        int *set = might_group_thousands(value.text, mark) ? &found.doubtful : &found.certain;
        *set |= *mark == '.' ? DECIMAL_POINT : DECIMAL_COMMA;
    }
    return found;
}

/* An id such as 1.2 or a list such as 7,6 looks like a decimal too. So a mark is taken to group thousands
 * only where the numbers and the separator's custom both say so. */
static char settle_mark(char separator, mark_evidence own, int certain_in_folder)
{
    bool by_commas = separator == ',', has_doubtful_comma = own.doubtful & DECIMAL_COMMA;
    if (by_commas && (own.certain == DECIMAL_POINT || certain_in_folder == DECIMAL_POINT))
        return '.';
    if (certain_in_folder == DECIMAL_POINT || (by_commas && !certain_in_folder))
        return has_doubtful_comma ? '\0' : '.';
    if (separator == ';' && own.certain == DECIMAL_POINT)
        return has_doubtful_comma ? '\0' : '.';
    return separator == ';' || certain_in_folder == DECIMAL_COMMA ? ',' : '\0';
}

/* A sheet's mark alone does not make 210.000 a whole number, as it may be a mere custom. */
static void read_points_as_thousands(fs_sheet *sheet)
{
    for (int i = 0; i < sheet->count; i++) {
        fs_value *value = &sheet->cells[i].value;
        const char *mark = value->kind == FS_TEXT ? mark_in(value->text) : NULL;
        if (!mark || *mark != '.')
            continue;
        char *end;
        long thousands = strtol(value->text, &end, 10), rest = strtol(mark + 1, NULL, 10);
        if (end == mark)
            *value = fs_number((double)(1000 * thousands + (thousands < 0 ? -rest : rest)));
    }
}

void csv_settle_decimals(fs_sheet *sheet, char separator, mark_evidence own, int certain_in_folder)
{
    sheet->decimal_mark = settle_mark(separator, own, certain_in_folder);
    if (separator == ';' && certain_in_folder == DECIMAL_COMMA)
        read_points_as_thousands(sheet);
}
