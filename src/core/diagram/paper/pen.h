/* The pens that figures are drawn with: one look for SVG and for charts. */
#ifndef FS_DIAGRAM_PEN_H
#define FS_DIAGRAM_PEN_H

#include <stdbool.h>

enum { FS_BANDS = 10 }; /* of a contour plot */

/* Where two pens cross, the later one is on top. */
typedef enum {
    FS_PEN_BODY,
    FS_PEN_WARM_BODY,
    FS_PEN_PANEL,
    FS_PEN_BAND,
    FS_PEN_MESH = FS_PEN_BAND + FS_BANDS,
    FS_PEN_ISOLINE, /* one for each level between two bands */
    FS_PEN_UNDEFORMED = FS_PEN_ISOLINE + FS_BANDS - 1,
    FS_PEN_GUIDE,
    FS_PEN_BED,
    FS_PEN_LINK_OUTLINE,
    FS_PEN_POSITIVE_HATCH,
    FS_PEN_NEGATIVE_HATCH,
    FS_PEN_POSITIVE,
    FS_PEN_NEGATIVE,
    FS_PEN_OUTLINE,
    FS_PEN_SUPPORT,
    FS_PEN_LET_GO, /* a lifted support or a slack spring, which is too small for dashes */
    FS_PEN_SLACK,
    FS_PEN_EQUAL_LINK,
    FS_PEN_RIGID, /* rigid zones, and the arms of an eccentric axis */
    FS_PEN_MEMBER,
    FS_PEN_SHAPE,
    FS_PEN_RIGID_SHAPE,
    FS_PEN_RIGID_LINK,
    FS_PEN_LINK,
    FS_PEN_AXIS, /* x*, y* and z* */
    FS_PEN_LOAD = FS_PEN_AXIS + 3,
    FS_PEN_REACTION,
    FS_PEN_LINKED_NODE,
    FS_PEN_NODE,
    FS_PEN_HINGE,
    FS_PEN_CAPTION,
    FS_PENS
} fs_pen;

enum { FS_FONT_SIZE = 8, FS_TITLE_SIZE = 10 };

/* SVG fills areas. A chart cannot, and has hatching and isolines for them. */
typedef enum { FS_ANY_MEDIUM, FS_FILLS, FS_LINES_ONLY } fs_medium;

typedef struct {
    const char *name;
    unsigned colour; /* 0xRRGGBB, of lines and text */
    unsigned fill;   /* of filled paths and of dots */
    double width;
    double opacity; /* of the fill */
    double dot;     /* if not 0 the pen draws no line, but a circle of this diameter at each point */
    bool dashed;
    fs_medium medium;
} fs_pen_style;

const fs_pen_style *fs_pen_style_of(fs_pen pen);

#endif
