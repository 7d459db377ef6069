/* Model -> solution: the analyses, and what they leave for the reports. */
#ifndef FS_SOLVE_SOLUTION_H
#define FS_SOLVE_SOLUTION_H

#include "element/member/inner_shapes.h"
#include "model/spans.h"
#include "solve/system/options.h"
#include "solve/system/unknowns.h"

/* A case or combination, solved. Its forces are worked out on demand: see solve/recover/forces.h. */
typedef struct {
    bool is_stable; /* false: unstable alone, with a warning; or is_sway. It has no results */
    double (*displacement)[FS_DIRECTIONS]; /* by node, global; always finite */
    const unsigned char *undefined;        /* by node: the directions whose displacement means nothing */
    const bool *slack, *hinged;            /* as in fs_member_states; NULL without one-way parts */
    const double *axial;                   /* second order only: see solve/system/arms.h */
    double *kept_axial; /* by member: the tension that keeps its length, beyond its R̄*; NULL if none does */
} fs_response;

static inline fs_member_states fs_states_of(const fs_response *response)
{
    return (fs_member_states){.slack = response->slack, .hinged = response->hinged};
}

typedef enum { FS_BUCKLING_MODE, FS_VIBRATION_MODE } fs_mode_kind;

/* A buckling or vibration mode, scaled so that its largest translation anywhere is +1. */
typedef struct {
    fs_mode_kind kind;
    int load_case; /* that buckles; -1 for vibration */
    int number;    /* from 1 */
    double value;  /* the buckling factor, or the frequency in Hz */
    double mass_share[3];
    fs_response shape;
    fs_inner_shape *inner; /* by member: see fs_mode_field */
} fs_mode;

typedef struct {
    int member;
    double position; /* along that member */
    double distance; /* along the path */
    double value;
} fs_ordinate;

typedef struct {
    int influence; /* its row of the model */
    double at;     /* the section, for an internal force */
    /* At the path's stations, twice at a jump. V has the sign of FS_FORCE: see fs_quantity. */
    const fs_ordinate *ordinates;
    int count;
    fs_extremes moving; /* under the row's train and lane load; "at" is the distance of the train's head */
    bool is_worst[2];   /* where the row seeks them: this section has the member's least, greatest effect */
} fs_influence_line;

typedef struct fs_portions fs_portions;

typedef struct {
    const fs_model *model;
    const fs_flexibility *flexibility; /* by member */
    fs_unknowns unknowns;              /* with every member as typed */
    fs_response *responses;            /* one for each of the model's cases */
    const fs_portions *portions;       /* NULL unless a case is patterned */
    const fs_trial_load *trial;        /* for the spans; NULL if they need none, or it cannot be solved */
    fs_mode *modes;
    fs_influence_line *influence_lines;
    int mode_count, influence_line_count;

    int half_bandwidth_before, half_bandwidth_after; /* of renumbering */
    const char *solver;                              /* in words */
    int digits;                                      /* that round-off is estimated to have left */
    fs_arena arena;
} fs_solution;

/* A portion is what a patterned case puts on one member or on one node: loads that act, or not, together.
 * Each is solved as a plain case of a model that is otherwise the same. */
struct fs_portions {
    fs_model model;
    fs_solution solution;
    struct fs_portion {
        int pattern;
        int member; /* -1 if it is on a node */
    } * of;
    struct fs_pattern {
        int load_case;  /* of the whole model */
        int first, end; /* its portions */
    } * patterns;
    int pattern_count;
};

/* On success the caller owns *out, and the model must outlive it; on failure *out is NULL and the log says
 * why. `options` may be NULL. */
fs_status fs_solve(const fs_model *model, const fs_solve_options *options, fs_solution **out, fs_log *log);
void fs_solution_free(fs_solution *solution);

/* A mode's displacements along a member; the field's forces mean nothing. False when out of memory. */
bool fs_mode_field(const fs_solution *solution, const fs_mode *mode, int member, fs_field *field);

#endif
