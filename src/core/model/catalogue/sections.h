/* The catalogue's steel sections: the standards' names and dimensions, and nothing derived from those. */
#ifndef FS_MODEL_CATALOGUE_SECTIONS_H
#define FS_MODEL_CATALOGUE_SECTIONS_H

#include "base/memory.h"
#include "element/member/section.h"

/* The dimensions that the name does not give. Each table says which they are. */
typedef struct {
    char name[24];
    double dimension[6];
} fs_size;

typedef struct {
    const char *outside; /* "SHS 100x100" */
    const char *walls;   /* with spaces between */
} fs_hollow_size;

/* A table of one kind of row or the other. */
typedef struct {
    const fs_size *rows;
    const fs_hollow_size *hollow_rows;
    int count;
} fs_sizes;

/* clang-format off */
#define FS_SIZES(table) {table, NULL, FS_COUNT(table)}
#define FS_HOLLOW_SIZES(table) {NULL, table, FS_COUNT(table)}
/* clang-format on */

extern const fs_sizes fs_ipe_sizes, fs_hea_sizes, fs_heb_sizes, fs_hem_sizes, fs_upe_sizes, fs_ub_sizes,
    fs_uc_sizes, fs_angle_sizes, fs_shs_sizes, fs_rhs_sizes, fs_chs_sizes, fs_w_sizes, fs_c_sizes,
    fs_us_angle_sizes, fs_hss_sizes, fs_round_hss_sizes, fs_us_pipe_sizes;

#endif
