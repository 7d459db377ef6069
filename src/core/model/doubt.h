/* Warnings about a model that can be solved, but is probably not what was meant. Each kind has a name, by
 * which the setting `silence` turns it off. */
#ifndef FS_MODEL_DOUBT_H
#define FS_MODEL_DOUBT_H

#include "base/log.h"

typedef enum {
    FS_DOUBT_MODULUS,
    FS_DOUBT_DENSITY,
    FS_DOUBT_GRAVITY,
    FS_DOUBT_EXPANSION,
    FS_DOUBT_DEPTH,
    FS_DOUBT_DISPLACEMENTS,
    FS_DOUBT_UP,
    FS_DOUBT_WEAK_AXIS,
    FS_DOUBT_UNUSED_CASE,
    FS_DOUBT_ANGLE,
    FS_DOUBT_BRACE,
    FS_DOUBT_LEANING,
    FS_DOUBT_DIAPHRAGM,
    FS_DOUBTS
} fs_doubt;

const char *fs_doubt_name(fs_doubt doubt);

/* A warning that ends by saying how to silence it. `silenced` is the model's set of doubts. */
void fs_warn_of_doubt(fs_log *log, unsigned silenced, fs_doubt doubt, fs_place place, const char *format, ...)
    FS_PRINTF(5, 6);

#endif
