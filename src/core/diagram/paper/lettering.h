/* The texts of figures: their size, and how names are written. */
#ifndef FS_DIAGRAM_LETTERING_H
#define FS_DIAGRAM_LETTERING_H

#include "base/text.h"
#include "diagram/paper/point.h"

/* In ems, and on the safe side for the usual sans-serif fonts. */
double fs_text_width(const char *text);
/* The room that a label takes. */
fs_box fs_text_box(const char *text, fs_xy centre);

/* The bytes of the first character if XML forbids it or it breaks the line; otherwise 0. */
int fs_unprintable_length(const char *text);
/* Replaces those with spaces. */
void fs_make_printable(char *text);

typedef struct {
    char text[104];
} fs_short_name;

/* A user's id, cut to 24 characters and an ellipsis. */
fs_short_name fs_shortened(const char *id);

#endif
