/* Figures as SVG. */
#ifndef FORMATS_SVG_H
#define FORMATS_SVG_H

#include "diagram/diagram.h"

#include <stdio.h>

/* `title` may be empty; `note`, a line at the foot, too. */
void write_svg(FILE *svg, const fs_drawing *drawing, const char *title, const char *note);

#endif
