#include "report/summary.h"

#include "base/numeric.h"
#include "base/text.h"
#include "report/mesh_summary.h"
#include "report/quantity.h"
#include "solve/recover/balance.h"
#include "solve/system/motion_text.h"

#include <string.h>

enum { FIRST = 0, CASE = 3, WHERE = 4, COLUMNS = 6 };
enum { WIDEST = 48 }; /* of a column, in characters */

typedef struct {
    fs_page *page;
    const fs_solution *solution;
    const fs_model *model;
    int row;
} sheet;

static void section(sheet *s, const char *title)
{
    fs_page_put(s->page, ++s->row, 0, FS_STYLE_SECTION, fs_text(title));
    s->row++;
}

static void sentence(sheet *s, fs_style style, const char *text)
{
    fs_page_add(s->page,
                (fs_page_cell){.row = s->row++, .value = fs_text(text), .style = style, .span = COLUMNS});
}

static void fact(sheet *s, const char *label, fs_value value)
{
    fs_page_put(s->page, s->row, 0, FS_STYLE_LABEL, fs_text(label));
    fs_page_put(s->page, s->row++, 1, FS_STYLE_PLAIN, value);
}

static void count_if_any(sheet *s, const char *label, int count)
{
    if (count > 0)
        fact(s, label, fs_number(count));
}

static void headings(sheet *s, const char *const *names, int count)
{
    for (int i = 0; i < count; i++)
        fs_page_put(s->page, s->row, i, FS_STYLE_HEADING, fs_text(names[i]));
    s->row++;
}

static void list_messages(sheet *s, const fs_log *log, fs_severity severity)
{
    for (int i = 0; i < log->count; i++) {
        char text[1600];
        fs_message_format(&log->messages[i], text, sizeof text);
        if (log->messages[i].severity == severity)
            sentence(s, severity == FS_WARNING ? FS_STYLE_ALERT : FS_STYLE_PLAIN, text);
    }
    if (log->total[severity] > FS_LOG_LIMIT)
        fs_page_print(s->page, s->row++, 0, FS_STYLE_REMARK, "and %d more",
                      log->total[severity] - FS_LOG_LIMIT);
}

static void describe_model(sheet *s)
{
    static const char *const spaces[] = {"plane x-z", "plane x-y", "space"};
    const fs_model *model = s->model;
    int combinations = 0, sways = 0;
    for (int c = 0; c < model->case_count; c++) {
        combinations += model->cases[c].is_combination;
        sways += model->cases[c].is_sway;
    }

    section(s, "Model");
    fact(s, "axes", fs_text(spaces[fs_named_space(model)]));
    if (model->up_place.sheet)
        fact(s, "up", fs_text(fs_up_name(model)));
    fact(s, "analysis", fs_text(fs_analysis_of(model->analysis)->name));
    fact(s, "units",
         fs_text(model->force_unit ? fs_all_units(model).text : "as typed: one consistent system"));
    fact(s, "nodes", fs_number(model->node_count));
    count_if_any(s, "members", model->member_count);
    count_if_any(s, "springs", model->spring_count);
    count_if_any(s, "linked nodes", model->link_count);
    count_if_any(s, "elements", model->element_count);
    count_if_any(s, "load cases", model->case_count - combinations - sways);
    count_if_any(s, "combinations", combinations);
    fact(s, "unknowns", fs_number(s->solution->unknowns.count));
    fact(s, "half-bandwidth as numbered", fs_number(s->solution->half_bandwidth_before));
    fact(s, "half-bandwidth renumbered", fs_number(s->solution->half_bandwidth_after));
    fact(s, "solver", fs_text(s->solution->solver));
    fact(s, "digits left by round-off", fs_number(s->solution->digits));
}

