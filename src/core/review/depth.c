#include "review/depth.h"

#include "base/text.h"
#include "model/doubt.h"
#include "review/readings.h"

#include <math.h>

static const double IN_LINE = 0.9;     /* the cosine of 26°: an arch in pieces is still one run */
static const double DEEPEST = 3;       /* m: a corbel or a pedestal may be deeper than long, up to this */
static const double STUB_SHARE = 0.3;  /* and up to this share of the structure */
static const double BEYOND_DOUBT = 10; /* times the length: for a width, and for a model without units */
enum { MOST_AT_A_NODE = 32 };          /* members that are compared; a hub may have thousands */

/* The members that continue one another in a line, as disjoint sets. An end is 2 × member + end. */
typedef struct {
    int *parent;    /* by member */
    double *length; /* of the set, at its root */
    int *last_end;  /* by node, and by end the one before it there; plus 1, so that 0 is none */
    int *end_before;
} runs;

static int root_of(const runs *r, int member)
{
    while (r->parent[member] != member) {
        r->parent[member] = r->parent[r->parent[member]];
        member = r->parent[member];
    }
    return member;
}

static void join(const runs *r, int member, int other)
{
    int a = root_of(r, member), b = root_of(r, other);
    if (a == b)
        return;
    r->parent[a] = b;
    r->length[b] += r->length[a];
}

static bool continue_each_other(const fs_model *model, int end, int other)
{
    double cosine = fs_dot(model->members[end / 2].axes.R[0], model->members[other / 2].axes.R[0]);
    return (end % 2 == other % 2 ? -cosine : cosine) > IN_LINE;
}

static bool find_runs(runs *r, const fs_model *model, fs_arena *arena)
{
    FS_NEW(arena, r->parent, model->member_count);
    FS_NEW(arena, r->length, model->member_count);
    FS_NEW(arena, r->last_end, model->node_count);
    FS_NEW(arena, r->end_before, 2 * (size_t)model->member_count);
    if (arena->failed)
        return false;
    for (int m = 0; m < model->member_count; m++) {
        r->parent[m] = m;
        r->length[m] = model->members[m].beam.length;
    }
    for (int end = 0; end < 2 * model->member_count; end++) {
        int node = model->members[end / 2].node[end % 2], other = r->last_end[node] - 1;
        for (int i = 0; other >= 0 && i < MOST_AT_A_NODE; i++, other = r->end_before[other] - 1)
            if (continue_each_other(model, end, other))
                join(r, end / 2, other / 2);
        r->end_before[end] = r->last_end[node];
        r->last_end[node] = end + 1;
    }
    return true;
}

typedef struct {
    const fs_input *input;
    const fs_model *model;
    runs runs;
    double metres;       /* in a unit of length */
    double deepest_stub; /* in the model's units */
} survey;

/* The first of the members that share a fault, and how many they are. */
typedef struct {
    int member, count;
    const char *column;
    double size;
} finding;

static void add_to(finding *found, int member, const char *column, double size)
{
    if (found->count++ == 0)
        *found = (finding){member, 1, column, size};
}

static double run_length(const survey *s, int member)
{
    return s->runs.length[root_of(&s->runs, member)];
}

static bool is_too_deep(const survey *s, int member, double depth)
{
    if (!s->model->force_unit)
        return depth > BEYOND_DOUBT * run_length(s, member);
    return depth > run_length(s, member) && depth > s->deepest_stub;
}

static double largest_dimension(const fs_beam *beam)
{
    const fs_profile *p = beam->profile;
    if (!p)
        return fmax(beam->section.hy, beam->section.hz);
    double haunch = fmax(p->haunch_depth[0], p->haunch_depth[1]);
    return fmax(fmax(fmax(p->start.depth, p->depth2), fmax(p->start.width, p->width2)), haunch);
}

static void judge_dimensions(const survey *s, int m, finding *found)
{
    static const struct {
        const char *name;
        bool is_width; /* a strip of slab may well be wider than long */
    } columns[] = {{"depth", false},     {"depth2", false}, {"depth_start", false},
                   {"depth_end", false}, {"width", true},   {"width2", true}};
    const fs_member *member = &s->model->members[m];
    if (!is_too_deep(s, m, largest_dimension(&member->beam)))
        return;
    for (int i = 0; i < FS_COUNT(columns); i++) {
        fs_origin origin = fs_input_origin(s->input, member->place, columns[i].name);
        double size = origin.value;
        if (origin.given && is_too_deep(s, m, columns[i].is_width ? size / BEYOND_DOUBT : size)) {
            add_to(found, m, columns[i].name, size);
            return;
        }
    }
}

