/* A CSV file does not say whether 1,500 is one and a half or fifteen hundred. Its other numbers may. */
#include "read/csv.h"

#include "read/literals.h"

#include <string.h>

#define DIGITS "0123456789"

enum { LONGEST_NUMBER = 40 };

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

/* An id such as 1.2 or a list such as 7,6 looks like a decimal too. So the other mark is taken to group
 * thousands only where the numbers and the separator's custom both say so. */
static int settle_mark(char separator, mark_evidence own, int certain_in_folder)
{
    int custom = separator == ',' ? DECIMAL_POINT : separator == ';' ? DECIMAL_COMMA : 0;
    int certain = custom && own.certain == custom ? custom : certain_in_folder;
    int mark = certain ? certain : custom;
    bool groups_thousands = (own.doubtful & ~mark) != 0;
    return groups_thousands && certain != custom ? 0 : mark;
}

static void read_decimal(fs_value *value, char decimal_mark)
{
    const char *mark = mark_in(value->text);
    size_t length = strlen(value->text);
    if (!mark || *mark != decimal_mark || length > LONGEST_NUMBER)
        return;
    char text[LONGEST_NUMBER + 1];
    memcpy(text, value->text, length + 1);
    text[mark - value->text] = '.';
    double number;
    if (parse_number(text, &number))
        *value = fs_number(number);
}

void csv_read_decimals(fs_sheet *sheet, char separator, mark_evidence own, int certain_in_folder)
{
    int mark = settle_mark(separator, own, certain_in_folder);
    sheet->decimal_mark = mark == DECIMAL_POINT ? '.' : mark == DECIMAL_COMMA ? ',' : '\0';
    for (int i = 0; i < sheet->count && sheet->decimal_mark; i++)
        if (sheet->cells[i].value.kind == FS_TEXT)
            read_decimal(&sheet->cells[i].value, sheet->decimal_mark);
}