static void list_sources(sheet *s)
{
    static const char *const names[] = {"sheet", "range", "read as"};
    const fs_model *model = s->model;
    if (model->source_count == 0)
        return;
    section(s, "What was read");
    headings(s, names, FS_COUNT(names));
    for (const fs_source *source = model->sources; source < model->sources + model->source_count; source++) {
        fs_page_put(s->page, s->row, 0, FS_STYLE_WORD, fs_text(source->sheet));
        fs_page_put(s->page, s->row, 1, FS_STYLE_WORD,
                    fs_text(source->range[0] ? source->range : "whole sheet"));
        fs_page_put(s->page, s->row++, 2, FS_STYLE_WORD, fs_text(source->table ? source->table : "not read"));
    }
}

static void describe_axes(sheet *s)
{
    const fs_model *model = s->model;
    if (model->space == FS_SPACE) {
        fs_page_print(s->page, s->row++, 0, FS_STYLE_PLAIN,
                      "The axes are right-handed%s. Rotations and moments follow the right-hand rule.",
                      model->y_is_up ? ", with y up" : "");
        return;
    }
    bool rises = model->space == FS_PLANE_XY;
    fs_page_print(s->page, s->row++, 0, FS_STYLE_PLAIN,
                  "x points right and %c %s. Rotations and moments are positive counter-clockwise.",
                  fs_axis_letter(model, rises ? FS_V : FS_W), rises ? "up" : "down");
}

static void describe_internal_forces(sheet *s)
{
    const fs_model *model = s->model;
    sentence(s, FS_STYLE_PLAIN, "A star marks a member's local axes; x* runs from its start to its end.");
    if (model->space == FS_SPACE) {
        sentence(s, FS_STYLE_PLAIN,
                 "Internal forces act on the cut face whose outward normal is +x*, so N is tension.");
        return;
    }
    bool rises = model->space == FS_PLANE_XY;
    fs_page_print(s->page, s->row++, 0, FS_STYLE_PLAIN,
                  "Internal forces: N is tension, M is sagging (tension on the %c%c* side), and V = dM/dx.",
                  rises ? '-' : '+', fs_axis_letter(model, rises ? FS_V : FS_W));
}

static void describe_signs(sheet *s)
{
    section(s, "Sign convention");
    describe_axes(s);
    sentence(s, FS_STYLE_PLAIN,
             "Reactions act on the structure and end forces on the member, both positive along the axes.");
    if (s->model->member_count > 0)
        describe_internal_forces(s);
    sentence(s, FS_STYLE_PLAIN,
             "An empty result is one that the model does not determine, such as the rotation of a hinge.");
}

static void list_governing(sheet *s, int set, const fs_governing values[FS_GOVERNING_VALUES])
{
    static const char *const names[] = {"", "value", "unit", "case", "where"};
    bool started = false;
    for (const fs_governing *g = values; g < values + FS_GOVERNING_VALUES; g++) {
        if (!g->label)
            continue;
        if (!started) {
            section(s, fs_governing_title(s->model, set).text);
            headings(s, names, FS_COUNT(names));
            started = true;
        }
        fs_value load_case = g->load_case < 0 ? fs_empty() : fs_id_value(s->model->cases[g->load_case].id);
        fs_page_put(s->page, s->row, 0, FS_STYLE_LABEL, fs_text(g->label));
        fs_page_put(s->page, s->row, 1, FS_STYLE_ENTRY, fs_number(fs_shown(s->model, g->measure, g->value)));
        fs_page_put(s->page, s->row, 2, FS_STYLE_WORD, fs_text(fs_unit_name(s->model, g->measure)));
        fs_page_put(s->page, s->row, 3, FS_STYLE_WORD, load_case);
        fs_page_put(s->page, s->row++, 4, FS_STYLE_WORD, fs_text(g->where));
        s->page->widths[WHERE] = fmax(s->page->widths[WHERE], fmin((double)strlen(g->where), WIDEST));
    }
}

