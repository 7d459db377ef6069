#include "functions/table.h"

#include "functions/routines.h"

/* clang-format off */
#define MODULUS {"E", POSITIVE, REQUIRED, "Young's modulus"}
#define AREA {"A", POSITIVE, REQUIRED, "The section's area"}
#define INERTIA {"I", NOT_NEGATIVE, REQUIRED, "Second moment of area; may be 0 for K-K"}
#define LENGTH {"L", POSITIVE, REQUIRED, "The member's length"}
#define GAMMA {"gamma", NUMBER, REQUIRED, "Degrees from x to the member, clockwise (toward z, which points down)"}
#define TYPE {"type", WORD, OPTIONAL, "Hinges: V-V or none (default), K-V or start, V-K or end, K-K or both"}
#define SHEAR {"GAs", POSITIVE, OPTIONAL, "Shear modulus times shear area; default: no shear deformation"}

#define FORCE \
    {"Fx", NUMBER, REQUIRED, "Force along x*"}, \
    {"Fz", NUMBER, REQUIRED, "Force along z*"}
#define MOMENT {"M", NUMBER, REQUIRED, "Moment, counter-clockwise"}
#define POSITION {"a", NUMBER, REQUIRED, "The load's distance from the start"}
#define STRETCH \
    {"from", NUMBER, OPTIONAL, "Where the load begins; default 0"}, \
    {"to", POSITIVE, OPTIONAL, "Where the load ends; default L"}
#define ACROSS \
    {"qa", NUMBER, REQUIRED, "Load per length along z*, where it begins"}, \
    {"qb", NUMBER, REQUIRED, "Load per length along z*, where it ends"}
#define ALONG \
    {"na", NUMBER, OPTIONAL, "Load per length along x*, where it begins; default 0"}, \
    {"nb", NUMBER, OPTIONAL, "Load per length along x*, where it ends; default 0"}
#define HEAT \
    {"alpha", NOT_ZERO, REQUIRED, "Coefficient of thermal expansion"}, \
    {"dT0", NUMBER, REQUIRED, "Uniform warming"}, \
    {"dT1", NUMBER, REQUIRED, "Warming of the +z* face minus that of the other face"}

#define FLEXIBILITY \
    {"delta1", POSITIVE, REQUIRED, "Elongation under a unit axial force: L/EA if prismatic"}, \
    {"alpha_ab", NOT_NEGATIVE, REQUIRED, "The simple beam's rotation at a under a unit moment there: L/3EI"}, \
    {"alpha_ba", NOT_NEGATIVE, REQUIRED, "The same at b"}, \
    {"beta", NUMBER, REQUIRED, "Its rotation at one end under a unit moment at the other: L/6EI"}
#define HAUNCH \
    MODULUS, \
    {"width", POSITIVE, REQUIRED, "The rectangle's width"}, \
    {"depth", POSITIVE, REQUIRED, "Its depth between the haunches"}, \
    LENGTH, \
    {"haunch_start", NOT_NEGATIVE, REQUIRED, "Length of the haunch at the start: 0 for none, L for a taper"}, \
    {"depth_start", NOT_NEGATIVE, REQUIRED, "Depth at the start; 0 without a haunch"}, \
    {"haunch_end", NOT_NEGATIVE, REQUIRED, "Length of the haunch at the end"}, \
    {"depth_end", NOT_NEGATIVE, REQUIRED, "Depth at the end; 0 without a haunch"}
#define LOAD_TERMS " on a haunched member: delta0, phi_ab, phi_ba, R, Z_ab0, Z_ba0 for FEF_FROM_FLEX (6x1)."

#define SPACE_SECTION \
    MODULUS, \
    {"G", NOT_NEGATIVE, REQUIRED, "Shear modulus; may be 0 for K-K"}, \
    AREA, \
    {"Iy", NOT_NEGATIVE, REQUIRED, "Second moment of area about y*; may be 0 for K-K"}, \
    {"Iz", NOT_NEGATIVE, REQUIRED, "Second moment of area about z*; may be 0 for K-K"}, \
    {"J", NOT_NEGATIVE, REQUIRED, "Torsion constant; may be 0 for K-K"}
#define SPACE_SHEAR \
    {"GAsy", POSITIVE, OPTIONAL, "G times the shear area along y*; default: no shear deformation"}, \
    {"GAsz", POSITIVE, OPTIONAL, "The same along z*"}
#define ENDS \
    {"start", ARRAY, REQUIRED, "x, y, z of the start"}, \
    {"end", ARRAY, REQUIRED, "x, y, z of the end"}
