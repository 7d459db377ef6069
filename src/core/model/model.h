/* The structure and its loads as plain data, in one consistent system of units. Vectors always have the
 * components of space; those outside a plane model's directions are zero. A `place` is the cell that a
 * message about the thing names. */
#ifndef FS_MODEL_H
#define FS_MODEL_H

#include "base/log.h"
#include "element/member/beam.h"
#include "element/member/carried_mass.h"
#include "element/solid/solid.h"
#include "model/analyses.h"
#include "model/load_kinds.h"

typedef struct {
    const char *id;
    fs_place place;
    double x[3];
    unsigned held;                /* directions, in the support's axes */
    double spring[FS_DIRECTIONS]; /* to the ground, in the support's axes */
    const fs_axes *support_axes;  /* NULL if they are the global axes */
    double mass;
    /* A support that lifts off pushes along lift_sign times that one of its axes, and does not pull. The
     * direction is held, or has a spring. lift_sign is 0 for any other support. */
    int lift_direction, lift_sign;
} fs_node;

typedef enum { FS_BOTH_WAYS, FS_TENSION_ONLY, FS_COMPRESSION_ONLY } fs_one_way;

typedef struct {
    const char *id;
    fs_place place;
    int node[2];
    fs_axes axes;
    double eccentricity[3]; /* from its nodes to its axis, in its own axes; 0 along x* */
    fs_beam beam;
    fs_carried_masses carried; /* in modal analysis: from loads */
    fs_one_way only;
    const char *section, *material; /* their ids, or NULL */
    double fy;                      /* 0 if not known */
    /* Only EA and EI were given: E is 1, the section's A and I are those products, and it has no density. Or
     * only GJ: G is 1 and J is the product. */
    bool lacks_E, lacks_G;
} fs_member;

typedef struct {
    const char *id;
    fs_place place;
    int node[2]; /* node[1] is -1 for the ground */
    /* Unit vectors. force = k (u[1] - u[0]) · along, with the ground at rest; the moment likewise. */
    double along[3], about[3];
    double k, k_phi;
    fs_one_way only; /* of its force; such a spring has no k_phi */
} fs_spring;

typedef enum { FS_RIGID_LINK, FS_DIAPHRAGM, FS_EQUAL_MOVEMENT } fs_link_type;

/* In its `directions` a node moves as its master does. Unless the type is FS_EQUAL_MOVEMENT, the master's
 * rotations among them also swing it about the master. No support holds the node in those directions, and no
 * other link moves it in them. */
typedef struct {
    fs_place place;
    fs_link_type type;
    int node, master;
    unsigned directions; /* global */
} fs_link;

typedef struct {
    const char *id;
    fs_place place;
    fs_solid_type type;
    const int *nodes;
    const char *material; /* its id, or NULL */
    double E, nu, alpha, density, thickness;
} fs_element;

typedef enum { FS_GLOBAL_AXES, FS_LOCAL_AXES, FS_PROJECTED_AXES } fs_load_axes;

/* A flat floor, roof or wall under a uniform load, which the reader has passed on to its members. */
typedef struct {
    fs_place place; /* the first of its values */
    int load_case;
    const int *corners; /* nodes, anticlockwise about the normal */
    int corner_count;
    double p[3];            /* force per area, global */
    bool is_projected;      /* each component is per area as seen along it */
    bool is_typed_downward; /* as q or p */
    double span[3];         /* a unit vector in its plane; zero if each point goes to the nearest member */
    double normal[3], area;
    double middle[3]; /* a point well inside */
} fs_panel;

/* One row of Loads gives a load for each kind that it holds. */
typedef struct {
    fs_load_kind kind;
    fs_place place; /* the first of its values */
    int target;     /* the node, member or element */
    fs_load_axes axes;
    int face;
    double from, to; /* 0 <= from < to <= length; a point within rounding of an end is exactly there */
    double value[FS_DIRECTIONS], value2[FS_DIRECTIONS];
    const fs_panel *panel; /* that it is a share of, or NULL */
    bool is_sway;          /* the reader made it from the vertical load at `place` */
} fs_load;

typedef struct {
    int load_case;
    double factor;
    fs_place place; /* the factor's cell; no sheet unless it has one that acts through this term alone */
} fs_term;

/* A load case or a combination. A plain case has one term: itself, times 1. A combination's terms are plain
 * cases, each once. */
typedef struct {
    const char *id;
    fs_place place;
    bool is_combination;
    const fs_term *terms;
    int term_count;
    int first_load, load_count; /* a plain case's own loads */
    int set;                    /* a combination's index in the model's sets; 0 if there are none */
    /* A plain case whose loads on each member, and on each node, may act or not. */
    bool is_pattern;
    fs_place pattern_place;
    /* The share of its downward loads that also acts along each axis. Its loads or terms hold that already.
     */
    double sway[3];
    fs_place sway_place;
    double mass_share; /* of its downward loads; the nodes and members hold that mass already */
    fs_place mass_place;
    bool is_sway; /* a plain case that the reader made, as a term of combinations that sway */
} fs_case;

/* An axle of a moving train: `load` acts `offset` behind the train's head. */
typedef struct {
    double offset, load;
} fs_axle;

typedef struct {
    const char *id;
    const fs_axle *axles;
    int axle_count;
} fs_train;

