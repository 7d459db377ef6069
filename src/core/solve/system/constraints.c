/* Each constraint is an equation between the nodes' free directions, and is solved for one of them (Cook and
 * others, Concepts and Applications of Finite Element Analysis: transformation equations). That direction
 * stops being an unknown, and becomes a sum of those that remain: u = Z r, so that K = Zᵀ K Z and F = Zᵀ F.
 *
 * A link's equations are solved for its own node. A member's, that its chord does not lengthen, is solved for
 * a direction that has a large part in it and that few others depend on. Nothing is left of it if the member
 * is redundant. */
#include "solve/system/constraints.h"

#include "solve/system/links.h"

#include <limits.h>
#include <math.h>

#define NEGLIGIBLE 1e-14 /* what rounding leaves of a cosine that is zero */
#define GOOD_PIVOT 0.5   /* of the largest factor */
#define MOST_WORK 1e9    /* terms, in the elimination or in assembly: about ten seconds */

typedef struct {
    const fs_model *model;
    const fs_unknowns *free; /* before any constraint; its unknowns are the variables */
    bool *is_rotation;       /* by variable */
    fs_elimination links, all;
} constraining;

/* Adds vector · (the node's displacements) to the equation. Its rotations count as arms of that length. */
static void add_node(const constraining *c, fs_elimination *e, int node, double vector[FS_DIRECTIONS],
                     double length)
{
    fs_to_node_axes(c->free, node, vector);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        int variable = c->free->code[node][d];
        if (variable >= 0 && fabs(vector[d]) > NEGLIGIBLE * (d < FS_PHI_X ? 1 : length))
            fs_row_add(e, variable, vector[d]);
    }
}

/* The place in the row of the node's translation, or rotation, that has most part in it; or -1. */
static int own_pivot(const constraining *c, const fs_elimination *e, int node, int first_direction)
{
    int pivot = -1;
    for (int i = 0; i < e->row_count; i++)
        for (int d = first_direction; d < first_direction + 3; d++)
            if (e->row[i].unknown == c->free->code[node][d] &&
                (pivot < 0 || fabs(e->row[i].factor) > fabs(e->row[pivot].factor)))
                pivot = i;
    return pivot;
}

static bool tie_link(const constraining *c, fs_elimination *e, const fs_link *link)
{
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (!FS_HAS(link->directions, d))
            continue;
        double own[FS_DIRECTIONS] = {0}, masters[FS_DIRECTIONS], arm[3];
        own[d] = -1;
        fs_link_row(c->model, link, d, masters);
        fs_link_arm(c->model, link, arm);
        double length = d < FS_PHI_X ? fs_norm(arm) : 1;
        fs_row_start(e);
        add_node(c, e, link->node, own, length);
        add_node(c, e, link->master, masters, length);
        fs_row_finish(e);
        int pivot = own_pivot(c, e, link->node, d < FS_PHI_X ? FS_U : FS_PHI_X);
        if (pivot >= 0 && !fs_eliminate(e, pivot))
            return false;
    }
    return true;
}

static bool tie_links(const constraining *c, fs_elimination *e)
{
    bool done = fs_elimination_start(e, c->free->count);
    for (int l = 0; l < c->model->link_count && done; l++)
        done = tie_link(c, e, &c->model->links[l]);
    return done;
}

static double part_of(const constraining *c, fs_share share, double length)
{
    return fabs(share.factor) / (c->is_rotation[share.unknown] ? length : 1);
}

/* Of equal ones the last, so that a storey's sway is named after its first node. */
static int least_used_pivot(const constraining *c, double length)
{
    const fs_elimination *e = &c->all;
    double largest = 0;
    for (int i = 0; i < e->row_count; i++)
        largest = fmax(largest, part_of(c, e->row[i], length));
    int pivot = -1, fewest = INT_MAX;
    for (int i = 0; i < e->row_count; i++) {
        int users = e->variables[e->row[i].unknown].user_count;
        if (part_of(c, e->row[i], length) < GOOD_PIVOT * largest || users > fewest)
            continue;
        if (users < fewest || e->row[i].unknown > e->row[pivot].unknown)
            pivot = i;
        fewest = users;
    }
    return pivot;
}

/* *kink is about how far the members are from a layout in which this one is redundant. */
static bool keep_length(constraining *c, const fs_member *member, double *kink)
{
    fs_elimination *e = &c->all;
    double length = member->beam.length, row[12];
    fs_forces_at_nodes(member, (double[12]){[FS_U] = -1, [FS_AT_END(FS_U)] = 1}, row);
    fs_row_start(e);
    for (int end = 0; end < 2; end++)
        add_node(c, e, member->node[end], row + FS_DIRECTIONS * end, length);
    fs_row_finish(e);
    *kink = 0;
    for (int i = 0; i < e->row_count; i++)
        *kink += part_of(c, e->row[i], length);
    return *kink <= FS_IN_LINE || fs_eliminate(e, least_used_pivot(c, length));
}

