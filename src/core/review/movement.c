#include "review/movement.h"

#include "base/text.h"
#include "model/doubt.h"
#include "report/quantity.h"
#include "solve/system/loading.h"

#include <math.h>
#include <stdlib.h>

static const double LARGE = 0.1; /* of the structure's size */
/* A member with a sliding end sags up to 3 times l (|θa| + |θb|) of the simple beam. */
static const double SAG_MARGIN = 4;

/* More than a member's own loads can move any point of it, with its nodes held. */
static double sag_bound(const fs_beam *beam, const fs_beam_load *loads, int count)
{
    double bound = 0;
    for (int i = 0; i < count; i++) {
        fs_load_terms terms = {0};
        fs_beam_add_load(beam, &loads[i], &terms);
        double turn = 0;
        for (int plane = 0; plane < 2; plane++)
            turn += fabs(terms.theta0[plane][0]) + fabs(terms.theta0[plane][1]);
        bound += SAG_MARGIN * (beam->length * turn + fabs(terms.delta0));
    }
    return bound;
}

/* By plain case, the largest of the members' bounds. */
static fs_status find_sags(const fs_model *model, double *sags)
{
    fs_loading loading = {0};
    fs_status status = FS_OK;
    for (int c = 0; c < model->case_count && model->member_count > 0 && status == FS_OK; c++) {
        if (model->cases[c].is_combination)
            continue;
        status = fs_loading_fill(&loading, model, c);
        for (int m = 0; m < model->member_count && status == FS_OK; m++) {
            int count;
            const fs_beam_load *loads = fs_member_loads(&loading, m, &count);
            sags[c] = fmax(sags[c], sag_bound(&model->members[m].beam, loads, count));
        }
    }
    fs_loading_clear(&loading);
    return status;
}

/* Between its nodes, an unloaded member moves less than twice as far as they do, plus l φ. */
static double movement_bound(const fs_solution *solution, int load_case, const double *sags, double longest)
{
    const fs_model *model = solution->model;
    double bound = 0;
    for (int n = 0; n < model->node_count; n++) {
        const double *r = solution->responses[load_case].displacement[n];
        bound = fmax(bound, 2 * fs_norm(r) + longest * fs_norm(r + FS_PHI_X));
    }
    const fs_case *whole = &model->cases[load_case];
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++)
        bound += fabs(term->factor) * sags[term->load_case];
    return bound;
}

fs_status fs_may_move_far(const fs_solution *solution, bool *may)
{
    const fs_model *model = solution->model;
    *may = false;
    /* Springs alone have no size: their nodes may stand anywhere. */
    if (model->member_count + model->element_count == 0 || model->case_count == 0 ||
        FS_HAS(model->silenced, FS_DOUBT_DISPLACEMENTS))
        return FS_OK;
    *may = fs_analysis_of(model->analysis)->is_second_order; /* compression magnifies a sag without bound */
    if (*may)
        return FS_OK;
    double *sags = calloc((size_t)model->case_count, sizeof *sags);
    fs_status status = sags ? find_sags(model, sags) : FS_NO_MEMORY;
    double longest = 0, limit = LARGE * fs_model_size(model);
    for (int m = 0; m < model->member_count; m++)
        longest = fmax(longest, model->members[m].beam.length);
    for (int c = 0; c < model->case_count && status == FS_OK && !*may; c++)
        if (fs_case_governs(model, c) && solution->responses[c].is_stable)
            *may = movement_bound(solution, c, sags, longest) > limit;
    free(sags);
    return status;
}

/* A hand calculation takes EI as 1, 2 or so, and has its displacements in multiples of 1/EI. */
static bool has_relative_stiffnesses(const fs_model *model)
{
    const double largest_unit = 10;
    double least = INFINITY;
    for (int m = 0; m < model->member_count; m++) {
        const fs_section *section = &model->members[m].beam.section;
        double EI = fmax(section->Iy, section->Iz), own = EI > 0 ? EI : section->A;
        if (!model->members[m].lacks_E)
            return false;
        least = own > 0 ? fmin(least, own) : least;
    }
    return least <= largest_unit && model->element_count == 0 && !fs_has_springs_or_beds(model) &&
           !fs_analysis_of(model->analysis)->is_second_order;
}

void fs_review_movement(const fs_model *model, const fs_governing *largest, fs_log *log)
{
    double size = fs_model_size(model);
    if (!(largest->value > LARGE * size))
        return;
    if (fs_analysis_of(model->analysis)->buckles) { /* its loads may be of any size */
        fs_note(log, FS_NOWHERE,
                "the displacements under the loads as typed exceed a tenth of the structure's size; the "
                "buckling factors do not depend on them");
        return;
    }
    if (has_relative_stiffnesses(model)) {
        fs_note(log, FS_NOWHERE,
                "the stiffnesses look like relative ones, so the displacements are large; divide them by the "
                "true stiffness for which 1 stands");
        return;
    }
    const fs_case *load_case = &model->cases[largest->load_case];
    const char *unit = fs_unit_name(model, FS_TRANSLATION), *space = unit[0] ? " " : "";
    double moved = fs_shown(model, FS_TRANSLATION, largest->value);
    fs_warn_of_doubt(log, model->silenced, FS_DOUBT_DISPLACEMENTS, largest->place,
                     "the displacements exceed a tenth of the structure's size, but the theory assumes small "
                     "ones: %s moves %s%s%s in %s %s; check the units of E, the coordinates, the sections "
                     "and the loads, and "
                     "look for a missing support",
                     largest->where, fs_format_rounded(moved).text, space, unit, fs_case_kind(load_case),
                     load_case->id);
}
