/* The analyses, and one table of what each is. Ask the table for a property; do not compare the enum. */
#ifndef FS_MODEL_ANALYSES_H
#define FS_MODEL_ANALYSES_H

#include <stdbool.h>

typedef enum { FS_LINEAR, FS_SECOND_ORDER, FS_BUCKLING, FS_MODAL } fs_analysis;

typedef struct {
    const char *name;     /* the value of the setting `analysis` */
    const char *aliases;  /* with '|' between them */
    bool is_plain_static; /* first order, with no geometric stiffness and no mass: all that Steps shows */
    bool takes_elements;  /* plane and solid elements, beside members and springs */
    bool is_second_order; /* equilibrium holds on the displaced structure, so cases do not add up */
    bool buckles;         /* finds the buckling modes of each case */
    bool vibrates;        /* finds natural modes, which need mass and no loads */
} fs_analysis_info;

/* The table: ROW(analysis, name, aliases, properties...). It is a macro so that the schema can make its
 * constant list of choices from the same rows. */
/* clang-format off */
#define FS_EACH_ANALYSIS(ROW) \
    ROW(FS_LINEAR,       "linear",       "static|first order",    .is_plain_static = true, .takes_elements = true) \
    ROW(FS_SECOND_ORDER, "second order", "2nd order|P-delta|P-Δ", .is_second_order = true) \
    ROW(FS_BUCKLING,     "buckling",     "stability",             .buckles = true) \
    ROW(FS_MODAL,        "modal",        "vibration",             .vibrates = true)
/* clang-format on */

const fs_analysis_info *fs_analysis_of(fs_analysis analysis);

/* True if it finds modes of either kind. */
bool fs_analysis_has_modes(fs_analysis analysis);

#endif