#define ORIENTATION \
    {"roll", NOT_ZERO, OPTIONAL, "Degrees about x*, y* turning toward z*; without any, y* is level"}, \
    {"vector", ARRAY, OPTIONAL, "Instead of roll: a vector in the x*y* plane, on the +y* side"}, \
    {"point", ARRAY, OPTIONAL, "Instead of roll: x, y, z of a point on that side of that plane"}

#define POISSON {"nu", NUMBER, REQUIRED, "Poisson's ratio"}
#define ELEMENT \
    {"type", WORD, REQUIRED, "T3, T6, Q4, Q8, TET4, TET10, HEX8 or HEX20"}, \
    {"coordinates", ARRAY, REQUIRED, "A row for each node, in VTK's order: x, y and, for a solid, z"}
#define DISPLACEMENTS \
    {"displacements", ARRAY, REQUIRED, "A row for each node, or one column that runs node by node"}
#define STATE {"state", WORD, OPTIONAL, "For a plane element: plane stress, plane strain or axisymmetric"}
#define AT_NODE {"node", POSITIVE, OPTIONAL, "Which of the element's nodes, from 1; default: the centroid"}

#define MODEL \
    {"nodes", RANGE, REQUIRED, "The Nodes table with its header; blank rows and whole columns are fine"}, \
    {"members", RANGE, REQUIRED, "The Members or Elements table with its header"}, \
    {"loads", RANGE, REQUIRED, "The Loads table with its header; left empty in a modal analysis"}
#define ONE_CASE {"case", LABEL, OPTIONAL, "A case or combination, or for an envelope a set; default: the only case, or else case 1"}
#define FURTHER_TABLES \
    {"more tables", MORE_TABLES, OPTIONAL, "Materials, Settings or another table, known by its header"}

