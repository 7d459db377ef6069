/* A figure in the making, and what all figures of one model share. A function that draws a subject
 * draws one figure on a blank canvas, with its captions but not its title. Running out of memory is recorded
 * in the figure. */
#ifndef FS_DIAGRAM_CANVAS_H
#define FS_DIAGRAM_CANVAS_H

#include "diagram/canvas/view.h"
#include "diagram/paper/lettering.h"
#include "diagram/paper/placement.h"
#include "report/quantity.h"
#include "solve/solution.h"

/* The members and elements that meet at a node. */
typedef struct {
    int members, hinges; /* a hinge beyond a rigid part does not count */
    bool is_linked;      /* a rigid link ends here */
    unsigned taken;      /* the directions on the paper in which they leave it: see fs_direction_bit */
    fs_xy inward;        /* the sum of those directions */
} fs_joint;

/* False for a node of a mesh alone, which has no rotation. */
static inline bool fs_joint_is_in_frame(const fs_joint *joint)
{
    return joint->members > 0 || joint->is_linked;
}

/* See surface.h. */
typedef struct fs_surface fs_surface;
typedef struct fs_pose fs_pose;
/* See links.h. */
typedef struct fs_link_group fs_link_group;

enum { FS_MAX_CAPTIONS = 12 };

typedef struct {
    const fs_solution *solution;
    const fs_model *model;
    fs_medium medium;
    fs_view view;
    fs_topology topology;
    fs_xy *nodes;     /* by node: where it is on the paper */
    fs_joint *joints; /* by node */
    fs_link_group *link_groups;
    int link_group_count;
    fs_surface *surface;
    fs_pose *pose; /* of the surface at rest */
    double symbol; /* the size of symbols: 1, or less in a dense model */
    bool labelled; /* false if the model is too dense for hinges, and for values but the extremes */
    bool numbered; /* false if it is too dense for ids */
    fs_arena arena;

    fs_figure figure;
    fs_label_request *wishes;
    int wish_count, wish_capacity;
    const char *captions[FS_MAX_CAPTIONS];
    int caption_count;
    fs_field field; /* to work in */
} fs_canvas;

/* One of 16 sectors of the paper. */
unsigned fs_direction_bit(fs_xy direction);
/* True if nothing leaves the node within about 35 degrees of that direction. */
bool fs_joint_is_free(const fs_joint *joint, fs_xy direction);

/* True if all the node's members are hinged there, and share one symbol. */
bool fs_is_hinge(const fs_canvas *canvas, int node);

/* A member's axis on the paper. */
typedef struct {
    fs_xy start, end;
    fs_xy along; /* a unit vector */
    double length;
} fs_stroke;

fs_stroke fs_stroke_of(const fs_canvas *canvas, const fs_member *member);
/* The unit vector in which to draw what acts along `vector` on a member: as seen, unless that is nearly
 * along the member, and then at right angles to it. */
fs_xy fs_stroke_side(const fs_canvas *canvas, const fs_stroke *stroke, const double vector[3]);

/* Ranks of labels; a value's share of the largest one may be added. */
enum { FS_RANK_REMARK = 0, FS_RANK_ID = 2, FS_RANK_VALUE = 4, FS_RANK_EXTREME = 6 };

/* Asks for a label near `anchor`. Returns it, until the next call; NULL if it is left out. */
fs_label_request *fs_canvas_label(fs_canvas *canvas, fs_pen pen, double rank, fs_xy anchor, fs_xy side,
                                  const char *format, ...) FS_PRINTF(6, 7);
/* Lets a label, which may be NULL, move along a line by that vector either way. */
void fs_let_slide(fs_label_request *label, fs_xy slide);
/* Adds a line under the figure. */
void fs_canvas_caption(fs_canvas *canvas, const char *format, ...) FS_PRINTF(2, 3);
void fs_canvas_title(fs_canvas *canvas, const char *name, const char *format, ...) FS_PRINTF(3, 4);

/* A unit as it follows a name, " [kN]", and a number, " kN"; "" if there is none. */
fs_unit_text fs_unit_in_brackets(const fs_model *model, fs_measure measure);
fs_unit_text fs_unit_after_number(const fs_model *model, fs_measure measure);

/* Takes back all but the title. */
void fs_canvas_wipe(fs_canvas *canvas);
/* Places the labels and captions, moves the figure into the drawing, and leaves the canvas blank. */
fs_status fs_canvas_finish(fs_canvas *canvas, fs_drawing *drawing);

#endif
