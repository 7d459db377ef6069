/* A combination's loads, each times its factor. Those on nodes are summed. Those on elements become their
 * consistent nodal forces ∫ Nᵀ p. Those on members are turned into the member's axes and kept one by one,
 * since the forces along the member need them again. */
#include "solve/system/loading.h"

#include "base/buckets.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

fs_case_loads fs_loads_of(const fs_model *model, int load_case)
{
    assert(load_case >= 0 && load_case < model->case_count);
    return (fs_case_loads){.model = model, .combination = &model->cases[load_case]};
}

bool fs_next_load(fs_case_loads *each)
{
    while (each->term < each->combination->term_count) {
        const fs_term *term = &each->combination->terms[each->term];
        const fs_case *load_case = &each->model->cases[term->load_case];
        if (each->next < load_case->load_count) {
            each->load = &each->model->loads[load_case->first_load + each->next++];
            each->factor = term->factor;
            return true;
        }
        each->term++;
        each->next = 0;
    }
    return false;
}

static void to_member_axes(const fs_member *member, const fs_load *load, const double *value, double factor,
                           double out[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        out[d] = factor * value[d];
    if (load->axes == FS_LOCAL_AXES || load->kind == FS_MEMBER_HEAT)
        return;
    if (load->axes == FS_PROJECTED_AXES && load->kind == FS_MEMBER_LINE) {
        /* Each component acts on the member's projection across it. */
        const double *x = member->axes.R[0];
        for (int d = 0; d < FS_DIRECTIONS; d++)
            out[d] *= hypot(x[(d + 1) % 3], x[(d + 2) % 3]);
    }
    fs_to_local(&member->axes, out, out, FS_DIRECTIONS);
}

/* What a strain, a misfit or a prestress comes to, uniform over the length that deforms. A tension P between
 * held ends takes a member that is short by P δ1. */
static double free_strain(const fs_beam *beam, const fs_load *load)
{
    if (load->kind == FS_MEMBER_STRAIN)
        return load->value[0];
    double per_unit = load->kind == FS_MEMBER_MISFIT ? 1 : -fs_beam_flexibility(beam).delta1;
    return load->value[0] * per_unit / fs_beam_clear_length(beam);
}

fs_beam_load fs_local_load(const fs_model *model, const fs_load *load, double factor)
{
    const fs_member *member = &model->members[load->target];
    fs_beam_load local = {.source = (int)(load - model->loads), .from = load->from, .to = load->to};
    const fs_load_kind_info *kind = fs_load_kind_of(load->kind);
    assert(kind->acts_on == FS_ON_MEMBER && (kind->is_heat || kind->has_position));
    if (kind->is_heat)
        local.kind = FS_HEAT;
    else
        local.kind = load->kind == FS_MEMBER_POINT ? FS_POINT : FS_LINE;
    if (kind->is_heat && load->kind != FS_MEMBER_HEAT)
        local.strain = factor * free_strain(&member->beam, load);
    else
        to_member_axes(member, load, load->value, factor, local.q);
    if (local.kind == FS_LINE)
        to_member_axes(member, load, load->value2, factor, local.q2);
    return local;
}

/* One walk over a case's loads counts each member's; a second puts everything in its place. */
typedef struct {
    fs_loading *loading;
    const fs_model *model;
    bool counting;
} walk;

static void put_on_member(const walk *w, int member, const fs_beam_load *load)
{
    if (w->counting)
        fs_bucket_count(w->loading->first, member);
    else
        w->loading->beam_loads[fs_bucket_place(w->loading->first, member)] = *load;
}

static void weigh_member(const walk *w, int m, const fs_load *load, double factor)
{
    const fs_member *member = &w->model->members[m];
    if (member->beam.density == 0)
        return;
    double g[3] = {factor * load->value[0], factor * load->value[1], factor * load->value[2]};
    fs_to_local(&member->axes, g, g, 3);
    fs_beam_load stretches[3];
    int count = fs_beam_weight(&member->beam, g, stretches);
    for (int i = 0; i < count; i++) {
        stretches[i].source = (int)(load - w->model->loads);
        put_on_member(w, m, &stretches[i]);
    }
}

static void load_element(const walk *w, int e, const fs_load *load, double factor)
{
    if (w->counting)
        return;
    const fs_element *element = &w->model->elements[e];
    fs_solid solid;
    fs_element_solid(w->model, element, &solid);
    int axes[3], dimension = fs_element_axes(w->model->space, axes);
    double vector[3] = {0}, F[FS_MAX_SOLID_SIZE] = {0};
    for (int i = 0; i < dimension; i++)
        vector[i] = factor * load->value[axes[i]];

    if (load->kind == FS_ELEMENT_FACE) {
        fs_solid_add_face_load(&solid, load->face, vector, factor * load->value[3], F);
    } else if (load->kind == FS_ELEMENT_HEAT) {
        fs_solid_add_heat(&solid, factor * load->value[0], F);
        w->loading->element_heat[e] += factor * load->value[0];
    } else {
        fs_solid_add_weight(&solid, vector, F);
    }
    for (int n = 0; n < fs_solid_node_count(element->type); n++)
        for (int i = 0; i < dimension; i++)
            w->loading->equivalent[element->nodes[n]][axes[i]] += F[n * dimension + i];
}

static void load_node(const walk *w, const fs_load *load, double factor)
{
    if (w->counting)
        return;
    bool settles = load->kind == FS_SETTLEMENT;
    const fs_axes *axes = w->model->nodes[load->target].support_axes;
    double value[FS_DIRECTIONS];
    memcpy(value, load->value, sizeof value);
    if (settles && axes)
        fs_to_global(axes, value, value, FS_DIRECTIONS);
    double *sum = settles ? w->loading->settlement[load->target] : w->loading->nodal[load->target];
    for (int d = 0; d < FS_DIRECTIONS; d++)
        sum[d] += factor * value[d];
    w->loading->settles |= settles;
}

static void apply(const walk *w, const fs_load *load, double factor)
{
    switch (load->kind) {
    case FS_NODE_FORCE:
    case FS_SETTLEMENT:
        load_node(w, load, factor);
        break;
    case FS_MEMBER_POINT:
    case FS_MEMBER_LINE:
    case FS_MEMBER_HEAT:
    case FS_MEMBER_STRAIN:
    case FS_MEMBER_MISFIT:
    case FS_MEMBER_PRESTRESS:
        if (w->counting) {
            put_on_member(w, load->target, NULL);
        } else {
            fs_beam_load local = fs_local_load(w->model, load, factor);
            put_on_member(w, load->target, &local);
        }
        break;
    case FS_MEMBER_WEIGHT:
        weigh_member(w, load->target, load, factor);
        break;
    case FS_ELEMENT_FACE:
    case FS_ELEMENT_HEAT:
    case FS_ELEMENT_WEIGHT:
        load_element(w, load->target, load, factor);
        break;
    case FS_ALL_WEIGHT:
        for (int m = 0; m < w->model->member_count; m++)
            weigh_member(w, m, load, factor);
        for (int e = 0; e < w->model->element_count; e++)
            load_element(w, e, load, factor);
        break;
    }
}

static void walk_case(const walk *w, int load_case)
{
    for (fs_case_loads each = fs_loads_of(w->model, load_case); fs_next_load(&each);)
        apply(w, each.load, each.factor);
}

fs_status fs_loading_fill(fs_loading *loading, const fs_model *model, int load_case)
{
    size_t nodes = (size_t)model->node_count, members = (size_t)model->member_count;
    if (!loading->first) {
        FS_NEW(&loading->arena, loading->nodal, nodes);
        FS_NEW(&loading->arena, loading->equivalent, nodes);
        FS_NEW(&loading->arena, loading->settlement, nodes);
        FS_NEW(&loading->arena, loading->element_heat, model->element_count);
        FS_NEW(&loading->arena, loading->first, FS_BUCKET_SLOTS(members));
    } else if (!loading->arena.failed) {
        memset(loading->nodal, 0, nodes * sizeof *loading->nodal);
        memset(loading->equivalent, 0, nodes * sizeof *loading->equivalent);
        memset(loading->settlement, 0, nodes * sizeof *loading->settlement);
        memset(loading->element_heat, 0, (size_t)model->element_count * sizeof(double));
        memset(loading->first, 0, FS_BUCKET_SLOTS(members) * sizeof(int));
    }
    if (loading->arena.failed || !loading->first)
        return FS_NO_MEMORY;
    loading->settles = false;

    walk_case(&(walk){loading, model, true}, load_case);
    int total = fs_buckets_lay_out(loading->first, model->member_count);
    if (total < 0 || !FS_RESERVE(loading->beam_loads, loading->capacity, total + 1))
        return FS_NO_MEMORY;
    walk_case(&(walk){loading, model, false}, load_case);
    return FS_OK;
}

void fs_loading_clear(fs_loading *loading)
{
    free(loading->beam_loads);
    fs_arena_clear(&loading->arena);
    *loading = (fs_loading){0};
}

const fs_beam_load *fs_member_loads(const fs_loading *loading, int member, int *count)
{
    *count = loading->first[member + 1] - loading->first[member];
    return loading->beam_loads + loading->first[member];
}

void fs_load_beam(const fs_loading *loading, const fs_model *model, int member, double X,
                  fs_loaded_beam *loaded)
{
    loaded->loads = fs_member_loads(loading, member, &loaded->load_count);
    loaded->X = X;
    if (model->members[member].only == FS_TENSION_ONLY)
        fs_rule_out_compression(loaded);
}