/* The influence line of one reaction or internal force, for a unit force that moves along members. */
typedef struct {
    const char *id;
    fs_place place;
    const int *path;      /* members, each joined to the next */
    const bool *backward; /* for each: the load crosses it from its end to its start */
    int path_length;
    double unit_load[3]; /* global; downward unless the row says otherwise */
    int node, member;    /* the one that is not meant is -1 */
    int direction;       /* of the reaction (global) or of the internal force (FS_FORCE of field.h) */
    double at;           /* along `member`; negative for every station */
    bool seeks_worst;    /* instead of `at`: the sections of the least and the greatest effect */
    int train;           /* or -1 */
    bool has_lane;
    double lane; /* a force per length of path, along the unit load, wherever it is adverse */
} fs_influence;

/* Whether the row's lines have extremes under moving loads. */
static inline bool fs_has_moving_load(const fs_influence *influence)
{
    return influence->train >= 0 || influence->has_lane || influence->seeks_worst;
}

/* A range of the workbook that was read, or a sheet or range that was not. */
typedef struct {
    const char *sheet;
    const char *range; /* "A1:F12"; "" for a whole sheet */
    const char *table; /* what it was read as: "Loads"; NULL if it was not read */
} fs_source;

typedef struct {
    const char *name; /* NULL in a model without units */
    double scale;     /* shown value = the model's × scale */
} fs_result_unit;

typedef struct {
    const char *title;                    /* "" if none */
    const char *force_unit, *length_unit; /* both NULL in a model without units */
    /* Results are shown in these, which force and length imply unless a setting says otherwise. */
    fs_result_unit displacement_unit, moment_unit, stress_unit;
    const char *line_force_unit;
    const char *advice_on_units; /* a note that is worth showing beside the results; or NULL */
    fs_space space;
    /* In a plane: the user calls the model's y z, and its z y. So x-z with z up is FS_PLANE_XY, and x-y with
     * y down is FS_PLANE_XZ. Only names change. */
    bool swaps_y_and_z;
    bool y_is_up;          /* in space; otherwise z is */
    fs_place up_place;     /* the setting `up`; no sheet if it is not given */
    unsigned silenced;     /* a set of fs_doubt */
    fs_stress_state state; /* of the elements */
    fs_analysis analysis;
    fs_place analysis_place;
    int stations, modes;
    const int *step_members; /* those chosen for Steps by the setting `steps` */
    int step_member_count;
    const fs_source *sources; /* the sheets that were read come first */
    int source_count;
    fs_place
        first_q; /* the first load that was typed as acting downward, whichever axis that is; else no sheet */
    fs_place unread_supports; /* a column or sheet that is not read and may hold supports; else no sheet */

    fs_node *nodes;
    fs_member *members;
    fs_spring *springs;
    fs_element *elements;
    fs_load *loads; /* case by case, each case's in the order of their rows */
    fs_case *cases; /* the plain cases in order of appearance, then the combinations */
    fs_train *trains;
    fs_influence *influences;
    int node_count, member_count, spring_count, element_count, load_count, case_count;
    int train_count, influence_count;
    fs_link *links; /* those that move a node come before those of which it is the master */
    int link_count;
    fs_panel *panels; /* in the order of their rows */
    int panel_count;
    /* The names of the sets of combinations, in order of appearance; "" for those that name none. Each has a
     * combination. None if no combination names a set. */
    const char *const *sets;
    int set_count;
} fs_model;

/* The unit vector that points down. */
void fs_model_down(const fs_model *model, double down[3]);

/* The global axes that an element's own two or three coordinates stand for. Returns how many. */
int fs_element_axes(fs_space space, int axes[3]);
void fs_element_solid(const fs_model *model, const fs_element *element, fs_solid *solid);

/* The share of the panel's area on which p[axis] acts: 1 unless it is projected. */
double fs_panel_exposure(const fs_panel *panel, int axis);

/* False if it keeps its length and was given none, or if only EA is known. It then has no stresses. */
bool fs_has_true_area(const fs_member *member);
bool fs_has_springs_or_beds(const fs_model *model);

bool fs_has_one_way_members(const fs_model *model);
/* One-way springs, or supports that lift off. */
bool fs_has_one_way_supports(const fs_model *model);
/* Either: then cases do not add up. */
bool fs_has_one_way_parts(const fs_model *model);
bool fs_has_kept_lengths(const fs_model *model);
bool fs_has_beds(const fs_model *model);

static inline bool fs_is_eccentric(const fs_member *member)
{
    return member->eccentricity[FS_V] != 0 || member->eccentricity[FS_W] != 0;
}

/* True for what the structure has to carry: the combinations, or the plain cases if there are none. Envelopes
 * and governing values are over these. */
bool fs_case_governs(const fs_model *model, int load_case);
/* How many sets those fall into: a model that names none has one. */
int fs_set_count(const fs_model *model);
/* What the terms of `load_case` take of the plain case, together. */
double fs_factor_on(const fs_model *model, int load_case, int plain_case);

/* "case" or "combination". */
const char *fs_case_kind(const fs_case *load_case);
/* True if the node has a support or a ground spring, and so a reaction. */
bool fs_node_is_supported(const fs_node *node);
/* The diagonal of the box around the nodes; 1 if that is zero. */
double fs_model_size(const fs_model *model);

#endif
