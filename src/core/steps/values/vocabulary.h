/* The steps of a hand calculation, and what each is a step of. */
#ifndef FS_STEPS_VOCABULARY_H
#define FS_STEPS_VOCABULARY_H

#include "solve/solution.h"

typedef enum {
    FS_STEP_CODE_NUMBERS,
    FS_STEP_LOCAL_STIFFNESS,
    FS_STEP_TRANSFORMATION,
    FS_STEP_GLOBAL_STIFFNESS,
    FS_STEP_SYSTEM_STIFFNESS,
    FS_STEP_LOCAL_PRIMARY,
    FS_STEP_GLOBAL_PRIMARY,
    FS_STEP_NODAL_LOAD,
    FS_STEP_SYSTEM_PRIMARY,
    FS_STEP_LOAD,
    FS_STEP_DISPLACEMENT,
    FS_STEP_END_DISPLACEMENT,
    FS_STEP_SECONDARY,
    FS_STEP_GLOBAL_END_FORCES,
    FS_STEP_LOCAL_END_FORCES,
    FS_STEP_REACTION,
    FS_STEP_COORDINATE_MATRIX, /* these are the T3 element's */
    FS_STEP_INVERSE_COORDINATE_MATRIX,
    FS_STEP_DERIVATIVE_MATRIX,
    FS_STEP_STRAIN_MATRIX,
    FS_STEP_HOOKE_MATRIX,
    FS_STEP_STRAIN,
    FS_STEP_STRESS,
    /* The steps above can be asked for by name. The rest are the sheet's data and side calculations. */
    FS_NAMED_STEPS,
    FS_STEP_UNKNOWNS = FS_NAMED_STEPS,
    FS_STEP_COMBINED_DIRECTIONS,
    FS_STEP_SUPPORT_AXES,
    FS_STEP_GROUND_SPRINGS,
    FS_STEP_GEOMETRY,
    FS_STEP_PROPERTIES,
    FS_STEP_FLEXIBILITY,
    FS_STEP_APPLIED_LOAD,
    FS_STEP_SETTLEMENT,
    FS_STEP_LOAD_DATA,
    FS_STEP_LOAD_VECTORS,
    FS_STEP_LENGTH_MISFIT,
    FS_STEP_IMPOSED_MOVEMENT,
    FS_STEP_SETTLEMENT_FORCES,
    FS_STEP_LEFT_OVER,
    FS_STEP_KEPT_TENSION,
    FS_STEP_LINK_FORCES,
    FS_STEP_MEMBER_EQUILIBRIUM,
    FS_STEP_NODE_EQUILIBRIUM,
    FS_STEPS
} fs_step;

/* Members, springs and elements are all parts, and are numbered as in solve/system/parts.h. */
enum {
    FS_FOR_SYSTEM = 0,
    FS_FOR_NODE = 1,
    FS_FOR_MEMBER = 2,
    FS_FOR_ELEMENT = 4,
    FS_FOR_SPRING = 8,
    FS_FOR_PART = FS_FOR_MEMBER | FS_FOR_ELEMENT | FS_FOR_SPRING
};

/* What a step needs to be known. */
typedef enum { FS_NEEDS_STRUCTURE, FS_NEEDS_LOADS, FS_NEEDS_SOLUTION } fs_step_needs;

typedef struct {
    const char *name;
    unsigned of;
    fs_step_needs needs;
    bool symmetric;
} fs_step_kind;

const fs_step_kind *fs_step_kind_of(fs_step step);

typedef struct {
    unsigned kind;     /* FS_FOR_MEMBER, FS_FOR_ELEMENT or FS_FOR_SPRING */
    int number, index; /* among all parts, and among those of its kind */
    const char *word, *id;
    const int *nodes;
    int node_count;
    int directions[FS_DIRECTIONS], direction_count; /* of each node */
    int size;                                       /* of its vectors, which run node by node */
} fs_step_part;

int fs_step_part_count(const fs_model *model);
fs_step_part fs_step_part_at(const fs_model *model, int part);

static inline int fs_entry_node(const fs_step_part *part, int entry)
{
    return part->nodes[entry / part->direction_count];
}

static inline int fs_entry_direction(const fs_step_part *part, int entry)
{
    return part->directions[entry % part->direction_count];
}

/* Where that entry of a member's vector stands in a 12-vector of element/member/beam.h. */
static inline int fs_beam_entry(const fs_step_part *part, int entry)
{
    return entry / part->direction_count * FS_DIRECTIONS + fs_entry_direction(part, entry);
}

/* One matrix or vector of a calculation. */
typedef struct {
    fs_step step;
    int of;        /* the part or node; -1 for the system */
    int load_case; /* -1 where the step does not depend on it */
} fs_topic;

/* The id of what the topic is of; "" for the system. */
const char *fs_topic_id(const fs_model *model, fs_topic topic);

/* NULL if K r = F is how that case was solved. Otherwise why not. */
const char *fs_case_obstacle(const fs_solution *solution, int load_case);

typedef struct {
    const char *text; /* NULL or empty if not given */
    fs_place place;
} fs_word;

/* The named step that these words ask for; without a case, in the first. False after logging an error. */
bool fs_find_topic(const fs_solution *solution, fs_word step, fs_word of, fs_word load_case, fs_topic *topic,
                   fs_log *log);

#endif
