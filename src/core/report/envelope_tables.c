/* Envelope, Reaction envelope and Force envelope. Each set of combinations has its own rows. */
#include "base/numeric.h"
#include "report/quantity.h"
#include "report/writers.h"
#include "solve/recover/envelopes.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_BOUNDS = 1 << 19 }; /* 40 MB: Force envelope takes its members in batches that need no more */

static void end_header(fs_rows *rows)
{
    if (rows->model->set_count > 0)
        fs_rows_column(rows, "set", FS_LABEL);
    fs_rows_end_header(rows);
}

static void end_row(fs_rows *rows, int set)
{
    if (rows->model->set_count > 0)
        fs_rows_put_if(rows, rows->model->sets[set][0], fs_id_value(rows->model->sets[set]));
    fs_rows_end_row(rows);
}

static bool want_set(const fs_rows *rows, int set)
{
    return rows->status == FS_OK && (rows->selection.set < 0 || rows->selection.set == set);
}

static fs_item_range wanted_items(const fs_rows *rows, int count)
{
    int item = rows->selection.item;
    if (rows->model->case_count == 0)
        return (fs_item_range){0, 0};
    return item < 0 ? (fs_item_range){0, count} : (fs_item_range){item, item + 1};
}

/* NULL, and the table has failed, when out of memory. */
static fs_bounds *new_bounds(fs_rows *rows, size_t count)
{
    fs_bounds *bounds = calloc(count + 1, sizeof *bounds);
    if (!bounds)
        fs_rows_fail(rows, FS_NO_MEMORY);
    return bounds;
}

/* The least or the greatest of the quantity as it is shown, which may have the other sign. */
static fs_bound bound_of(const fs_bounds *bounds, const fs_quantity *quantity, int which)
{
    fs_bound bound = bounds->of[quantity->sign < 0 ? !which : which];
    bound.value = quantity->sign * fs_without_noise(bound.value, bounds->noise) + 0.0; /* -0 + 0 is 0 */
    return bound;
}

static void start_bounds_header(fs_rows *rows, const char *item, bool with_places)
{
    static const char *const names[2][3] = {{"min", "min case", "min at"}, {"max", "max case", "max at"}};
    fs_rows_column(rows, item, FS_LABEL);
    fs_rows_column(rows, "quantity", FS_LABEL);
    for (int which = FS_LEAST; which <= FS_GREATEST; which++) {
        fs_rows_column(rows, names[which][0], FS_MIXED);
        fs_rows_column(rows, names[which][1], FS_LABEL);
        if (with_places)
            fs_rows_column(rows, names[which][2], FS_POSITION);
    }
    fs_rows_unit_column(rows);
}

static void put_bounds(fs_rows *rows, const char *id, const fs_quantity *quantity, const fs_bounds *bounds,
                       bool with_places)
{
    bool known = !bounds->is_unknown;
    fs_rows_put_id(rows, id);
    fs_rows_put(rows, fs_text(quantity->name));
    for (int which = FS_LEAST; which <= FS_GREATEST; which++) {
        fs_bound bound = bound_of(bounds, quantity, which);
        fs_rows_put_if(rows, known, fs_number(fs_shown(rows->model, quantity->measure, bound.value)));
        fs_rows_put_if(rows, known, fs_id_value(rows->model->cases[bound.load_case].id));
        if (with_places)
            fs_rows_put_if(rows, known, fs_number(bound.at));
    }
    fs_rows_put_unit(rows, quantity->measure);
}

fs_status fs_write_envelope(fs_rows *rows)
{
    const fs_model *model = rows->model;
    start_bounds_header(rows, "member", true);
    end_header(rows);
    int sets = fs_set_count(model);
    fs_item_range members = wanted_items(rows, model->member_count);
    fs_bounds *all = new_bounds(rows, (size_t)(members.end - members.first) * sets * FS_QUANTITIES);
    if (all && rows->status == FS_OK)
        rows->status = fs_bound_members(rows->solution, members, all);
    for (int set = 0; all && set < sets; set++)
        for (int m = members.first; m < members.end && want_set(rows, set); m++) {
            const fs_bounds *own = &all[((size_t)(m - members.first) * sets + set) * FS_QUANTITIES];
            fs_quantity quantities[FS_MOST_QUANTITIES];
            int count = fs_member_quantities(model, m, quantities);
            for (const fs_quantity *quantity = quantities; quantity < quantities + count; quantity++) {
                put_bounds(rows, model->members[m].id, quantity, &own[quantity->index], true);
                end_row(rows, set);
            }
        }
    free(all);
    return rows->status;
}