/* What a reader of the governing values might take for granted. */
static void describe_results(sheet *s, const fs_governing_values *values)
{
    if (values->overall[FS_LARGEST_STRESS].label)
        sentence(s, FS_STYLE_REMARK,
                 "Stresses are elastic, N/A ± M/W, and utilisation is stress / fy. They are no code check.");
    if (values->overall[FS_LARGEST_BED_PULL].label)
        sentence(s, FS_STYLE_REMARK,
                 "A bed pulls as well as pushes. Where soil would let go instead, the pressure elsewhere is "
                 "larger.");
    if (s->solution->portions)
        sentence(
            s, FS_STYLE_REMARK,
            "These and the envelopes take the worst pattern of each patterned case. The other tables and the "
            "diagrams show it fully loaded.");
}

static void list_slack_members(sheet *s)
{
    enum { NAMED = 12 };
    section(s, "Slack members");
    for (int c = 0; c < s->model->case_count; c++) {
        const fs_response *response = &s->solution->responses[c];
        if (!response->is_stable)
            continue;
        char text[400] = "";
        fs_name_list names = {.text = text, .size = sizeof text, .most = NAMED};
        for (int m = 0; m < s->model->member_count; m++)
            if (response->slack[m])
                fs_name_list_add(&names, s->model->members[m].id);
        fact(s, s->model->cases[c].id, fs_text(names.count ? fs_name_list_finish(&names) : "none"));
    }
}

static void list_lifted_supports(sheet *s)
{
    section(s, "Lifted supports and slack springs");
    for (int c = 0; c < s->model->case_count; c++) {
        const fs_response *response = &s->solution->responses[c];
        if (!response->is_stable)
            continue;
        char names[440];
        fs_name_slack_supports(s->model, response->slack, names, sizeof names);
        fact(s, s->model->cases[c].id, fs_text(names[0] ? names : "none"));
    }
}

/* What formulas, nesting and generating came to. */
static void list_combinations(sheet *s)
{
    static const char *const names[] = {"combination", "set", "factors"};
    const fs_model *model = s->model;
    section(s, "Combinations");
    headings(s, names, FS_COUNT(names));
    for (const fs_case *c = model->cases; c < model->cases + model->case_count; c++) {
        if (!c->is_combination)
            continue;
        char sum[2048] = "";
        for (const fs_term *term = c->terms; term < c->terms + c->term_count; term++)
            fs_append(sum, sizeof sum, "%s%s × %s", term == c->terms ? "" : ", ",
                      fs_format_significant(term->factor, 6, 6).text, model->cases[term->load_case].id);
        fs_page_put(s->page, s->row, 0, FS_STYLE_WORD, fs_id_value(c->id));
        if (model->sets[c->set][0])
            fs_page_put(s->page, s->row, 1, FS_STYLE_WORD, fs_id_value(model->sets[c->set]));
        fs_page_put(s->page, s->row++, 2, FS_STYLE_PLAIN, fs_text(sum));
    }
}

static void part_of_reactions(sheet *s, const char *label, double value)
{
    if (value == 0)
        return;
    fs_page_put(s->page, s->row, 1, FS_STYLE_WORD, fs_text(label));
    fs_page_put(s->page, s->row++, 3, FS_STYLE_ENTRY, fs_number(value));
}

