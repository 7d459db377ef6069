/* A pivot cannot tell a mechanism from a stiff member beside a soft one. So the softest mode of K is found
 * by inverse iteration, and where it is suspiciously soft the question is put to the geometry alone: to the
 * same structure with all parts equally stiff. Neither step depends on units or loads. */
#include "solve/system/stability.h"

#include "base/text.h"
#include "model/names.h"

#include <float.h>
#include <math.h>
#include <stdint.h>

#define SUSPECT 1e-10     /* the lowest eigenvalue of K scaled to a unit diagonal */
#define SHIFT 1e-13       /* makes a mechanism's matrix just positive definite */
#define NO_STRAIN 1e-6    /* strain against the parts' own turning: hinges within 1e-6 rad of a line */
#define NO_FORCE 1e-9     /* strain against the whole motion */
#define WORTH_NAMING 1e-4 /* of the largest motion */
enum { NAMED_NODES = 12 };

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

void fs_scramble(double *x, int count, unsigned seed)
{
    uint64_t state = seed;
    for (int i = 0; i < count; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u; /* Knuth's generator */
        x[i] = (double)(state >> 11) * 0x1p-52 - 1;
    }
}

/* Inverse iteration on K x = λ W x, with `root` the square roots of the diagonal W. Leaves the mode in x. */
static fs_status softest_mode(fs_factor *factor, const double *root, int steps, double *x, double *lambda)
{
    int n = factor->size;
    fs_scramble(x, n, 1);
    for (int i = 0; i < n; i++)
        x[i] /= root[i];
    for (int step = 0; step < steps; step++) {
        for (int i = 0; i < n; i++)
            x[i] = x[i] * root[i] * root[i];
        fs_status status = fs_factor_solve(factor, FS_BOTH, x, 1);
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
static bool strains_nothing(fs_system *system)
{
    const fs_model *model = system->structure.model;
    double(*u)[FS_DIRECTIONS] = system->nodal;
    double l = system->structure.unit_length, strain = 0, turning = 0, motion = 0;
    fs_part part;
    for (int p = 0; p < fs_part_count(model); p++) {
        double f[FS_MAX_SOLID_SIZE];
        fs_part_nodes(model, p, &part);
        fs_part_stiffness(&system->structure, p, &part);
        fs_part_forces(&part, u, f);
        for (int i = 0; i < part.size; i++) {
            int d = i % part.stride;
            double here = u[part.nodes[i / part.stride]][d], lever = d < FS_PHI_X ? 1 : l;
            strain += pow(f[i] / lever, 2);
            motion += pow(here * lever, 2);
            turning += d < FS_PHI_X ? pow(here - u[part.nodes[0]][d], 2) : 0;
        }
    }
    return strain <= NO_STRAIN * NO_STRAIN * turning || strain <= NO_FORCE * NO_FORCE * motion;
}

static double node_motion(const double u[FS_DIRECTIONS], int d, double l)
{
    return fabs(u[d]) * (d < FS_PHI_X ? 1 : l);
}

/* Ranks the nodes by how far they move; one that only turns comes after those that travel. */
static double rank(const double u[FS_DIRECTIONS], double l)
{
    return fs_norm(u) + 1e-2 * l * fs_norm(u + FS_PHI_X);
}

static int leading_nodes(const fs_system *system, double l, double least, int leading[NAMED_NODES],
                         int *moving)
{
    double(*u)[FS_DIRECTIONS] = system->nodal;
    int count = 0;
    *moving = 0;
    for (int n = 0; n < system->structure.model->node_count; n++) {
        bool moves = false;
        for (int d = 0; d < FS_DIRECTIONS; d++)
            moves |= node_motion(u[n], d, l) >= least;
        if (!moves)
            continue;
        ++*moving;
        int at = count < NAMED_NODES ? count++ : NAMED_NODES;
        for (; at > 0 && rank(u[n], l) > 1.000001 * rank(u[leading[at - 1]], l); at--)
            if (at < NAMED_NODES)
                leading[at] = leading[at - 1];
        if (at < NAMED_NODES)
            leading[at] = n;
    }
    return count;
}

/* Writes "node b (w, φ), node a (φ)" for the motion in system->nodal; returns the cell of the first. */
static fs_place name_motion(const fs_system *system, char *text, size_t size)
{
    const fs_model *model = system->structure.model;
    double l = unit_length(model), largest = 0;
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            largest = fmax(largest, node_motion(system->nodal[n], d, l));

    int leading[NAMED_NODES], moving;
    int count = leading_nodes(system, l, WORTH_NAMING * largest, leading, &moving);
    text[0] = '\0';
    for (int i = 0; i < count; i++) {
        fs_append(text, size, "%snode %s", i ? ", " : "", model->nodes[leading[i]].id);
        for (int d = 0, named = 0; d < FS_DIRECTIONS; d++)
            if (node_motion(system->nodal[leading[i]], d, l) >= WORTH_NAMING * largest)
                fs_append(text, size, "%s%s", named++ ? ", " : " (", fs_displacement_name(model, d));
        fs_append(text, size, ")");
    }
    if (moving > count)
        fs_append(text, size, " and %d more", moving - count);
    return count ? model->nodes[leading[0]].place : FS_NOWHERE;
}

/* Leaves the geometry's softest motion in system->nodal, and K and its factor spoilt. */
static fs_status find_mechanism(fs_system *system, double *root, double *x, bool *found)
{
    const fs_model *model = system->structure.model;
    fs_matrix *K = &system->matrix;
    double l = system->structure.unit_length = unit_length(model), lambda;
    fs_system_assemble(system);
    for (int n = 0; n < model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            if (system->unknowns.code[n][d] >= 0)
                root[system->unknowns.code[n][d]] = sqrt(fmax(K->trace[n][d / 3], d < FS_PHI_X ? 1 : l * l));

    fs_status status = FS_UNSTABLE;
    for (int attempt = 0; attempt < 6 && status == FS_UNSTABLE; attempt++) {
        for (int i = 0; i < K->size; i++)
            *fs_matrix_diagonal(K, i) += SHIFT * pow(10, attempt) * root[i] * root[i];
        status = fs_factor_compute(&system->factor, K);
    }
    if (status == FS_OK)
        status = softest_mode(&system->factor, root, 12, x, &lambda);
    if (status == FS_OK)
        fs_system_displacements(system, NULL, x, system->nodal);
    *found = status == FS_OK && strains_nothing(system);
    system->structure.unit_length = 0;
    return status == FS_UNSTABLE ? FS_OK : status;
}

/* Scaling to a unit diagonal hides a direction that is soft only beside the node's other directions. */
static bool has_weak_direction(const fs_system *system)
{
    const fs_matrix *K = &system->matrix;
    for (int n = 0; n < system->structure.model->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            int code = system->unknowns.code[n][d];
            if (code >= 0 && *fs_matrix_diagonal(K, code) <= SUSPECT * K->trace[n][d / 3])
                return true;
        }
    return false;
}

/* λ is 0 if the factorisation breaks down. */
static fs_status factor_and_measure(fs_system *system, double *root, double *x, double *lambda)
{
    const fs_matrix *K = &system->matrix;
    *lambda = 0;
    fs_status status = fs_factor_compute(&system->factor, K);
    if (status != FS_OK)
        return status == FS_UNSTABLE ? FS_OK : status;
    for (int i = 0; i < K->size; i++)
        root[i] = sqrt(*fs_matrix_diagonal(K, i));
    return softest_mode(&system->factor, root, 2, x, lambda);
}

static fs_status judge(fs_system *system, double *root, double *x, int *digits, fs_fault *fault)
{
    double lambda;
    char nodes[900];
    fs_status status = factor_and_measure(system, root, x, &lambda);
    if (status != FS_OK)
        return status;
    *digits = lambda > DBL_EPSILON ? (int)fmin(log10(lambda / DBL_EPSILON), DBL_DIG) : 0;
    if (lambda > SUSPECT && !has_weak_direction(system))
        return FS_OK;

    bool found;
    status = find_mechanism(system, root, x, &found);
    if (status != FS_OK)
        return status;
    if (found) {
        fs_place place = name_motion(system, nodes, sizeof nodes);
        return fs_set_fault(fault, FS_UNSTABLE, place,
                            "the structure is unstable, a mechanism: %s can move without straining anything; "
                            "add a support or a member, or remove a hinge",
                            nodes);
    }
    if (*digits < 1)
        return fs_set_fault(fault, FS_UNSTABLE, FS_NOWHERE,
                            "the structure is sound but so badly conditioned that round-off would leave no "
                            "digit right; make the stiffest members and springs less stiff, or join very "
                            "short members");
    fs_system_assemble(system);
    return fs_factor_compute(&system->factor, &system->matrix);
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
    double *root, *x;
    fs_status status = FS_NO_MEMORY;
    if (FS_NEW(&scratch, root, system->matrix.size) && FS_NEW(&scratch, x, system->matrix.size))
        status = judge(system, root, x, digits, fault);
    fs_arena_clear(&scratch);
    return status;
}
