/* Linear buckling: the factors λ on a case's first-order axial forces at which (K + λ K_G) φ = 0 has a
 * solution (Timoshenko and Gere, Theory of Elastic Stability). K_G is ∫ N w' w' dx over every member. */
#include "base/numeric.h"
#include "base/text.h"
#include "solve/analysis/buckling_state.h"
#include "solve/analysis/mode_shapes.h"

#define WELL_ABOVE_NOISE 100 /* round-off in the axial forces would buckle at some huge factor */

static bool has_both_inertias(const fs_model *model, int m)
{
    fs_section section = fs_beam_section_at(&model->members[m].beam, 0);
    bool about_y = model->space == FS_PLANE_XY || section.Iy > 0;
    bool about_z = model->space == FS_PLANE_XZ || section.Iz > 0;
    return about_y && about_z;
}

/* Sets each member's range of N, and whether anything is compressed. */
static fs_status find_axial_forces(fs_solver_run *run, const fs_forces *forces, fs_extremes *axial,
                                   bool *compressed)
{
    const fs_model *model = run->model;
    double noise = WELL_ABOVE_NOISE * forces->noise.force;
    fs_field field = {0};
    bool found = true;
    for (int m = 0; m < model->member_count && found; m++) {
        fs_loaded_beam member = fs_loaded_member(forces, m);
        if (FS_HAS(member.beam.idle, FS_U))
            continue;
        found = fs_axial_range(&member, &field, &axial[m]);
        axial[m].min = fs_without_noise(axial[m].min, noise);
        axial[m].max = fs_without_noise(axial[m].max, noise);
        *compressed |= axial[m].min < 0;
        run->straight_strut[m] |= axial[m].min < 0 && !has_both_inertias(model, m);
    }
    fs_field_clear(&field);
    return found ? FS_OK : FS_NO_MEMORY;
}

/* Sets the tensions of the springs, links and arms. True if any of them softens the structure. */
static bool find_tensions(const fs_forces *forces, double *tensions)
{
    const fs_model *model = forces->solution->model;
    for (int s = 0; s < model->spring_count; s++)
        tensions[fs_spring_axial(model, s)] = forces->spring[s][0];
    for (int l = 0; l < model->link_count; l++)
        tensions[fs_link_axial(model, l)] = forces->link_tension[l];
    for (int m = 0; m < model->member_count; m++)
        if (fs_is_eccentric(&model->members[m]))
            fs_arm_tensions(&model->members[m], forces->end[m], tensions + fs_arm_axial(model, m, 0));

    bool softens = false;
    for (int i = fs_spring_axial(model, 0); i < fs_axial_count(model); i++) {
        int s = i - fs_spring_axial(model, 0);
        tensions[i] = fs_without_noise(tensions[i], WELL_ABOVE_NOISE * forces->noise.force);
        softens |= (s < model->spring_count ? fs_spring_sway_stiffness(model, &model->springs[s], tensions[i])
                                            : tensions[i]) < 0;
    }
    return softens;
}

static fs_status find_modes(fs_mode_search *search)
{
    fs_status status;
    if (fs_has_one_way_members(search->run->model))
        status = fs_search_one_way_buckling(search);
    else
        status = fs_search_modes(search);
    return status == FS_OK ? fs_keep_modes(search) : status;
}

static void report(const fs_mode_search *search, bool compressed)
{
    const fs_case *load_case = &search->run->model->cases[search->load_case];
    char whose[160] = "";
    fs_append(whose, sizeof whose, "%s %s", fs_case_kind(load_case), load_case->id);
    if (search->pairs.count == 0 && !fs_members_have_modes(search))
        fs_warn_of_case(search->run, load_case->place, "%s has no buckling factor: %s", whose,
                        compressed ? "nothing that it compresses can sway" : "it compresses nothing");
    else
        fs_report_shortfall(search, whose);
}

fs_status fs_find_buckling_modes(fs_solver_run *run, int load_case)
{
    fs_forces forces = {0};
    fs_extremes *axial = NULL;
    double *tensions = NULL;
    bool compressed = false;
    fs_status status = fs_forces_fill(&forces, run->solution, load_case);
    if (status == FS_OK && (!FS_NEW(&forces.arena, axial, run->model->member_count) ||
                            !FS_NEW(&forces.arena, tensions, fs_axial_count(run->model))))
        status = FS_NO_MEMORY;
    if (status == FS_OK) {
        compressed = find_tensions(&forces, tensions);
        status = find_axial_forces(run, &forces, axial, &compressed);
    }

    fs_mode_search search = {.run = run,
                             .kind = FS_BUCKLING_MODE,
                             .load_case = load_case,
                             .forces = &forces,
                             .tensions = tensions,
                             .axial = axial};
    if (status == FS_OK && compressed)
        status = find_modes(&search);
    if (status == FS_OK)
        report(&search, compressed);
    fs_arena_clear(&search.pencil.arena);
    fs_forces_clear(&forces);
    return status;
}
