/* The loads that are accelerations, and whether they are of a size with gravity. */
#ifndef FS_REVIEW_WEIGHT_H
#define FS_REVIEW_WEIGHT_H

#include "input/input.h"

/* True for a self weight that is not zero. */
bool fs_is_weight(const fs_load *load);
/* The axis of the largest component. */
int fs_main_axis(const double vector[3]);
/* The largest acceleration of any load, in the model's units; 0 if there is none. */
double fs_largest_weight(const fs_model *model);
/* As a multiple of g, in a model with units. */
double fs_in_gravities(const fs_model *model, double acceleration);

/* The cell that gives most of a weight. */
typedef struct {
    fs_place place;
    double typed;
    bool is_factor; /* it is in the column `self weight` */
} fs_weight_origin;

fs_weight_origin fs_origin_of_weight(const fs_input *input, const fs_load *load);

/* For a model with units. */
void fs_review_gravity(const fs_input *input, fs_log *log);

#endif