fs_status fs_write_reaction_envelope(fs_rows *rows)
{
    const fs_model *model = rows->model;
    start_bounds_header(rows, "node", false);
    end_header(rows);
    int directions[FS_DIRECTIONS], count = fs_space_direction_list(model->space, directions);
    int sets = fs_set_count(model);
    fs_item_range nodes = wanted_items(rows, model->node_count);
    fs_bounds *all = new_bounds(rows, (size_t)(nodes.end - nodes.first) * sets * FS_DIRECTIONS);
    if (all && rows->status == FS_OK)
        rows->status = fs_bound_reactions(rows->solution, nodes, all);
    for (int set = 0; all && set < sets; set++)
        for (int n = nodes.first; n < nodes.end && want_set(rows, set); n++) {
            const fs_bounds *own = &all[((size_t)(n - nodes.first) * sets + set) * FS_DIRECTIONS];
            for (int i = 0; i < count && fs_node_is_supported(&model->nodes[n]); i++) {
                int d = directions[i];
                fs_quantity reaction = {fs_reaction_name(model, d), d, 1,
                                        d < FS_PHI_X ? FS_FORCE_VALUE : FS_MOMENT_VALUE};
                put_bounds(rows, model->nodes[n].id, &reaction, &own[d], false);
                end_row(rows, set);
            }
        }
    free(all);
    return rows->status;
}

/* "N min" for N: a heading's name must outlive its table. */
static const char *bound_name(const char *force, int which)
{
    static const char *const names[][2] = {{"N min", "N max"},   {"V min", "V max"},   {"M min", "M max"},
                                           {"Vy min", "Vy max"}, {"Vz min", "Vz max"}, {"T min", "T max"},
                                           {"My min", "My max"}, {"Mz min", "Mz max"}};
    size_t length = strlen(force);
    for (int i = 0; i < FS_COUNT(names); i++)
        if (strncmp(names[i][0], force, length) == 0 && names[i][0][length] == ' ')
            return names[i][which];
    return force;
}

static void put_sections(fs_rows *rows, fs_item_range members, const fs_bounds *all)
{
    const fs_model *model = rows->model;
    fs_quantity forces[FS_QUANTITIES];
    int count = fs_quantities(model, forces) / 2, sets = fs_set_count(model);
    int sections = fs_section_count(model, rows->selection.position);
    for (int m = members.first; m < members.end; m++)
        for (int set = 0; set < sets; set++)
            for (int section = 0; section < sections && want_set(rows, set); section++) {
                size_t row = ((size_t)(m - members.first) * sections + section) * sets + set;
                fs_rows_put_id(rows, model->members[m].id);
                fs_rows_put(rows,
                            fs_number(fs_section_position(model, m, rows->selection.position, section)));
                for (const fs_quantity *force = forces; force < forces + count; force++)
                    for (int which = FS_LEAST; which <= FS_GREATEST; which++)
                        fs_rows_put(
                            rows,
                            fs_number(
                                bound_of(&all[row * FS_DIRECTIONS + force->index], force, which).value));
                end_row(rows, set);
            }
}

/* Its rows go member by member, and within a member set by set. */
fs_status fs_write_force_envelope(fs_rows *rows)
{
    const fs_model *model = rows->model;
    fs_quantity forces[FS_QUANTITIES];
    int count = fs_quantities(model, forces) / 2;
    fs_rows_column(rows, "member", FS_LABEL);
    fs_rows_column(rows, "position", FS_POSITION);
    for (const fs_quantity *force = forces; force < forces + count; force++)
        for (int which = FS_LEAST; which <= FS_GREATEST; which++)
            fs_rows_column(rows, bound_name(force->name, which), force->measure);
    end_header(rows);

    double position = rows->selection.position;
    size_t per_member = (size_t)fs_section_count(model, position) * fs_set_count(model) * FS_DIRECTIONS;
    int at_once = (int)(MOST_BOUNDS / per_member) + 1;
    fs_item_range wanted = wanted_items(rows, model->member_count);
    for (int first = wanted.first; first < wanted.end && rows->status == FS_OK; first += at_once) {
        fs_item_range members = {first, wanted.end - first > at_once ? first + at_once : wanted.end};
        fs_bounds *all = new_bounds(rows, (size_t)(members.end - first) * per_member);
        if (!all)
            break;
        rows->status = fs_bound_sections(rows->solution, members, position, all);
        put_sections(rows, members, all);
        free(all);
    }
    return rows->status;
}
