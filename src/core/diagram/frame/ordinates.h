/* A quantity plotted along a member, as a hatched or shaded area. */
#ifndef FS_DIAGRAM_ORDINATES_H
#define FS_DIAGRAM_ORDINATES_H

#include "diagram/canvas/canvas.h"

typedef struct {
    double t; /* the share of the member's length */
    double value;
    bool marked; /* worth a label, unless the plot only passes through it */
    bool kink;   /* worth one even then */
} fs_sample;

/* In order along the member, twice at a jump. Start from {0}; the caller frees `items`. */
typedef struct {
    fs_sample *items;
    int count, capacity;
} fs_samples;

void fs_samples_add(fs_canvas *canvas, fs_samples *samples, fs_sample sample);

/* How many straight segments follow the polynomial to within a hair, at `scale` points per unit. */
int fs_segments_for(const fs_polynomial *polynomial, double scale);

/* Start from {0} with the first three set; the caller frees `falling`. */
typedef struct {
    double min, max; /* of the whole figure */
    double height;   /* of the largest ordinate, in points */

    bool shown[2]; /* whether the min and the max have their label yet */
    bool *falling; /* by node: the plot falls away from it along one of its members */
    const fs_member *member;
    fs_stroke base;
    fs_xy side;
} fs_plot;

/* Points per unit of the quantity. */
double fs_plot_scale(const fs_plot *plot);
/* Positive values go toward `side`. */
void fs_draw_ordinates(fs_canvas *canvas, fs_plot *plot, const fs_member *member, fs_xy side,
                       const fs_samples *samples);

#endif
