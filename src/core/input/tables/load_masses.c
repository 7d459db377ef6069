/* A share of a case's downward loads as mass. Its loads at one place are added first, so an upward one
 * lessens the mass there, but never below zero. Self weight is left out, as a density is mass already. */
#include "base/numeric.h"
#include "input/tables/reader.h"

#include <stdlib.h>

#define ROUND_OFF 1e-12

/* On a member, or on a node, whose target is the number of members + its index. */
typedef struct {
    int target, load_case;
    fs_carried_mass mass; /* negative if the load acts upward */
} placed_mass;

/* What a case's loads came to. */
typedef struct {
    double mass;
    bool has_self_weight, lifts;
    const fs_node *beside_own_mass; /* the first node that has a typed mass too */
} tally;

typedef struct {
    fs_input *input;
    tally *tallies;        /* by case */
    int *floor;            /* by node: the first master of its diaphragm, or itself */
    fs_carried_mass *kept; /* on the heap: those of the member in hand */
    int kept_count, kept_capacity;
} weighing;

static int compare_masses(const void *left, const void *right)
{
    const placed_mass *a = left, *b = right;
    double keys[][2] = {{a->target, b->target},   {a->load_case, b->load_case}, {a->mass.from, b->mass.from},
                        {a->mass.to, b->mass.to}, {a->mass.m, b->mass.m},       {a->mass.m2, b->mass.m2}};
    for (int i = 0; i < FS_COUNT(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

/* Returns how many. */
static int list_masses(const weighing *w, int c, placed_mass *list)
{
    const fs_model *model = &w->input->model;
    const fs_case *plain = &model->cases[c];
    double per_force = plain->mass_share / fs_gravity(w->input);
    int count = 0;
    for (int i = 0; i < plain->load_count; i++) {
        const fs_load *load = &model->loads[plain->first_load + i];
        const fs_load_kind_info *kind = fs_load_kind_of(load->kind);
        w->tallies[c].has_self_weight |= kind->is_weight && fs_downward_part(model, load, load->value) != 0;
        if (load->kind != FS_NODE_FORCE && !kind->has_position)
            continue;
        fs_carried_mass mass = {load->from, load->to, per_force * fs_downward_part(model, load, load->value),
                                per_force * fs_downward_part(model, load, load->value2)};
        if (mass.m != 0 || mass.m2 != 0)
            list[count++] =
                (placed_mass){load->target + (kind->has_position ? 0 : model->member_count), c, mass};
    }
    return count;
}

static void keep(weighing *w, fs_carried_mass mass)
{
    if (FS_RESERVE(w->kept, w->kept_capacity, w->kept_count + 1))
        w->kept[w->kept_count++] = mass;
    else
        w->input->arena.failed = true;
}

/* The sum of the single masses at x. */
static double net_at(const fs_carried_masses *masses, double x)
{
    double sum = 0;
    for (const fs_carried_mass *mass = masses->items; mass < masses->items + masses->count; mass++)
        if (fs_is_single_mass(mass) && mass->from == x)
            sum = fs_without_noise(sum + mass->m, ROUND_OFF * fabs(mass->m));
    return sum;
}

/* The sum over a stretch that no mass begins or ends in. */
static fs_carried_mass net_over(const fs_carried_masses *masses, double from, double to)
{
    fs_carried_mass sum = {from, to, 0, 0};
    for (const fs_carried_mass *mass = masses->items; mass < masses->items + masses->count; mass++) {
        if (mass->from > from || mass->to < to)
            continue;
        double slope = (mass->m2 - mass->m) / (mass->to - mass->from);
        double noise = ROUND_OFF * fmax(fabs(mass->m), fabs(mass->m2));
        sum.m = fs_without_noise(sum.m + mass->m + slope * (from - mass->from), noise);
        sum.m2 = fs_without_noise(sum.m2 + mass->m + slope * (to - mass->from), noise);
    }
    return sum;
}

static void keep_positive_part(weighing *w, fs_carried_mass mass, tally *sum)
{
    sum->lifts |= mass.m < 0 || mass.m2 < 0;
    if (mass.m <= 0 && mass.m2 <= 0)
        return;
    if (mass.m < 0 || mass.m2 < 0) {
        double zero = mass.from + (mass.to - mass.from) * mass.m / (mass.m - mass.m2);
        mass = mass.m < 0 ? (fs_carried_mass){zero, mass.to, 0, mass.m2}
                          : (fs_carried_mass){mass.from, zero, mass.m, 0};
    }
    if (mass.from < mass.to)
        keep(w, mass);
    sum->mass += fs_carried_spread((fs_carried_masses){.items = &mass, .count = 1});
}

/* `masses` are those of one case on one member or node, whose length is 0. */
static void keep_net(weighing *w, fs_carried_masses masses, double length, tally *sum)
{
    for (double x = 0, next;; x = next) {
        double single = net_at(&masses, x);
        sum->lifts |= single < 0;
        sum->mass += fmax(single, 0);
        if (single > 0)
            keep(w, (fs_carried_mass){x, x, single, single});
        if (x >= length)
            return;
        next = fs_carried_next_edge(masses, x, length);
        keep_positive_part(w, net_over(&masses, x, next), sum);
    }
}

static void find_floors(const fs_model *model, int *floor)
{
    for (int n = 0; n < model->node_count; n++)
        floor[n] = n;
    for (int l = 0; l < model->link_count; l++)
        if (model->links[l].type == FS_DIAPHRAGM)
            floor[model->links[l].node] = floor[model->links[l].master];
}

/* Of a member in a diaphragm, the more nearly level of the axes across it. */
static int floor_action(const weighing *w, const fs_member *member)
{
    const fs_model *model = &w->input->model;
    if (model->space != FS_SPACE || w->floor[member->node[0]] != w->floor[member->node[1]])
        return 0;
    double down[3];
    fs_model_down(model, down);
    return fabs(fs_dot(member->axes.R[FS_V], down)) <= fabs(fs_dot(member->axes.R[FS_W], down)) ? FS_V : FS_W;
}

static void hand_over(weighing *w, int target)
{
    fs_model *model = &w->input->model;
    fs_carried_mass *items;
    if (target >= model->member_count) {
        for (int i = 0; i < w->kept_count; i++)
            model->nodes[target - model->member_count].mass += w->kept[i].m;
    } else if (FS_NEW(&w->input->arena, items, w->kept_count)) {
        for (int i = 0; i < w->kept_count; i++)
            items[i] = w->kept[i];
        model->members[target].carried =
            (fs_carried_masses){items, w->kept_count, floor_action(w, &model->members[target])};
    }
    w->kept_count = 0;
}

/* `list` is sorted, and `room` holds as many. */
static void place_masses(weighing *w, const placed_mass *list, int count, fs_carried_mass *room)
{
    const fs_model *model = &w->input->model;
    for (int first = 0, end; first < count; first = end) {
        int target = list[first].target, c = list[first].load_case;
        for (end = first; end < count && list[end].target == target && list[end].load_case == c; end++)
            room[end - first] = list[end].mass;
        const fs_node *node =
            target < model->member_count ? NULL : &model->nodes[target - model->member_count];
        if (node && node->mass > 0 && !w->tallies[c].beside_own_mass)
            w->tallies[c].beside_own_mass = node;
        keep_net(w, (fs_carried_masses){.items = room, .count = end - first},
                 node ? 0 : model->members[target].beam.length, &w->tallies[c]);
        if (end == count || list[end].target != target)
            hand_over(w, target);
    }
}

static void tell_of_case(const fs_input *input, const fs_case *plain, const tally *sum)
{
    fs_log *log = input->log;
    if (sum->mass > 0)
        fs_note(log, plain->mass_place, "the loads of case '%s' add a mass that weighs %.6g %s", plain->id,
                sum->mass * fs_gravity(input), input->model.force_unit);
    else if (!sum->has_self_weight)
        fs_warning(
            log, plain->mass_place,
            "case '%s' has no downward forces on nodes or members, so it adds no mass; check their signs, or "
            "clear this",
            plain->id);
    if (sum->has_self_weight)
        fs_note(log, plain->mass_place,
                "the self weight in case '%s' adds no mass, as each density counts once and in full already",
                plain->id);
    if (sum->lifts && sum->mass > 0)
        fs_note(log, plain->mass_place, "where the loads of case '%s' act upward, they add no mass",
                plain->id);
    if (sum->beside_own_mass)
        fs_warning(log, plain->mass_place,
                   "node '%s' has a mass in Nodes, and its load in case '%s' adds to that; if the load is "
                   "that mass's weight, clear the mass",
                   sum->beside_own_mass->id, plain->id);
}

bool fs_add_masses_of_loads(fs_input *input)
{
    const fs_model *model = &input->model;
    const fs_case *first = model->cases, *end = model->cases + model->case_count;
    while (first < end && first->mass_share == 0)
        first++;
    if (first == end)
        return false;
    if (fs_gravity(input) == 0) {
        fs_error(input->log, first->mass_place,
                 "loads become mass through g, which needs units; set force and length in Settings");
        return true;
    }
    weighing w = {.input = input};
    fs_arena scratch = {0};
    placed_mass *list;
    fs_carried_mass *room;
    bool adds = false;
    if (FS_NEW(&scratch, w.tallies, model->case_count) && FS_NEW(&scratch, list, model->load_count) &&
        FS_NEW(&scratch, room, model->load_count) && FS_NEW(&scratch, w.floor, model->node_count)) {
        find_floors(model, w.floor);
        int count = 0;
        for (int c = 0; c < model->case_count; c++)
            count += model->cases[c].mass_share > 0 ? list_masses(&w, c, list + count) : 0;
        qsort(list, (size_t)count, sizeof *list, compare_masses);
        place_masses(&w, list, count, room);
        for (int c = 0; c < model->case_count; c++) {
            if (model->cases[c].mass_share > 0)
                tell_of_case(input, &model->cases[c], &w.tallies[c]);
            adds |= w.tallies[c].mass > 0;
        }
    }
    input->arena.failed |= scratch.failed;
    fs_arena_clear(&scratch);
    free(w.kept);
    return adds;
}
