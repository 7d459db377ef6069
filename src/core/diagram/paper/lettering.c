#include "diagram/paper/lettering.h"

#include <string.h>

#include "base/utf8.h"
#include "diagram/paper/pen.h"

enum { LONGEST_NAME = 24 };

static double character_width(unsigned char first_byte)
{
    if (first_byte >= 0xE3 || strchr("mwMW@%", first_byte))
        return 1;
    if (strchr(" .,:;-()[]fijlrtI", first_byte))
        return 0.34;
    return first_byte >= 'A' && first_byte <= 'Z' ? 0.74 : 0.6;
}

double fs_text_width(const char *text)
{
    double width = 0;
    for (; *text; text++)
        if (!fs_utf8_continues(*text))
            width += character_width((unsigned char)*text);
    return width;
}

fs_box fs_text_box(const char *text, fs_xy centre)
{
    fs_xy half = {FS_FONT_SIZE * fs_text_width(text) / 2, FS_FONT_SIZE / 2.0};
    return (fs_box){fs_xy_step(centre, -1, half), fs_xy_step(centre, 1, half)};
}

int fs_unprintable_length(const char *text)
{
    if (strncmp(text, "\xEF\xBF\xBE", 3) == 0 || strncmp(text, "\xEF\xBF\xBF", 3) == 0)
        return 3;
    return (unsigned char)*text < ' ';
}

void fs_make_printable(char *text)
{
    for (; *text; text++)
        memset(text, ' ', (size_t)fs_unprintable_length(text));
}

fs_short_name fs_shortened(const char *id)
{
    fs_short_name out = {""};
    int bytes = (int)fs_utf8_prefix(id, LONGEST_NAME);
    fs_append(out.text, sizeof out.text, "%.*s%s", bytes, id, id[bytes] ? "…" : "");
    return out;
}
