/* Members in the textbook's x-z plane. */
#include "functions/member.h"
#include "functions/routines.h"

#include <math.h>

/* The share of the length by which rounding may put a position off the member. */
static const double ROUNDING = 1e-9;
static const char UNLESS_TRUSS[] = "unless both ends are hinged";

static bool read_plane_bar(cell_call *call, fs_beam *beam)
{
    return read_bar(call, FS_PLANE_XZ, number(call, "L"), beam);
}

static fs_axes read_axes(const cell_call *call)
{
    double c, s;
    fs_cos_sin(number(call, "gamma"), &c, &s);
    return fs_plane_axes(FS_PLANE_XZ, c, s);
}

static bool read_position(cell_call *call, const char *name, double otherwise, double *x)
{
    double length = number(call, "L");
    *x = given(call, name) ? number(call, name) : otherwise;
    if (*x < -ROUNDING * length || *x > (1 + ROUNDING) * length)
        return refuse(call, "%s must be between 0 and L, which is %g", name, length);
    *x = fmin(fmax(*x, 0), length);
    return true;
}

static bool read_line_load(cell_call *call, fs_beam_load *load)
{
    bool uniform = given(call, "q");
    *load = (fs_beam_load){
        .kind = FS_LINE,
        .q = {[FS_U] = number(call, uniform ? "n" : "na"), [FS_W] = number(call, uniform ? "q" : "qa")},
        .q2 = {[FS_U] = number(call, uniform ? "n" : "nb"), [FS_W] = number(call, uniform ? "q" : "qb")},
    };
    if (!read_position(call, "from", 0, &load->from) ||
        !read_position(call, "to", number(call, "L"), &load->to))
        return false;
    return load->from < load->to || refuse(call, "from must be less than to");
}

/* The kind of load follows from the arguments that the function takes. */
static bool read_load(cell_call *call, fs_beam_load *load)
{
    if (given(call, "dT0")) {
        *load = (fs_beam_load){.kind = FS_HEAT,
                               .q = {[FS_U] = number(call, "dT0"), [FS_W] = number(call, "dT1")}};
        return true;
    }
    if (!given(call, "a"))
        return read_line_load(call, load);
    *load = (fs_beam_load){
        .kind = FS_POINT,
        .q = {[FS_U] = number(call, "Fx"), [FS_W] = number(call, "Fz"), [FS_PHI_Y] = number(call, "M")},
    };
    return read_position(call, "a", 0, &load->from);
}

static bool read_flexibility(cell_call *call, const fs_beam *beam, fs_flexibility *f)
{
    double alpha_ab = number(call, "alpha_ab"), alpha_ba = number(call, "alpha_ba");
    double beta = number(call, "beta");
    *f =
        (fs_flexibility){.delta1 = number(call, "delta1"), .bending[FS_ABOUT_Y] = {alpha_ab, alpha_ba, beta}};
    bool rigid_a = !beam->released[0], rigid_b = !beam->released[1];
    if ((rigid_a && !require(call, "alpha_ab", "unless the start is hinged")) ||
        (rigid_b && !require(call, "alpha_ba", "unless the end is hinged")))
        return false;
    if (rigid_a && rigid_b && alpha_ab * alpha_ba <= beta * beta)
        return refuse(call, "no member has these flexibilities: alpha_ab times alpha_ba must exceed beta²");
    return true;
}

static bool read_haunch(cell_call *call, fs_profile *profile, fs_beam *beam)
{
    static const char *const lengths[] = {"haunch_start", "haunch_end"};
    static const char *const depths[] = {"depth_start", "depth_end"};
    double width = number(call, "width"), depth = number(call, "depth");
    *profile = (fs_profile){
        .start = {.shape = FS_RECTANGLE, .width = width, .depth = depth}, .width2 = width, .depth2 = depth};
    if (!read_plane_bar(call, beam))
        return false;
    beam->profile = profile;
    for (int end = 0; end < 2; end++) {
        if (!read_position(call, lengths[end], 0, &profile->haunch[end]))
            return false;
        double end_depth = profile->haunch_depth[end] = number(call, depths[end]);
        if (profile->haunch[end] > 0 ? end_depth == 0 : end_depth != 0 && end_depth != depth)
            return refuse(call, "give both %s and %s, or 0 for both", lengths[end], depths[end]);
    }
    if (profile->haunch[0] + profile->haunch[1] > (1 + ROUNDING) * beam->length)
        return refuse(call, "the haunches overlap: together they must be no longer than L");
    return true;
}

