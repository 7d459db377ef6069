#include "model/doubt.h"

#include "base/text.h"
#include "element/axes.h"

const char *fs_doubt_name(fs_doubt doubt)
{
    static const char *const names[FS_DOUBTS] = {
        [FS_DOUBT_MODULUS] = "modulus",
        [FS_DOUBT_DENSITY] = "density",
        [FS_DOUBT_GRAVITY] = "gravity",
        [FS_DOUBT_EXPANSION] = "alpha",
        [FS_DOUBT_DEPTH] = "depth",
        [FS_DOUBT_DISPLACEMENTS] = "displacements",
        [FS_DOUBT_UP] = "up",
        [FS_DOUBT_WEAK_AXIS] = "weak axis",
        [FS_DOUBT_UNUSED_CASE] = "unused case",
        [FS_DOUBT_ANGLE] = "angle",
        [FS_DOUBT_BRACE] = "brace",
        [FS_DOUBT_LEANING] = "leaning",
        [FS_DOUBT_DIAPHRAGM] = "diaphragm",
    };
    return names[doubt];
}

void fs_warn_of_doubt(fs_log *log, unsigned silenced, fs_doubt doubt, fs_place place, const char *format, ...)
{
    if (FS_HAS(silenced, doubt))
        return;
    char text[1024] = "";
    va_list arguments;
    va_start(arguments, format);
    fs_vappend(text, sizeof text, format, arguments);
    va_end(arguments);
    fs_append(text, sizeof text, "; if it is meant, set silence to '%s' in Settings", fs_doubt_name(doubt));
    fs_log_once(log, FS_WARNING, place, text);
}
