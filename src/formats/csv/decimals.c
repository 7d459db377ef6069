/* A CSV file does not say whether 1,500 is one and a half or fifteen hundred. Its other numbers may. */
#include "formats/csv/csv_folder.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

/* Past one of the texts, or NULL if none of them stands there. */
static const char *past_any(const char *text, const char *const *choices)
{
    for (; *choices; choices++)
        if (strncmp(text, *choices, strlen(*choices)) == 0)
            return text + strlen(*choices);
    return NULL;
}

static const char *past_sign(const char *text)
{
    static const char *const signs[] = {"+", "-", "−", "–", NULL};
    text += strspn(text, " ");
    const char *rest = past_any(text, signs);
    return rest ? rest : text;
}

/* Past the groups of three digits that something other than `mark` sets off. */
static const char *past_thousands(const char *text, char mark)
{
    const char *const separators[] = {mark == ',' ? "." : ",", " ", "'", "\u00A0", "\u202F", NULL};
    for (const char *group; (group = past_any(text, separators)) && strspn(group, DIGITS) == 3;)
        text = group + 3;
    return text;
}

typedef enum { NO_DECIMAL, DOUBTFUL, CERTAIN } mark_use;

/* Whether the text is a number with that decimal mark, such as -12,5 or 1 200,125 or 1,2E-05. */
static mark_use use_of(const char *text, char mark)
{
    const char *digits = past_sign(text);
    size_t leading = strspn(digits, DIGITS);
    const char *point = past_thousands(digits + leading, mark);
    size_t decimals = *point == mark ? strspn(point + 1, DIGITS) : 0;
    if (decimals == 0)
        return NO_DECIMAL;
    const char *end = point + 1 + decimals;
    size_t exponent = *end == 'e' || *end == 'E' ? 1 + strspn(end + 1, DIGITS "+-") : 0;
    if (end[exponent + strspn(end + exponent, " ")] != '\0')
        return NO_DECIMAL;
    bool leads_thousands = leading >= 1 && leading <= 3 && *digits != '0' && point == digits + leading;
    return leads_thousands && decimals == 3 && exponent == 0 ? DOUBTFUL : CERTAIN;
}

static void add_evidence(mark_evidence *found, mark_use use, int mark)
{
    if (use == CERTAIN)
        found->certain |= mark;
    else if (use == DOUBTFUL)
        found->doubtful |= mark;
}

mark_evidence csv_find_marks(const fs_sheet *sheet)
{
    mark_evidence found = {0};
    for (int i = 0; i < sheet->count; i++) {
        fs_value value = sheet->cells[i].value;
        if (value.kind == FS_TEXT && strchr(value.text, '.'))
            add_evidence(&found, use_of(value.text, '.'), DECIMAL_POINT);
        if (value.kind == FS_TEXT && strchr(value.text, ','))
            add_evidence(&found, use_of(value.text, ','), DECIMAL_COMMA);
    }
    return found;
}

/* An id such as 1.2 or a list such as 7,6 looks like a decimal too. So a mark is taken to group thousands
 * only where the numbers and the separator's custom both say so. */
static char settle_mark(char separator, mark_evidence own, int certain_in_folder)
{
    int certain = separator == ',' && own.certain == DECIMAL_POINT ? DECIMAL_POINT : certain_in_folder;
    if (certain == DECIMAL_POINT)
        return separator == ',' || !(own.doubtful & DECIMAL_COMMA) ? '.' : '\0';
    return certain == DECIMAL_COMMA || separator == ';' ? ',' : '\0';
}

/* A sheet's mark alone does not make 210.000 a whole number, as it may be a mere custom. */
static void read_points_as_thousands(fs_sheet *sheet)
{
    for (int i = 0; i < sheet->count; i++) {
        fs_value *value = &sheet->cells[i].value;
        if (value->kind != FS_TEXT || use_of(value->text, '.') != DOUBTFUL)
            continue;
        const char *digits = past_sign(value->text);
        bool negative = digits > value->text + strspn(value->text, " +");
        char *point;
        long thousands = strtol(digits, &point, 10);
        long number = 1000 * thousands + strtol(point + 1, NULL, 10);
        *value = fs_number((double)(negative ? -number : number));
    }
}

void csv_settle_decimals(fs_sheet *sheet, char separator, mark_evidence own, int certain_in_folder)
{
    sheet->decimal_mark = settle_mark(separator, own, certain_in_folder);
    if (separator == ';' && certain_in_folder == DECIMAL_COMMA)
        read_points_as_thousands(sheet);
}