void axial_stiffness(cell_call *call)
{
    fs_beam beam;
    if (!read_plane_bar(call, &beam))
        return;
    fs_beam_hinge(&beam, true, true);
    fs_flexibility flexibility = fs_beam_flexibility(&beam);
    double k[12][12];
    fs_beam_stiffness(&beam, &flexibility, k);
    give_matrix(call, (double[]){k[0][0], k[0][6], k[6][0], k[6][6]}, 2, 2);
}

static void give_stiffness(cell_call *call, const fs_beam *beam, const fs_flexibility *flexibility)
{
    double k[12][12];
    fs_beam_stiffness(beam, flexibility, k);
    if (given(call, "gamma")) {
        fs_axes axes = read_axes(call);
        fs_matrix_to_global(&axes, k);
    }
    give_member_matrix(call, FS_PLANE_XZ, k);
}

void plane_stiffness(cell_call *call)
{
    fs_beam beam;
    if (!read_plane_bar(call, &beam) || (fs_beam_needs(&beam, FS_PHI_Y) && !require(call, "I", UNLESS_TRUSS)))
        return;
    fs_flexibility flexibility = fs_beam_flexibility(&beam);
    give_stiffness(call, &beam, &flexibility);
}

void stiffness_from_flexibility(cell_call *call)
{
    fs_beam beam;
    fs_flexibility flexibility;
    if (read_plane_bar(call, &beam) && read_flexibility(call, &beam, &flexibility))
        give_stiffness(call, &beam, &flexibility);
}

void plane_transformation(cell_call *call)
{
    fs_axes axes = read_axes(call);
    double T[12][12];
    fs_transformation(&axes, T);
    give_member_matrix(call, FS_PLANE_XZ, T);
}

void primary_forces(cell_call *call)
{
    fs_beam beam;
    fs_beam_load load;
    if (!read_plane_bar(call, &beam) || !read_load(call, &load))
        return;
    if (load.kind != FS_HEAT) /* the section cancels out */
        beam.E = beam.section.A = beam.section.Iy = 1;
    else if (!fs_beam_needs(&beam, FS_PHI_Y) || load.q[FS_W] == 0)
        beam.section.Iy = 1; /* nothing resists bending, or nothing causes it */
    else if (!require(call, "I", UNLESS_TRUSS) || !require(call, "h", "unless dT1 is zero"))
        return;
    fs_flexibility flexibility = fs_beam_flexibility(&beam);
    double R[12];
    fs_beam_primary(&beam, &flexibility, &load, 1, R);
    give_member_vector(call, FS_PLANE_XZ, R);
}

void primary_from_flexibility(cell_call *call)
{
    fs_beam beam;
    fs_flexibility flexibility;
    if (!read_plane_bar(call, &beam) || !read_flexibility(call, &beam, &flexibility))
        return;
    fs_load_terms terms = {
        .R0 = {[FS_U] = -number(call, "R"),
               [FS_W] = number(call, "Z_ab0"),
               [FS_DIRECTIONS + FS_W] = number(call, "Z_ba0")},
        .delta0 = number(call, "delta0"),
        .theta0[FS_ABOUT_Y] = {-number(call, "phi_ab"), number(call, "phi_ba")},
    };
    double R[12];
    fs_beam_primary_from_terms(&beam, &flexibility, &terms, R);
    give_member_vector(call, FS_PLANE_XZ, R);
}

void haunch_flexibility(cell_call *call)
{
    fs_profile profile;
    fs_beam beam;
    if (!read_haunch(call, &profile, &beam))
        return;
    fs_flexibility f = fs_beam_flexibility(&beam);
    double values[] = {f.delta1, f.bending[FS_ABOUT_Y].alpha_ab, f.bending[FS_ABOUT_Y].alpha_ba,
                       f.bending[FS_ABOUT_Y].beta};
    give_column(call, values, FS_COUNT(values));
}

void haunch_load_terms(cell_call *call)
{
    fs_profile profile;
    fs_beam beam;
    fs_beam_load load;
    if (!read_haunch(call, &profile, &beam) || !read_load(call, &load))
        return;
    fs_load_terms t = {0};
    fs_beam_add_load(&beam, &load, &t);
    const double *theta = t.theta0[FS_ABOUT_Y];
    double values[] = {t.delta0, -theta[0], theta[1], -t.R0[FS_U], t.R0[FS_W], t.R0[FS_DIRECTIONS + FS_W]};
    give_column(call, values, FS_COUNT(values));
}
