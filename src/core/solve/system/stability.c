/* A small pivot cannot tell a mechanism from a stiff member beside a soft one. So:
 *
 * 1. The softest mode of K x = λ W x, with W the diagonal of K, is found by inverse iteration:
 *    x ← K⁻¹ W x (Golub and Van Loan, Matrix Computations). Round-off leaves about log10(λ/ε) digits.
 * 2. Where λ is suspiciously small, the question is put to the geometry alone: the same is done for the
 *    structure with all its parts equally stiff.
 * 3. If that structure's softest motion strains nothing, it is a mechanism.
 *
 * No step depends on units, loads or the order of the rows. */
#include "solve/system/stability.h"

#include "base/text.h"
#include "solve/system/motion_text.h"

#include <float.h>
#include <math.h>
#include <stdint.h>

#define SUSPECT 1e-10  /* λ */
#define SHIFT 1e-13    /* of W: makes a mechanism's matrix just positive definite */
#define NO_STRAIN 1e-6 /* strain against the parts' own turning: hinges within 1e-6 rad of a line */
#define NO_FORCE 1e-9  /* strain against the whole motion */
enum {
    STEPS_FOR_A_SIZE = 2,   /* of inverse iteration: λ is needed only to a power of ten */
    STEPS_FOR_A_SHAPE = 12, /* a motion must be clean of the sound modes */
    MOST_SHIFTS = 6         /* each ten times the last */
};

typedef struct {
    fs_system *system;
    double *root;               /* by unknown: the square root of W */
    double *x;                  /* by unknown: the mode */
    double (*u)[FS_DIRECTIONS]; /* by node */
    double (*scales)[2];        /* by node */
} inquiry;

fs_status fs_set_fault(fs_fault *fault, fs_status status, fs_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fault->place = place;
    fault->text[0] = '\0';
    fs_vappend(fault->text, sizeof fault->text, format, arguments);
    va_end(arguments);
    return status;
}

fs_status fs_fault_past_buckling(fs_fault *fault)
{
    return fs_set_fault(
        fault, FS_UNSTABLE, FS_NOWHERE,
        "the load is past buckling, so the structure is unstable; set analysis to buckling to "
        "see the factor and the shape");
}

void fs_scramble(double *x, int count, unsigned seed)
{
    uint64_t state = seed;
    for (int i = 0; i < count; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u; /* Knuth's generator */
        x[i] = (double)(state >> 11) * 0x1p-52 - 1;
    }
}

/* Scrambled numbers that go with each node's id, not with its row. */
static void start_anywhere(inquiry *q)
{
    const fs_model *model = q->system->structure.model;
    for (int n = 0; n < model->node_count; n++) {
        uint32_t hash = 2166136261u; /* FNV-1a */
        for (const char *c = model->nodes[n].id; *c; c++)
            hash = (hash ^ (unsigned char)*c) * 16777619u;
        fs_scramble(q->u[n], FS_DIRECTIONS, hash);
    }
    fs_pick_unknowns(&q->system->unknowns, q->u, q->x);
    for (int i = 0; i < q->system->unknowns.count; i++)
        q->x[i] /= q->root[i];
}

/* Inverse iteration with the factor in hand. The mode is q->x. */
static fs_status softest_mode(inquiry *q, int steps, double *lambda)
{
    int n = q->system->unknowns.count;
    double *x = q->x, *root = q->root;
    start_anywhere(q);
    for (int step = 0; step < steps; step++) {
        for (int i = 0; i < n; i++)
            x[i] = x[i] * root[i] * root[i];
        fs_status status = fs_factor_solve(&q->system->factor, FS_BOTH, x, 1);
        if (status != FS_OK)
            return status;
        double square = 0;
        for (int i = 0; i < n; i++)
            square += (x[i] * root[i]) * (x[i] * root[i]);
        *lambda = 1 / sqrt(square);
        for (int i = 0; i < n; i++)
            x[i] *= *lambda;
    }
    return FS_OK;
}

static double unit_length(const fs_model *model)
{
    double longest = 0;
    for (int m = 0; m < model->member_count; m++)
        longest = fmax(longest, model->members[m].beam.length);
    return longest > 0 ? longest : fs_model_size(model);
}

/* The parts' forces come out to full precision where the energy xᵀ K x would keep only half the digits. */
static bool strains_nothing(const fs_structure *structure, double (*u)[FS_DIRECTIONS])
{
    double strain = 0, turning = 0, motion = 0; /* sums of squares */
    fs_part part;
    for (int p = 0; p < fs_part_count(structure->model); p++) {
        double f[FS_MAX_SOLID_SIZE];
        fs_part_nodes(structure->model, p, &part);
        fs_part_stiffness(structure, p, &part);
        fs_part_forces(&part, u, f);
        for (int i = 0; i < part.size; i++) {
            int node = part.nodes[i / part.stride], d = i % part.stride;
            double lever = d < FS_PHI_X ? 1 : structure->unit_length;
            strain += pow(f[i] / lever, 2);
            motion += pow(u[node][d] * lever, 2);
            if (d < FS_PHI_X)
                turning += pow(u[node][d] - u[part.nodes[0]][d], 2);
        }
    }
    return strain <= NO_STRAIN * NO_STRAIN * turning || strain <= NO_FORCE * NO_FORCE * motion;
}

