#include "job/result_sheets.h"

#include "base/text.h"
#include "report/table.h"
#include "steps/check/check.h"
#include "steps/steps.h"

#include <string.h>

#define PROPERTIES "Properties"

bool fs_is_result_sheet(const char *name)
{
    static const char *const pages[] = {"Summary", FS_STEPS_SHEET, "Diagrams", FS_CHECK_RESULTS};
    char stem[64] = "";
    fs_append(stem, sizeof stem, "%s", name);
    if (fs_same_name(name, PROPERTIES))
        return false;
    char *second_choice = strstr(stem, FS_SECOND_CHOICE);
    if (second_choice)
        *second_choice = '\0';
    char *number = strrchr(stem, ' ');
    if (number && number[1] && !number[1 + strspn(number + 1, "0123456789")])
        *number = '\0';
    for (int i = 0; i < FS_COUNT(pages); i++)
        if (fs_same_name(stem, pages[i]))
            return true;
    return fs_table_find(stem) != NULL;
}

static bool has_header_of_properties(const fs_sheet *sheet)
{
    static const char *const beginnings[] = {"member", "section", "material", "E"};
    for (int i = 0; i < FS_COUNT(beginnings); i++) {
        fs_value heading = fs_sheet_at(sheet, 0, i);
        if (heading.kind != FS_TEXT || strncmp(heading.text, beginnings[i], strlen(beginnings[i])) != 0)
            return false;
    }
    return true;
}

void fs_empty_result_sheets(fs_book *book)
{
    for (int i = 0; i < book->count; i++) {
        fs_sheet *sheet = book->sheets[i];
        if (!sheet->role && fs_same_name(sheet->name, PROPERTIES) && has_header_of_properties(sheet))
            sheet->count = 0;
    }
}
