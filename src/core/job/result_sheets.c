#include "job/result_sheets.h"

#include "base/text.h"
#include "report/table.h"
#include "steps/check/check.h"
#include "steps/steps.h"

#include <string.h>

bool fs_is_result_sheet(const char *name)
{
    static const char *const pages[] = {"Summary", FS_STEPS_SHEET, "Diagrams", FS_CHECK_RESULTS};
    char stem[64] = "";
    fs_append(stem, sizeof stem, "%s", name);
    char *number = strrchr(stem, ' ');
    if (number && number[1] && !number[1 + strspn(number + 1, "0123456789")])
        *number = '\0';
    for (int i = 0; i < FS_COUNT(pages); i++)
        if (fs_same_name(stem, pages[i]))
            return true;
    return fs_table_find(stem) != NULL;
}
