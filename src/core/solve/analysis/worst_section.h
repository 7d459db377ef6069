/* The sections of a member at which moving loads have their least and their greatest effect. */
#ifndef FS_SOLVE_WORST_SECTION_H
#define FS_SOLVE_WORST_SECTION_H

#include "base/status.h"
#include "element/extremes.h"
#include "model/model.h"

/* The exact extremes at one section, over every position of the loads. */
typedef fs_status fs_section_effect(void *context, double at, fs_extremes *extremes);

typedef struct {
    double at;
    fs_extremes extremes; /* there; where they jump, on the worse side */
} fs_worst_section;

/* worst[0] has the least effect, and worst[1] the greatest. Of equals the first along the member wins. */
fs_status fs_find_worst_sections(const fs_model *model, const fs_influence *influence,
                                 fs_section_effect *effect, void *context, fs_worst_section worst[2]);

/* About how many stretches a line has on that member for its bed's sake: one a radian, and at least one. */
double fs_bed_stretches(const fs_beam *beam);

/* The most sections that the search tries. Counting stops once it is past `enough`. */
double fs_sections_to_try(const fs_model *model, const fs_influence *influence, double enough);

#endif