static fs_status balance_rows(sheet *s, const fs_forces *forces, const char *id)
{
    static const char *const forces_along[] = {"Fx", "Fy", "Fz"};
    fs_balance b;
    if (fs_find_balance(forces, &b) != FS_OK)
        return FS_NO_MEMORY;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (!FS_HAS(b.directions, d))
            continue;
        const char *name =
            d < FS_PHI_X ? forces_along[fs_named_direction(s->model, d)] : fs_reaction_name(s->model, d);
        fs_measure measure = d < FS_PHI_X ? FS_FORCE_VALUE : FS_MOMENT_VALUE;
        const char *unit = fs_unit_name(s->model, measure);
        double sums[3] = {b.loads[d], b.reactions[d], b.loads[d] + b.reactions[d]};
        if (!isfinite(sums[2]))
            return FS_OVERFLOW;
        fs_page_put(s->page, s->row, 0, FS_STYLE_WORD, fs_id_value(id));
        fs_page_print(s->page, s->row, 1, FS_STYLE_WORD, unit[0] ? "Σ%s [%s]" : "Σ%s%s", name, unit);
        for (int i = 0; i < 3; i++)
            fs_page_put(s->page, s->row, 2 + i, FS_STYLE_ENTRY,
                        fs_number(fs_shown(s->model, measure, fs_without_noise(sums[i], b.noise[d]))));
        bool balanced = fabs(sums[2]) <= b.noise[d];
        fs_page_put(s->page, s->row++, 5, balanced ? FS_STYLE_WORD : FS_STYLE_ALERT,
                    fs_text(balanced ? "balanced" : "not balanced"));
        part_of_reactions(s, "of which beds",
                          fs_shown(s->model, measure, fs_without_noise(b.of_beds[d], b.noise[d])));
        part_of_reactions(s, "of which links",
                          fs_shown(s->model, measure, fs_without_noise(b.of_links[d], b.noise[d])));
    }
    return FS_OK;
}

static fs_status list_equilibrium(sheet *s)
{
    static const char *const names[] = {"case", "sum", "loads", "reactions", "difference", "verdict"};
    section(s, "Equilibrium");
    sentence(s, FS_STYLE_REMARK,
             fs_analysis_of(s->model->analysis)->is_second_order
                 ? "Forces only: in second order the moments balance in the deflected position."
                 : "Moments are about the origin. Balanced means to nine digits, or to round-off.");
    headings(s, names, FS_COUNT(names));
    fs_forces forces = {0};
    fs_status status = FS_OK;
    for (int c = 0; c < s->model->case_count && status == FS_OK; c++) {
        if (!s->solution->responses[c].is_stable)
            continue;
        status = fs_forces_fill(&forces, s->solution, c);
        if (status == FS_OK)
            status = balance_rows(s, &forces, s->model->cases[c].id);
    }
    fs_forces_clear(&forces);
    return status;
}

static void set_widths(sheet *s)
{
    double *widths = s->page->widths;
    for (int i = 0; i < COLUMNS; i++)
        widths[i] = i == FIRST ? 28 : i == WHERE ? 24 : 13;
    for (int c = 0; c < s->model->case_count; c++) {
        double needed = fmin((double)strlen(s->model->cases[c].id), WIDEST);
        widths[FIRST] = fmax(widths[FIRST], needed);
        widths[CASE] = fmax(widths[CASE], needed);
    }
}

fs_status fs_summary_page(const fs_solution *solution, const fs_governing_values *values, const fs_log *log,
                          const char *advice, fs_page *page)
{
    const fs_model *model = solution->model;
    sheet s = {page, solution, model, 0};
    set_widths(&s);
    sentence(&s, FS_STYLE_TITLE, model->title[0] ? model->title : "Summary");
    sentence(&s, FS_STYLE_REMARK, "Solved by framesheet " FRAMESHEET_VERSION);

    section(&s, "Warnings");
    list_messages(&s, log, FS_WARNING);
    if (log->total[FS_WARNING] == 0)
        sentence(&s, FS_STYLE_PLAIN, "None.");
    for (int set = 0; set <= model->set_count; set++)
        list_governing(&s, set, values->of_set[set]);
    describe_results(&s, values);
    describe_model(&s);
    list_sources(&s);
    describe_signs(&s);
    section(&s, "Notes");
    list_messages(&s, log, FS_NOTE);
    sentence(&s, FS_STYLE_PLAIN, advice);

    if (model->set_count > 0)
        list_combinations(&s);
    if (fs_has_one_way_members(model))
        list_slack_members(&s);
    if (fs_has_one_way_supports(model))
        list_lifted_supports(&s);
    fs_status status = model->case_count > 0 ? list_equilibrium(&s) : FS_OK;
    s.row++;
    if (status == FS_OK)
        status = fs_summarise_mesh(solution, page, &s.row);
    return fs_page_finish(page) ? status : FS_NO_MEMORY;
}
