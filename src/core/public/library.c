#include "public/handles.h"

const char *framesheet_version(void)
{
    return FRAMESHEET_VERSION;
}

const char *framesheet_status_text(framesheet_status status)
{
    switch (status) {
    case FRAMESHEET_OK:
        return "done";
    case FRAMESHEET_BAD_CALL:
        return "an argument is not valid";
    case FRAMESHEET_BAD_INPUT:
        return "the model has faults";
    case FRAMESHEET_UNSTABLE:
        return "the structure is unstable";
    case FRAMESHEET_NO_MEMORY:
        return "out of memory";
    }
    return "unknown status";
}

const char *framesheet_table_name(int index)
{
    return index >= 0 && index < fs_table_count() ? fs_table_at(index)->name : NULL;
}

framesheet_status fs_public_status(fs_status status)
{
    switch (status) {
    case FS_OK:
        return FRAMESHEET_OK;
    case FS_BAD_INPUT:
    case FS_OVERFLOW:
        return FRAMESHEET_BAD_INPUT;
    case FS_UNSTABLE:
        return FRAMESHEET_UNSTABLE;
    case FS_CANNOT_WRITE:
    case FS_NO_MEMORY:
        break;
    }
    return FRAMESHEET_NO_MEMORY;
}

locale_t fs_enter_c_locale(void)
{
    locale_t c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return c_locale ? uselocale(c_locale) : (locale_t)0;
}

void fs_leave_c_locale(locale_t callers)
{
    freelocale(uselocale(callers));
}