static fs_status keep_lengths(constraining *c, double *kinks)
{
    for (int m = 0; m < c->model->member_count; m++) {
        const fs_member *member = &c->model->members[m];
        if (member->beam.keeps_length && !keep_length(c, member, &kinks[m]))
            return FS_NO_MEMORY;
        if (c->all.work > MOST_WORK / 10) /* these terms also take memory */
            return FS_BAD_INPUT;
    }
    return FS_OK;
}

/* A map in the making, in which the variables that `e` has eliminated are sums. */
typedef struct {
    const fs_elimination *e;
    int *number; /* by variable: its unknown, or FS_HELD */
    fs_unknowns *map;
} mapping;

/* Returns how many shares the variable has. `shares` may be NULL. */
static int list_shares(const mapping *to, int variable, fs_share *shares)
{
    const fs_variable *sum = &to->e->variables[variable];
    const fs_share itself = {variable, 1};
    const fs_share *all = sum->is_eliminated ? sum->shares : &itself;
    int count = 0;
    for (int i = 0; i < (sum->is_eliminated ? sum->count : 1); i++) {
        int unknown = to->number[all[i].unknown];
        if (unknown >= 0 && shares)
            shares[count] = (fs_share){unknown, all[i].factor};
        count += unknown >= 0;
    }
    return count;
}

static bool fill_map(const constraining *c, const mapping *to, fs_arena *arena)
{
    fs_unknowns *map = to->map;
    size_t total = 0;
    for (int v = 0; v < c->free->count; v++)
        total += (size_t)list_shares(to, v, NULL);
    FS_NEW(arena, map->code, map->node_count);
    FS_NEW(arena, map->first_share, (size_t)map->node_count * FS_DIRECTIONS + 1);
    FS_NEW(arena, map->shares, total);
    FS_NEW(arena, map->node_of, map->count);
    if (arena->failed)
        return false;
    int *first = map->first_share;
    for (int n = 0; n < map->node_count; n++)
        for (int d = 0; d < FS_DIRECTIONS; d++, first++) {
            int v = c->free->code[n][d];
            first[1] = first[0] + (v < 0 ? 0 : list_shares(to, v, map->shares + first[0]));
            if (v < 0)
                map->code[n][d] = v;
            else
                map->code[n][d] = to->e->variables[v].is_eliminated ? FS_DEPENDENT : to->number[v];
            if (map->code[n][d] >= 0)
                map->node_of[map->code[n][d]] = n;
        }
    return true;
}

static bool make_map(constraining *c, bool of_lengths, fs_arena *arena, fs_unknowns *map)
{
    mapping to = {of_lengths ? &c->links : &c->all, NULL, map};
    if (!FS_NEW(&c->all.arena, to.number, c->free->count))
        return false;
    *map = *c->free;
    map->count = 0;
    for (int v = 0; v < c->free->count; v++) {
        bool is_unknown =
            !to.e->variables[v].is_eliminated && c->all.variables[v].is_eliminated == of_lengths;
        to.number[v] = is_unknown ? map->count++ : FS_HELD;
    }
    return fill_map(c, &to, arena);
}

static double assembly_work(const fs_model *model, const fs_unknowns *unknowns)
{
    double work = 0;
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        work += pow(fs_node_shares(unknowns, member->node[0]).count +
                        fs_node_shares(unknowns, member->node[1]).count,
                    2);
    return work;
}

static fs_status constrain(constraining *c, fs_arena *arena, fs_unknowns *unknowns, fs_unknowns *of_lengths)
{
    const fs_model *model = c->model;
    double *kinks;
    if (!tie_links(c, &c->all) || !FS_NEW(&c->all.arena, c->is_rotation, c->free->count) ||
        !FS_NEW(arena, kinks, model->member_count))
        return FS_NO_MEMORY;
    for (int n = 0; n < model->node_count; n++)
        for (int d = FS_PHI_X; d < FS_DIRECTIONS; d++)
            if (c->free->code[n][d] >= 0)
                c->is_rotation[c->free->code[n][d]] = true;
    fs_status status = keep_lengths(c, kinks);
    if (status != FS_OK)
        return status;
    if (!make_map(c, false, arena, unknowns))
        return FS_NO_MEMORY;
    unknowns->length_kink = kinks;
    if (!fs_has_kept_lengths(model))
        return FS_OK;
    if (assembly_work(model, unknowns) > MOST_WORK)
        return FS_BAD_INPUT;
    bool done = !of_lengths || (tie_links(c, &c->links) && make_map(c, true, arena, of_lengths));
    return done ? FS_OK : FS_NO_MEMORY;
}

fs_status fs_find_unknowns(const fs_model *model, fs_member_states states, fs_arena *arena,
                           fs_unknowns *unknowns, fs_unknowns *of_lengths)
{
    fs_status status = fs_number_unknowns(model, states, arena, unknowns);
    if (status != FS_OK || (model->link_count == 0 && !fs_has_kept_lengths(model)))
        return status;
    const fs_unknowns unconstrained = *unknowns;
    constraining c = {.model = model, .free = &unconstrained};
    status = constrain(&c, arena, unknowns, of_lengths);
    fs_elimination_clear(&c.links);
    fs_elimination_clear(&c.all);
    return status;
}
