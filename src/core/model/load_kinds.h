/* The kinds of load, and one table of what each is. Ask the table, or `switch` without `default`: the order
 * of the enum means nothing. */
#ifndef FS_MODEL_LOAD_KINDS_H
#define FS_MODEL_LOAD_KINDS_H

#include "element/axes.h"

/* The comments say what the fields of an fs_load hold. */
typedef enum {
    FS_NODE_FORCE,       /* value: global */
    FS_SETTLEMENT,       /* value: in the support's axes, of held directions only */
    FS_MEMBER_POINT,     /* value at `from` */
    FS_MEMBER_LINE,      /* value at `from`, value2 at `to` */
    FS_MEMBER_HEAT,      /* value: dT, dTy, dTz */
    FS_MEMBER_STRAIN,    /* value[0]: a free strain of the length that deforms */
    FS_MEMBER_MISFIT,    /* value[0]: how much too long it was made */
    FS_MEMBER_PRESTRESS, /* value[0]: its tension with both ends held */
    FS_MEMBER_WEIGHT,    /* value: global acceleration */
    FS_ELEMENT_FACE,     /* value: px, py, pz, then the pressure; on `face` */
    FS_ELEMENT_HEAT,     /* value[0] */
    FS_ELEMENT_WEIGHT,   /* value: global acceleration */
    FS_ALL_WEIGHT        /* the same on every member and element; no target */
} fs_load_kind;

/* What a load's `target` is the index of. */
typedef enum { FS_ON_NODE, FS_ON_MEMBER, FS_ON_ELEMENT, FS_ON_EVERYTHING } fs_load_target;

typedef struct {
    const char *name; /* for people: "self weight" */
    fs_load_target acts_on;
    int value_count;                    /* how many entries of `value` it uses */
    const char *columns[FS_DIRECTIONS]; /* the column of Loads that gives each of them, in space */
    bool imposes_movement;              /* a displacement or a strain, whose forces depend on the stiffness */
    bool is_heat;                       /* or another free strain */
    bool is_weight;                     /* an acceleration, which acts on density */
    bool has_position; /* forces along a member: `from`, `to` and `axes` say where and how they act */
} fs_load_kind_info;

const fs_load_kind_info *fs_load_kind_of(fs_load_kind kind);

/* The name of value[index] in that space, where a plane has M for its one moment. NULL past the last. */
const char *fs_load_value_name(fs_load_kind kind, fs_space space, int index);

#endif
