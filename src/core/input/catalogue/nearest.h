/* The names in the catalogue that are most like one that is not. */
#ifndef FS_INPUT_CATALOGUE_NEAREST_H
#define FS_INPUT_CATALOGUE_NEAREST_H

enum { FS_AMONG_SECTIONS = 1, FS_AMONG_MATERIALS = 2, FS_HOWEVER_FAR = 4 };

typedef struct {
    char text[160];
} fs_nearest_names;

/* "IPE 400, IPE 450, IPE 360". Without FS_HOWEVER_FAR it is "" if none is much like it. */
fs_nearest_names fs_nearest_in_catalogue(const char *name, unsigned among);

#endif