const cell_function cell_functions[] = {
    {"FRAME_SOLVE", frame_solve, "Whole models",
     "Solves a model and gives a result table with its header. Add &\"\" to its texts to compare them.",
     {MODEL,
      {"table", WORD, OPTIONAL, "Displacements (default), Reactions, End forces, Internal forces and so on"},
      {"case", LABEL, OPTIONAL, "A case, combination or set; default: all"},
      FURTHER_TABLES}},
    {"FRAME_VALUE", frame_value, NULL,
     "Solves a model and gives one cell of a result table.",
     {MODEL,
      {"table", WORD, REQUIRED, "Displacements, Reactions, End forces, Internal forces and so on"},
      {"id", LABEL, REQUIRED, "The node, member, spring, element, mode or influence line"},
      {"column", WORD, REQUIRED, "The column's name without its unit, such as w, Rz or M"},
      ONE_CASE,
      {"position", LABEL, OPTIONAL, "Which of the id's rows: a distance, start or end, a quantity or a mode"},
      FURTHER_TABLES}},
    {"FRAME_STEP", frame_step, NULL,
     "Solves a model and gives one step of its hand calculation.",
     {MODEL,
      {"step", WORD, REQUIRED, "local stiffness, system stiffness, load, displacement and so on"},
      {"of", LABEL, OPTIONAL, "The member or node; none for a step of the whole system"},
      ONE_CASE,
      FURTHER_TABLES}},
    {"FRAME_STATUS", frame_status, NULL,
     "Solves a model and gives OK, or its errors and warnings in words.",
     {MODEL, FURTHER_TABLES}},

    {"STIFF_AXIAL", axial_stiffness, "Plane members",
     "The stiffness matrix of an axial bar (2x2).",
     {MODULUS, AREA, LENGTH}},
    {"STIFF_LOCAL", plane_stiffness, NULL,
     "The local stiffness matrix k* of a plane member (6x6).",
     {MODULUS, AREA, INERTIA, LENGTH, TYPE, SHEAR}},
    {"STIFF_GLOBAL", plane_stiffness, NULL,
     "The global stiffness matrix k of a plane member (6x6).",
     {MODULUS, AREA, INERTIA, LENGTH, GAMMA, TYPE, SHEAR}},
    {"FRAME_TRANSFORM", plane_transformation, NULL,
     "The transformation matrix T of a plane member, with r* = T r (6x6).",
     {GAMMA}},
    {"FEF_POINT", primary_forces, NULL,
     "The local primary end forces under a point force (6x1).",
     {FORCE, POSITION, LENGTH, TYPE}},
    {"FEF_MOMENT", primary_forces, NULL,
     "The local primary end forces under a point moment (6x1).",
     {MOMENT, POSITION, LENGTH, TYPE}},
    {"FEF_UNIFORM", primary_forces, NULL,
     "The local primary end forces under a uniform load (6x1).",
     {{"n", NUMBER, REQUIRED, "Load per length along x*"},
      {"q", NUMBER, REQUIRED, "Load per length along z*"},
      LENGTH, TYPE, STRETCH}},
    {"FEF_TRAPEZOID", primary_forces, NULL,
     "The local primary end forces under a trapezoid load (6x1).",
     {ACROSS, LENGTH, TYPE, STRETCH, ALONG}},
    {"FEF_THERMAL", primary_forces, NULL,
     "The local primary end forces under a change of temperature (6x1).",
     {MODULUS, AREA, INERTIA,
      {"h", NOT_NEGATIVE, REQUIRED, "The section's depth; may be 0 if dT1 is"},
      HEAT, LENGTH, TYPE}},

    {"FRAME_ASSEMBLE", assemble, "Assembling and checking",
     "Adds members' matrices (giving n x n) or vectors (n x 1) by their code numbers.",
     {{"n", POSITIVE, REQUIRED, "The number of unknowns"},
      {"k1", ARRAY, REQUIRED, "A member's global matrix or vector"},
      {"codes1", ARRAY, REQUIRED, "Its code numbers: the unknown of each row, or 0 for none"},
      {"k2; codes2", MORE_PAIRS, OPTIONAL, "The same two for each further member, up to 30 in all"}}},
    {"HAND_CHECK", hand_check, NULL,
     "Says ok or wrong for each value worked by hand. Add &\"\" to compare or count several verdicts.",
     {{"mine", ARRAY, REQUIRED, "The values worked by hand"},
      {"exact", ARRAY, REQUIRED, "The exact values, such as FRAME_STEP gives"},
      {"tolerance", POSITIVE, OPTIONAL, "Relative; default 0.05%. Rounding to three or more digits is ok too"}}},

    {"STIFF_FROM_FLEX", stiffness_from_flexibility, "Members of varying section",
     "The local stiffness matrix k* of any plane member, from its flexibilities (6x6).",
     {FLEXIBILITY, LENGTH, TYPE}},
    {"FEF_FROM_FLEX", primary_from_flexibility, NULL,
     "The local primary end forces of any plane member, from its flexibilities and load terms (6x1).",
     {FLEXIBILITY,
      {"delta0", NUMBER, REQUIRED, "Elongation under the load, with the member held at a"},
      {"phi_ab", NUMBER, REQUIRED, "The simple beam's rotation at a, positive if it sags: qL³/24EI"},
      {"phi_ba", NUMBER, REQUIRED, "The same at b, also positive if it sags"},
      {"R", NUMBER, REQUIRED, "The load's resultant along x*"},
      {"Z_ab0", NUMBER, REQUIRED, "The simple beam's end force along z* at a: -qL/2"},
      {"Z_ba0", NUMBER, REQUIRED, "The same at b"},
      LENGTH, TYPE}},
    {"HAUNCH_FLEX", haunch_flexibility, NULL,
     "The flexibilities of a haunched rectangular member: delta1, alpha_ab, alpha_ba, beta (4x1).",
     {HAUNCH}},
    {"HAUNCH_POINT", haunch_load_terms, NULL,
     "A point load" LOAD_TERMS,
     {HAUNCH, FORCE, MOMENT, POSITION}},
    {"HAUNCH_TRAPEZOID", haunch_load_terms, NULL,
     "A distributed load" LOAD_TERMS,
     {HAUNCH, ACROSS, STRETCH, ALONG}},
    {"HAUNCH_THERMAL", haunch_load_terms, NULL,
     "A change of temperature" LOAD_TERMS,
     {HAUNCH, HEAT}},
    {"SECTION_PROPS", section_properties, NULL,
     "A section's A, Iy, Iz and J (4x1). The depth lies along z*, so Iy is a plane member's I.",
     {{"shape", WORD, REQUIRED, "rectangle, circle, tube, box, I or T"},
      {"width", NOT_NEGATIVE, REQUIRED, "Its width; 0 for a circle or a tube"},
      {"depth", POSITIVE, REQUIRED, "Its depth or diameter"},
      {"tw", POSITIVE, OPTIONAL, "Thickness of the web, or of a tube's wall"},
      {"tf", POSITIVE, OPTIONAL, "Thickness of the flange"}}},

    {"CATALOGUE_VALUE", catalogue_value, "The catalogue",
     "One property of a section or a material in the catalogue.",
     {{"name", WORD, REQUIRED, "Such as IPE 400, SHS 100x5, W14X90, S355 or C30/37"},
      {"property", WORD, REQUIRED, "A, I major, I minor, J, Wy, Wz, depth, mass, Iu, Iv, E, G, density, fy and so on"},
      {"unit", WORD, OPTIONAL, "Such as cm4 or ksi; default, for any name: mm and its powers, MPa, kg/m, kg/m3"}}},

    {"STIFF_LOCAL_3D", space_stiffness, "Space members",
     "The local stiffness matrix k* of a space member (12x12).",
     {SPACE_SECTION, LENGTH, TYPE, SPACE_SHEAR}},
    {"STIFF_GLOBAL_3D", space_stiffness, NULL,
     "The global stiffness matrix k of a space member (12x12).",
     {SPACE_SECTION, ENDS, TYPE, ORIENTATION, SPACE_SHEAR}},
    {"FRAME_ROTATION", space_rotation, NULL,
     "A space member's axes x*, y*, z* as rows, so that local = R global (3x3).",
     {ENDS, ORIENTATION}},
    {"FRAME_TRANSFORM_3D", space_transformation, NULL,
     "The transformation matrix T of a space member, with r* = T r (12x12).",
     {ENDS, ORIENTATION}},
    {"CANTILEVER_B", cantilever_B, NULL,
     "B of a bar clamped at its end: global forces and moments at its start move that by B F (6x6).",
     {SPACE_SECTION, ENDS, ORIENTATION, SPACE_SHEAR}},
    {"CANTILEVER_C", cantilever_C, NULL,
     "C of a bar clamped at its end: uniform global forces and moments move its start by C q (6x6).",
     {SPACE_SECTION, ENDS, ORIENTATION, SPACE_SHEAR}},
    {"FRAME_TRANSFER", transfer_matrix, NULL,
     "The transfer matrix of a rigid link: u at the start = T times u at the end (6x6).",
     {ENDS}},
    {"STIFF_SPRING", spring_stiffness, NULL,
     "The global stiffness matrix of a skew elastic support (6x6).",
     {{"springs", ARRAY, REQUIRED, "Six stiffnesses: along the support's x, y, z, then about them"},
      {"x_axis", ARRAY, REQUIRED, "A vector along the support's x axis"},
      {"y_vector", ARRAY, REQUIRED, "A vector in the support's x-y plane"}}},

    {"HOOKE", hooke_matrix, "Plane and solid elements",
     "Hooke's matrix, stress = E strain: 3x3 (x, y, xy), 4x4 if axisymmetric (x, y, hoop, xy), or 6x6.",
     {MODULUS, POISSON, {"state", WORD, REQUIRED, "plane stress, plane strain, axisymmetric or solid"}}},
    {"ELEMENT_STIFFNESS", element_stiffness, NULL,
     "The stiffness matrix of a plane or solid element, node by node.",
     {ELEMENT, MODULUS, POISSON, STATE,
      {"thickness", POSITIVE, OPTIONAL, "In plane stress and plane strain; default 1"}}},
    {"ELEMENT_STRAIN", element_strain, NULL,
     "An element's strains εx, εy, εz, γxy, γyz, γzx from its nodes' displacements (6x1).",
     {ELEMENT, DISPLACEMENTS, MODULUS, POISSON, STATE, AT_NODE}},
    {"ELEMENT_STRESS", element_stress, NULL,
     "An element's stresses σx, σy, σz, τxy, τyz, τzx from its nodes' displacements (6x1).",
     {ELEMENT, DISPLACEMENTS, MODULUS, POISSON, STATE, AT_NODE}},
    {"VON_MISES", von_mises, NULL,
     "The von Mises stress.",
     {{"stresses", ARRAY, REQUIRED, "σx, σy, τxy in plane stress; σx, σy, σz, τxy; or all six"}}},
    {"STRAIN_FIT", fitted_strain, NULL,
     "Strains εx, εy, γxy from measured displacements, by a quadratic least-squares fit (3x1).",
     {{"coordinates", ARRAY, REQUIRED, "A row x, y for each of six or more points"},
      {"displacements", ARRAY, REQUIRED, "A row u, v for each point"},
      {"x", NUMBER, REQUIRED, "x of the point whose strains are wanted"},
      {"y", NUMBER, REQUIRED, "Its y"}}},
};
/* clang-format on */

const int cell_function_count = FS_COUNT(cell_functions);
