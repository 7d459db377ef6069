/* The loads of a case or combination, factored and added up. */
#ifndef FS_DIAGRAM_LOADS_H
#define FS_DIAGRAM_LOADS_H

#include "diagram/canvas.h"

/* All the loads on one member. `largest` is the figure's largest distributed force. */
void fs_draw_member_loads(fs_canvas *canvas, const fs_load *loads, int count, double largest);

void fs_draw_face_load(fs_canvas *canvas, const fs_load *load);

/* The columns of Loads that hold a load's values. */
typedef struct {
    const char *of[FS_DIRECTIONS];
} fs_value_names;

fs_value_names fs_load_names(fs_space space, fs_load_kind kind);

/* Appends "name = value" for each of `count` values that is not zero, with commas between. */
void fs_list_values(char *text, size_t size, const char *const *names, const double *values, int count);

#endif
