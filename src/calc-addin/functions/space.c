/* Members and supports in space, and sections. */
#include "element/hand/cantilever.h"
#include "element/spring.h"
#include "functions/member.h"
#include "functions/routines.h"

#include <float.h>

typedef struct {
    fs_axes axes;
    double length;
} placement;

/* The vector from `start` to the point that another argument gives. */
static bool read_offset(cell_call *call, const char *name, double offset[3])
{
    double start[3];
    if (!read_vector(call, "start", start, 3) || !read_vector(call, name, offset, 3))
        return false;
    for (int i = 0; i < 3; i++)
        offset[i] -= start[i];
    return true;
}

static bool read_placement(cell_call *call, placement *out)
{
    double along[3], side[3];
    if (!read_offset(call, "end", along))
        return false;
    out->length = fs_norm(along);
    if (out->length < FLT_MIN)
        return refuse(call, "start and end are the same point");
    bool by_point = given(call, "point");
    if (given(call, "roll") + given(call, "vector") + by_point > 1)
        return refuse(call, "give only one of roll, vector and point");
    if (!by_point && !given(call, "vector")) {
        out->axes = fs_rolled_axes(along, number(call, "roll"));
        return true;
    }
    if (!(by_point ? read_offset(call, "point", side) : read_vector(call, "vector", side, 3)))
        return false;
    return fs_axes_from_vectors(along, side, &out->axes) ||
           refuse(call, "%s lies along the member: it must lie to one side", by_point ? "point" : "vector");
}

static bool read_space_bar(cell_call *call, double length, fs_beam *beam)
{
    static const struct {
        int direction;
        const char *name;
    } properties[] = {{FS_PHI_X, "G"}, {FS_PHI_Y, "Iy"}, {FS_PHI_Z, "Iz"}, {FS_PHI_X, "J"}};
    if (!read_bar(call, FS_SPACE, length, beam))
        return false;
    for (int i = 0; i < FS_COUNT(properties); i++)
        if (fs_beam_needs(beam, properties[i].direction) &&
            !require(call, properties[i].name, "unless both ends are hinged"))
            return false;
    return true;
}

void space_stiffness(cell_call *call)
{
    placement place = {fs_global_axes(), number(call, "L")};
    fs_beam beam;
    if ((given(call, "start") && !read_placement(call, &place)) || !read_space_bar(call, place.length, &beam))
        return;
    fs_flexibility flexibility = fs_beam_flexibility(&beam);
    double k[12][12];
    fs_beam_stiffness(&beam, &flexibility, k);
    fs_matrix_to_global(&place.axes, k);
    give_member_matrix(call, FS_SPACE, k);
}

void space_rotation(cell_call *call)
{
    placement place;
    if (read_placement(call, &place))
        give_matrix(call, (const double *)&place.axes.R, 3, 3);
}

void space_transformation(cell_call *call)
{
    placement place;
    if (!read_placement(call, &place))
        return;
    double T[12][12];
    fs_transformation(&place.axes, T);
    give_member_matrix(call, FS_SPACE, T);
}

static void give_cantilever(cell_call *call,
                            void (*flexibility)(const fs_beam *, const fs_axes *, double[6][6]))
{
    placement place;
    fs_beam beam;
    if (!read_placement(call, &place) || !read_space_bar(call, place.length, &beam))
        return;
    double values[6][6];
    flexibility(&beam, &place.axes, values);
    give_matrix(call, (const double *)&values, 6, 6);
}

void cantilever_B(cell_call *call)
{
    give_cantilever(call, fs_cantilever_B);
}

void cantilever_C(cell_call *call)
{
    give_cantilever(call, fs_cantilever_C);
}

void transfer_matrix(cell_call *call)
{
    double span[3], T[6][6];
    if (!read_offset(call, "end", span))
        return;
    fs_transfer_matrix(span, T);
    give_matrix(call, (const double *)&T, 6, 6);
}

static bool read_springs(cell_call *call, double h[FS_DIRECTIONS], fs_axes *axes)
{
    double x[3], y[3];
    if (!read_vector(call, "springs", h, FS_DIRECTIONS) || !read_vector(call, "x_axis", x, 3) ||
        !read_vector(call, "y_vector", y, 3))
        return false;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (h[d] < 0)
            return refuse(call, "springs must not be negative");
    return fs_axes_from_vectors(x, y, axes) ||
           refuse(call, "x_axis and y_vector must not be zero or lie along one line");
}

void spring_stiffness(cell_call *call)
{
    double h[FS_DIRECTIONS], k[6][6];
    fs_axes axes;
    if (!read_springs(call, h, &axes))
        return;
    fs_skew_spring(&axes, h, k);
    give_matrix(call, (const double *)&k, 6, 6);
}

/* A dimension that the shape ignores is a sign that another shape was meant. */
static const char *unused_dimension(const fs_dimensions *d)
{
    bool round = fs_is_round(d->shape);
    bool solid = d->shape == FS_CIRCLE || d->shape == FS_RECTANGLE;
    if (round && d->width > 0 && d->width != d->depth)
        return "width";
    if (solid && d->tw > 0)
        return "tw";
    return (solid || round) && d->tf > 0 ? "tf" : NULL;
}

void section_properties(cell_call *call)
{
    int shape;
    if (!read_choice(call, "shape", FS_COL_SHAPE, &shape))
        return;
    fs_dimensions dimensions = {.shape = (fs_section_shape)shape,
                                .width = number(call, "width"),
                                .depth = number(call, "depth"),
                                .tw = number(call, "tw"),
                                .tf = number(call, "tf")};
    const char *culprit, *fault = fs_dimensions_fault(&dimensions, &culprit);
    if (fault) {
        refuse(call, "%s", fault);
    } else if (unused_dimension(&dimensions)) {
        refuse(call, "this shape has no %s: give 0, or another shape", unused_dimension(&dimensions));
    } else {
        fs_section s = fs_section_of(&dimensions);
        give_column(call, (double[]){s.A, s.Iy, s.Iz, s.J}, 4);
    }
}
