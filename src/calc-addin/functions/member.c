#include "functions/member.h"

#include "input/schema/schema.h"

static double either(const cell_call *call, const char *in_plane, const char *in_space)
{
    return number(call, given(call, in_plane) ? in_plane : in_space);
}

bool read_bar(cell_call *call, fs_space space, double length, fs_beam *beam)
{
    /* Shear stiffness comes as one product, so without a modulus any will do. */
    double G = number(call, "G") > 0 ? number(call, "G") : 1;
    *beam = (fs_beam){
        .length = length,
        .E = number(call, "E"),
        .G = G,
        .alpha = number(call, "alpha"),
        .section = {.A = number(call, "A"),
                    .Iy = either(call, "I", "Iy"),
                    .Iz = number(call, "Iz"),
                    .J = number(call, "J"),
                    .Asy = number(call, "GAsy") / G,
                    .Asz = either(call, "GAs", "GAsz") / G,
                    .hz = number(call, "h")},
        .directions = fs_space_directions(space),
    };
    int hinges = 0;
    if (given(call, "type") && !read_choice(call, "type", FS_COL_HINGE, &hinges))
        return false;
    fs_beam_hinge(beam, hinges & FS_HINGE_AT_START, hinges & FS_HINGE_AT_END);
    return true;
}

bool require(cell_call *call, const char *name, const char *purpose)
{
    if (given(call, name) && number(call, name) == 0)
        return refuse(call, "%s must be above zero %s", name, purpose);
    return true;
}

static int list_directions(fs_space space, int at[12])
{
    int count = fs_space_direction_list(space, at);
    for (int i = 0; i < count; i++)
        at[count + i] = FS_DIRECTIONS + at[i];
    return 2 * count;
}

void give_member_matrix(cell_call *call, fs_space space, double k[12][12])
{
    int at[12], size = list_directions(space, at);
    double values[12 * 12];
    for (int i = 0; i < size * size; i++)
        values[i] = k[at[i / size]][at[i % size]];
    give_matrix(call, values, size, size);
}

void give_member_vector(cell_call *call, fs_space space, const double R[12])
{
    int at[12], size = list_directions(space, at);
    double values[12];
    for (int i = 0; i < size; i++)
        values[i] = R[at[i]];
    give_column(call, values, size);
}
