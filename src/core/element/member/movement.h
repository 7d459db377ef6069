/* How far a member moves, as the length of a vector. */
#ifndef FS_ELEMENT_MOVEMENT_H
#define FS_ELEMENT_MOVEMENT_H

#include "element/member/field.h"

typedef struct {
    double size, at;
} fs_movement;

/* The greatest length of the translations from `first` on: FS_U for all three, FS_V for those across the
 * member. A size of 0 if it does not pass `floor`. Of sizes within `tie` of each other the first along the
 * member wins. */
fs_movement fs_largest_movement(const fs_field *field, int first, double floor, double tie);

#endif
