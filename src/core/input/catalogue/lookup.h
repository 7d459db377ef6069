/* The catalogue by name. */
#ifndef FS_INPUT_CATALOGUE_LOOKUP_H
#define FS_INPUT_CATALOGUE_LOOKUP_H

#include "element/member/section.h"
#include "input/catalogue/designation.h"
#include "model/catalogue/materials.h"

typedef struct {
    char name[48];
    fs_dimensions dimensions; /* in metres */
    bool is_american;
} fs_listed_section;

/* Each takes the usual spellings. */
bool fs_find_section(const char *name, fs_listed_section *section);
const fs_listed_material *fs_find_material(const char *name); /* NULL if there is none */

/* Walks the sections that are listed. Start from {0}. */
typedef struct {
    int series, row, wall_at;
    fs_designation designation;
    fs_listed_section section;
} fs_section_walk;

bool fs_next_section(fs_section_walk *walk);

#endif