/* No section is shallower than twice its radius of gyration, or smaller than the root of its area. False for
 * a section that a round number makes rigid. */
static bool judge_properties(const survey *s, int m, finding *found)
{
    const fs_section *section = &s->model->members[m].beam.section;
    double I = fmax(section->Iy, section->Iz), telling = I > 0 ? I : section->A;
    double in_metres = telling * pow(s->metres, I > 0 ? 4 : 2);
    if (!(section->A > 0) || s->model->members[m].lacks_E || (in_metres >= 1 && fs_is_power_of_ten(telling)))
        return false;
    double depth = I > 0 ? 2 * sqrt(I / section->A) : sqrt(section->A);
    const char *second_moment = section->Iy >= section->Iz ? "Iy" : "Iz";
    if (is_too_deep(s, m, depth))
        add_to(found, m, I > 0 ? second_moment : "A", depth);
    return true;
}

static fs_place place_of(const survey *s, const finding *found)
{
    fs_place row = s->model->members[found->member].place;
    fs_origin origin = fs_input_origin(s->input, row, found->column);
    if (!origin.given && s->model->space != FS_SPACE)
        origin = fs_input_origin(s->input, row, "I");
    return origin.given ? origin.place : row;
}

typedef struct {
    char text[64];
} length_text;

static length_text length_in_words(const fs_model *model, double length)
{
    length_text words = {""};
    fs_append(words.text, sizeof words.text, "%s", fs_format_rounded(length).text);
    if (model->length_unit)
        fs_append(words.text, sizeof words.text, " %s", model->length_unit);
    return words;
}

static void warn_of_dimension(const survey *s, const finding *found, fs_log *log)
{
    const fs_model *model = s->model;
    const fs_member *member = &model->members[found->member];
    fs_origin origin = fs_input_origin(s->input, member->place, found->column);
    fs_unit_advice advice = {"check that the section and the coordinates are in the units meant"};
    if (model->force_unit && found->size * s->metres > DEEPEST)
        advice = fs_advise_on_unit(model, FS_SECTION_SIZE, fs_as_typed(origin));
    fs_warn_of_doubt(log, model->silenced, FS_DOUBT_DEPTH, origin.place,
                     "the section of member %s is %s than the member is long, %s against %s%s; %s",
                     member->id, found->column[0] == 'w' ? "wider" : "deeper",
                     length_in_words(model, found->size).text,
                     length_in_words(model, run_length(s, found->member)).text,
                     fs_others_alike(found->count, "member").text, advice.text);
}

static void warn_of_properties(const survey *s, const finding *found, fs_log *log)
{
    const fs_model *model = s->model;
    fs_warn_of_doubt(log, model->silenced, FS_DOUBT_DEPTH, place_of(s, found),
                     "the section of member %s would be deeper than the member is long, at least %s against "
                     "%s%s; if A and I are in %s, say so in their headings, and check the coordinates' unit",
                     model->members[found->member].id, length_in_words(model, found->size).text,
                     length_in_words(model, run_length(s, found->member)).text,
                     fs_others_alike(found->count, "member").text,
                     fs_is_power_of_ten(s->metres) ? "cm² and cm⁴, or mm² and mm⁴" : "in² and in⁴");
}

static void review_members(const survey *s, fs_log *log)
{
    finding dimensions = {0}, properties = {0};
    int judged = 0;
    for (int m = 0; m < s->model->member_count; m++) {
        judge_dimensions(s, m, &dimensions);
        if (s->model->force_unit)
            judged += judge_properties(s, m, &properties);
    }
    if (dimensions.count > 0)
        warn_of_dimension(s, &dimensions, log);
    else if (3 * properties.count > 2 * judged) /* a wrong unit swells most members, a stiff beam a few */
        warn_of_properties(s, &properties, log);
}

fs_status fs_review_depths(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    survey s = {.input = input, .model = model, .metres = fs_unit_sizes_of(model).length};
    s.deepest_stub = fmin(DEEPEST / s.metres, STUB_SHARE * fs_model_size(model));
    fs_arena arena = {0};
    bool found = find_runs(&s.runs, model, &arena);
    if (found)
        review_members(&s, log);
    fs_arena_clear(&arena);
    return found ? FS_OK : FS_NO_MEMORY;
}
