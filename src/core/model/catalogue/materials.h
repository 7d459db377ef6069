/* The catalogue's materials. */
#ifndef FS_MODEL_CATALOGUE_MATERIALS_H
#define FS_MODEL_CATALOGUE_MATERIALS_H

#include <stdbool.h>

typedef enum { FS_EN_STEEL, FS_ASTM_STEEL, FS_CONCRETE, FS_TIMBER } fs_material_kind;

enum { FS_THICKNESS_BANDS = 6 };

/* In newtons, metres, kilograms and kelvins. */
typedef struct {
    const char *name;
    fs_material_kind kind;
    double E, G, alpha, density;
    double nu;                     /* 0 for timber, which is not isotropic */
    double fy[FS_THICKNESS_BANDS]; /* from the thinnest band up; 0 if not known */
    double fy_if_round;            /* 0 if it is no other */
} fs_listed_material;

int fs_listed_material_count(void);
const fs_listed_material *fs_listed_material_at(int index);

/* The yield strength of a plate that thick, in metres; 0 if it is not known. */
double fs_yield_strength(const fs_listed_material *material, double thickness, bool is_round);

#endif