/* Steps 2 and 3. The geometry's softest motion is q->u. Spoils K and its factor. */
static fs_status find_mechanism(inquiry *q, bool *found)
{
    fs_system *system = q->system;
    const fs_model *model = system->structure.model;
    fs_matrix *K = &system->matrix;
    double l = unit_length(model), lambda;
    system->structure.unit_length = l;
    fs_system_assemble(system);
    for (int n = 0; n < model->node_count; n++) {
        q->scales[n][0] = sqrt(fmax(K->trace[n][0], 1));
        q->scales[n][1] = sqrt(fmax(K->trace[n][1], l * l));
    }
    fs_gather_scales(&system->unknowns, q->scales, q->root);
    for (int i = 0; i < K->size; i++)
        q->root[i] = fmax(q->root[i], sqrt(K->gross_diagonal[i]));

    fs_status status = FS_UNSTABLE;
    for (int attempt = 0; attempt < MOST_SHIFTS && status == FS_UNSTABLE; attempt++) {
        for (int i = 0; i < K->size; i++)
            *fs_matrix_diagonal(K, i) += SHIFT * pow(10, attempt) * q->root[i] * q->root[i];
        status = fs_factor_compute(&system->factor, K);
    }
    if (status == FS_OK)
        status = softest_mode(q, STEPS_FOR_A_SHAPE, &lambda);
    if (status == FS_OK)
        fs_scatter_unknowns(&system->unknowns, q->x, q->u);
    *found = status == FS_OK && strains_nothing(&system->structure, q->u);
    system->structure.unit_length = 0;
    return status == FS_UNSTABLE ? FS_OK : status;
}

/* Scaling to a unit diagonal hides a direction that is soft only beside the node's other directions. */
static bool has_weak_direction(inquiry *q)
{
    const fs_matrix *K = &q->system->matrix;
    double *trace = q->x;
    fs_matrix_scales(K, &q->system->unknowns, trace);
    for (int i = 0; i < K->size; i++)
        if (*fs_matrix_diagonal(K, i) <= SUSPECT * trace[i])
            return true;
    return false;
}

/* Step 1. λ is 0 if the factorisation breaks down. */
static fs_status factor_and_measure(inquiry *q, double *lambda)
{
    const fs_matrix *K = &q->system->matrix;
    *lambda = 0;
    fs_status status = fs_factor_compute(&q->system->factor, K);
    if (status != FS_OK)
        return status == FS_UNSTABLE ? FS_OK : status;
    for (int i = 0; i < K->size; i++)
        q->root[i] = sqrt(fmax(*fs_matrix_diagonal(K, i), K->gross_diagonal[i]));
    return softest_mode(q, STEPS_FOR_A_SIZE, lambda);
}

static fs_status blame_mechanism(const inquiry *q, fs_fault *fault)
{
    const fs_model *model = q->system->structure.model;
    char nodes[900];
    fs_place place = fs_name_motion(model, q->u, unit_length(model), nodes, sizeof nodes);
    return fs_set_fault(fault, FS_UNSTABLE, place,
                        "the structure is unstable, a mechanism: %s can move without straining anything; "
                        "add a support or a member, or remove a hinge",
                        nodes);
}

static fs_status judge(inquiry *q, int *digits, fs_fault *fault)
{
    double lambda;
    fs_status status = factor_and_measure(q, &lambda);
    if (status != FS_OK)
        return status;
    *digits = lambda > DBL_EPSILON ? (int)fmin(log10(lambda / DBL_EPSILON), DBL_DIG) : 0;
    if (lambda > SUSPECT && !has_weak_direction(q))
        return FS_OK;
    if (lambda == 0 && q->system->structure.geometric)
        return fs_fault_past_buckling(fault);

    bool found;
    status = find_mechanism(q, &found);
    if (status != FS_OK)
        return status;
    if (found)
        return blame_mechanism(q, fault);
    if (*digits < 1)
        return fs_set_fault(fault, FS_UNSTABLE, FS_NOWHERE,
                            "the structure is sound but so badly conditioned that round-off would leave no "
                            "digit right; make the stiffest members and springs less stiff, or join very "
                            "short members");
    fs_system_assemble(q->system);
    return fs_factor_compute(&q->system->factor, &q->system->matrix);
}

fs_status fs_factor_if_stable(fs_system *system, int *digits, fs_fault *fault)
{
    const fs_model *model = system->structure.model;
    *digits = DBL_DIG;
    for (int n = 0; n < model->node_count; n++)
        if (!isfinite(system->matrix.trace[n][0] + system->matrix.trace[n][1]))
            return fs_set_fault(fault, FS_BAD_INPUT, model->nodes[n].place,
                                "the stiffness at node %s is too large or too small to compute with; check "
                                "the members there and their units",
                                model->nodes[n].id);
    if (system->matrix.size == 0)
        return FS_OK;

    fs_arena scratch = {0};
    inquiry q = {.system = system};
    FS_NEW(&scratch, q.root, system->matrix.size);
    FS_NEW(&scratch, q.x, system->matrix.size);
    FS_NEW(&scratch, q.u, model->node_count);
    FS_NEW(&scratch, q.scales, model->node_count);
    fs_status status = scratch.failed ? FS_NO_MEMORY : judge(&q, digits, fault);
    fs_arena_clear(&scratch);
    return status;
}
