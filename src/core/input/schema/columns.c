/* Every input column: its names, what it holds, where it has a meaning, and its help. */
#include "input/schema/schema.h"

#include "model/model.h"

enum { WITH_Y = FS_IN_XY | FS_IN_SPACE, WITH_Z = FS_IN_XZ | FS_IN_SPACE };

/* clang-format off */
#define END_OF_CHOICES {NULL, 0, NULL}

static const fs_choice settings[] = {
    {"title", FS_COL_TITLE, NULL}, {"force", FS_COL_FORCE_UNIT, NULL}, {"length", FS_COL_LENGTH_UNIT, NULL},
    {"stations", FS_COL_STATIONS, NULL}, {"type", FS_COL_STRESS_STATE, NULL},
    {"analysis", FS_COL_ANALYSIS, NULL}, {"modes", FS_COL_MODES, NULL}, {"steps", FS_COL_STEPS, NULL},
    {"up", FS_COL_UP, NULL}, {"sheets", FS_COL_SHEETS, NULL}, {"silence", FS_COL_SILENCE, NULL},
    {"displacement", FS_COL_DISPLACEMENT_UNIT, NULL}, {"moment", FS_COL_MOMENT_UNIT, NULL},
    {"stress", FS_COL_STRESS_UNIT, NULL}, {"combinations", FS_COL_COMBINATION_RULE, NULL},
    {"gamma G", FS_COL_GAMMA_G, NULL}, {"gamma G inf", FS_COL_GAMMA_G_INF, NULL}, {"gamma Q", FS_COL_GAMMA_Q, NULL},
    {"axial deformation", FS_COL_AXIAL_DEFORMATION, NULL},
    END_OF_CHOICES};
static const fs_choice force_units[] = {
    {"N", 0, NULL}, {"kN", 0, NULL}, {"MN", 0, NULL}, {"lbf", 0, NULL}, {"kip", 0, NULL}, END_OF_CHOICES};
static const fs_choice length_units[] = {
    {"mm", 0, NULL}, {"cm", 0, NULL}, {"m", 0, NULL}, {"in", 0, NULL}, {"ft", 0, NULL}, END_OF_CHOICES};
static const fs_choice moment_units[] = {
    {"N·m", 0, NULL}, {"kN·m", 0, NULL}, {"MN·m", 0, NULL}, {"kip·ft", 0, NULL}, {"kip·in", 0, NULL}, END_OF_CHOICES};
static const fs_choice stress_units[] = {
    {"kPa", 0, NULL}, {"MPa", 0, NULL}, {"N/mm²", 0, NULL}, {"psi", 0, NULL}, {"ksi", 0, NULL}, END_OF_CHOICES};
static const fs_choice combination_rules[] = {
    {"EN 1990", true, "Eurocode|Eurocode 0|EC0|EN 1990 6.10|EN 1990 (6.10)|EN 1990:2002|BS EN 1990"}, {"none", false, "no|typed|manual"}, END_OF_CHOICES};
static const fs_choice upward_axes[] = {
    {"z", 0, NULL}, {"-z", 0, NULL}, {"y", 0, NULL}, {"-y", 0, NULL}, END_OF_CHOICES};
static const fs_choice stress_states[] = {
    {"plane stress", FS_PLANE_STRESS, "rovinná napjatost|płaski stan naprężenia"},
    {"plane strain", FS_PLANE_STRAIN, "rovinná deformace|płaski stan odkształcenia"},
    {"axisymmetric", FS_AXISYMMETRIC, "axisymmetry|axisymmetrical"},
    END_OF_CHOICES};
#define ANALYSIS_CHOICE(analysis, name, aliases, ...) {name, analysis, aliases},
static const fs_choice analyses[] = {FS_EACH_ANALYSIS(ANALYSIS_CHOICE) END_OF_CHOICES};
/* The directions held, of those that the space has. A roller holds v in the x-y plane. */
static const fs_choice supports[] = {
    {"fixed", FS_ALL_DIRECTIONS, "fix|fixed support|fully fixed|clamped|encastre|built-in|vetknutí|utwierdzenie"},
    {"pinned", FS_TRANSLATIONS, "pin|pinned support|hinged|hinge|kloub|przegub"},
    {"roller", FS_BIT(FS_W), "roller support|posuvná|przesuwna"},
    {"roller lift-off", FS_BIT(FS_W), "lift-off|compression only"}, {"pinned lift-off", FS_TRANSLATIONS, NULL},
    {"free", 0, "none"},
    END_OF_CHOICES};
static const fs_choice holds[] = {
    {"fixed", true, "fix|held|restrained|R|constrained|locked|rigid"}, {"free", false, "none|released"}, END_OF_CHOICES};
static const fs_choice shapes[] = {
    {"rectangle", FS_RECTANGLE, "rect|rectangular|obdélník|prostokąt"},
    {"circle", FS_CIRCLE, "round|circular|kruh|koło"}, {"tube", FS_TUBE, "pipe|CHS|trubka|rura"},
    {"box", FS_BOX, "RHS|SHS"}, {"I", FS_I_SHAPE, "H"}, {"T", FS_T_SHAPE, "tee"},
    END_OF_CHOICES};
static const fs_choice hinges[] = {
    {"none", 0, "no|rigid"}, {"start", FS_HINGE_AT_START, NULL}, {"end", FS_HINGE_AT_END, NULL},
    {"both", FS_HINGE_AT_START | FS_HINGE_AT_END, "truss"},
    {"V-V", 0, NULL}, {"K-V", FS_HINGE_AT_START, NULL}, {"V-K", FS_HINGE_AT_END, NULL},
    {"K-K", FS_HINGE_AT_START | FS_HINGE_AT_END, NULL},
    END_OF_CHOICES};
static const fs_choice hinged_ends[] = {
    {"yes", true, "hinge|hinged|pin|pinned|release|released|free|K"},
    {"no", false, "none|fixed|rigid|continuous|V"}, END_OF_CHOICES};
static const fs_choice member_types[] = {
    {"frame", 0, "beam|column|beam-column|rafter|girder|rigid"},
    {"truss", FS_HINGE_AT_START | FS_HINGE_AT_END, "bar|axial|pinned|pin-ended"}, END_OF_CHOICES};
static const fs_choice one_ways[] = {
    {"tension", FS_TENSION_ONLY, "tension only|tah|rozciąganie"},
    {"compression", FS_COMPRESSION_ONLY, "compression only|tlak|ściskanie"}, {"both", FS_BOTH_WAYS, "none|no"},
    END_OF_CHOICES};
static const fs_choice element_types[] = {
    {"T3", FS_T3, "TRI3"}, {"T6", FS_T6, "TRI6"}, {"Q4", FS_Q4, "QUAD4"}, {"Q8", FS_Q8, "QUAD8"},
    {"TET4", FS_TET4, NULL}, {"TET10", FS_TET10, NULL}, {"HEX8", FS_HEX8, NULL}, {"HEX20", FS_HEX20, NULL},
    END_OF_CHOICES};
static const fs_choice link_types[] = {
    {"rigid", FS_RIGID_LINK, "rigid link|rigid body|body"},
    {"diaphragm", FS_DIAPHRAGM, "rigid diaphragm|floor|rigid floor"}, END_OF_CHOICES};
static const fs_choice axial_deformations[] = {
    {"yes", true, "on|include|included"}, {"no", false, "off|none|ignore|ignored|neglect|neglected"}, END_OF_CHOICES};
static const fs_choice load_axes[] = {
    {"global", FS_GLOBAL_AXES, "globální|globalne"}, {"local", FS_LOCAL_AXES, "lokální|lokalne"},
    {"projected", FS_PROJECTED_AXES, "projection"},
    END_OF_CHOICES};
static const fs_choice spans[] = {{"x", 0, NULL}, {"y", 0, NULL}, {"z", 0, NULL}, END_OF_CHOICES};
static const fs_choice yes_or_no[] = {{"yes", true, NULL}, {"no", false, NULL}, END_OF_CHOICES};
static const fs_choice actions[] = {
    {"permanent", FS_PERMANENT, "dead|dead load|self weight|superimposed dead|perm|G|stálé|stałe"},
    {"variable", FS_VARIABLE, "live|live load|imposed|imposed load|roof live|wind|wind load|snow|snow load|temperature|"
                              "thermal|traffic|crane|var|Q|proměnné|zmienne"},
    END_OF_CHOICES};
static const fs_choice sets[] = {{"ULS", 0, NULL}, {"SLS", 0, NULL}, END_OF_CHOICES};
static const fs_choice unit_load_directions[] = {
    {"+x", 0, NULL}, {"-x", 0, NULL}, {"+y", 0, NULL}, {"-y", 0, NULL}, {"+z", 0, NULL}, {"-z", 0, NULL},
    END_OF_CHOICES};
static const fs_choice steps[] = {
    {"code numbers", 0, NULL}, {"local stiffness", 0, NULL}, {"transformation", 0, NULL},
    {"global stiffness", 0, NULL}, {"system stiffness", 0, NULL}, {"local primary", 0, NULL},
    {"global primary", 0, NULL}, {"nodal load", 0, NULL}, {"system primary", 0, NULL}, {"load", 0, NULL},
    {"displacement", 0, NULL}, {"secondary", 0, NULL}, {"global end forces", 0, NULL},
    {"local end forces", 0, NULL}, {"reaction", 0, NULL}, {"end displacement", 0, NULL},
    END_OF_CHOICES};

#define COLUMN(id, name, aliases, content, spaces, rules, help) \
    [FS_COL_##id] = {name, aliases, FS_IS_##content, spaces, rules, help, NULL}
#define WORDS(id, name, aliases, rules, help) COLUMN(id, name, aliases, TEXT, FS_IN_ALL, rules, help)
#define LIST(id, name, aliases, content, rules, choices, help) \
    [FS_COL_##id] = {name, aliases, FS_IS_##content, FS_IN_ALL, rules, help, choices}
#define ELEMENT_NODE(n) \
    [FS_COL_N1 + (n) - 1] = {"n" #n, "node " #n, FS_IS_TEXT, FS_IN_ALL, 0, \
                             "One node of the element, instead of the list in nodes.", NULL}

static const fs_column columns[FS_INPUT_COLUMNS] = {
    LIST(SETTING, "setting", "name|key|parameter|option|nastavení|ustawienie", TEXT, FS_REQUIRED, settings,
         "The name of the setting."),
    COLUMN(SETTING_VALUE, "value", "hodnota|wartość", ANY, FS_IN_ALL, 0, "Its value."),
    WORDS(TITLE, "title", "název|tytuł", FS_ANY_LENGTH, "A title for the results."),
    LIST(FORCE_UNIT, "force", "force unit|force units|síla|siła", TEXT, 0, force_units,
         "The unit of force of the results, and of columns that name no unit."),
    LIST(LENGTH_UNIT, "length", "length unit|length units|délka|długość", TEXT, 0, length_units,
         "The unit of length of the results, and of columns that name no unit."),
    COLUMN(STATIONS, "stations", NULL, NUMBER, FS_IN_ALL, 0,
           "Equal intervals per member in Internal forces. Default 10, at most 10000."),
    LIST(STRESS_STATE, "type", NULL, CHOICE, 0, stress_states, "The state of plane elements, which need it."),
    LIST(ANALYSIS, "analysis", "analýza|analiza", CHOICE, 0, analyses, "The analysis. Default linear."),
    COLUMN(MODES, "modes", NULL, NUMBER, FS_IN_ALL, 0,
           "How many modes of buckling or vibration to find. Default 6, at most 1000."),
    WORDS(STEPS, "steps", NULL, FS_ANY_LENGTH,
          "The members that Steps shows in a large model: ids with spaces between."),
    LIST(UP, "up", "up axis|upward axis|vertical axis", TEXT, 0, upward_axes,
         "The axis that points up. Default: -z in the x-z plane, y in the x-y plane, z in space."),
    WORDS(SHEETS, "sheets", NULL, FS_ANY_LENGTH, "Further sheets to read, with commas between."),
    WORDS(SILENCE, "silence", NULL, FS_ANY_LENGTH,
          "Warnings about things that are meant, by the names that they give, with commas between."),
    LIST(DISPLACEMENT_UNIT, "displacement", "displacements|displacement unit|deflection|deflections|deflection unit", TEXT, 0,
         length_units, "The unit of the displacements in the results. Default: length."),
    LIST(MOMENT_UNIT, "moment", "moments|moment unit", TEXT, 0, moment_units,
         "The unit of the moments in the results. Default: force × length."),
    LIST(STRESS_UNIT, "stress", "stresses|stress unit", TEXT, 0, stress_units,
         "The unit of the stresses in the results. Default: force / length²."),
    LIST(COMBINATION_RULE, "combinations", "combination|load combinations", CHOICE, 0, combination_rules,
         "Adds the sets ULS and SLS, generated from Cases."),
    COLUMN(GAMMA_G, "gamma G", "gamma G sup|gamma G,sup", NUMBER, FS_IN_ALL, FS_POSITIVE,
           "The factor on permanent cases in generated combinations, where they are adverse. Default 1.35."),
    COLUMN(GAMMA_G_INF, "gamma G inf", "gamma G,inf", NUMBER, FS_IN_ALL, FS_NOT_NEGATIVE,
           "The same where they are favourable. Default 1."),
    COLUMN(GAMMA_Q, "gamma Q", NULL, NUMBER, FS_IN_ALL, FS_POSITIVE,
           "The factor on variable cases in generated combinations. Default 1.5."),
    LIST(AXIAL_DEFORMATION, "axial deformation", "axial deformations", FLAG, 0, axial_deformations,
         "no: every member that is not hinged at both ends keeps its length, as in slope-deflection. Default yes."),

    WORDS(NODE_ID, "id", "node|joint|name|label|no|node id|uzel|styčník|węzeł", FS_REQUIRED,
          "The node's name or number."),
    COLUMN(X, "x", NULL, LENGTH, FS_IN_ALL, FS_REQUIRED, "Coordinate, to the right."),
    COLUMN(Y, "y", NULL, LENGTH, WITH_Y, 0, "Coordinate. With x alone it makes a plane model with y up."),
    COLUMN(Z, "z", NULL, LENGTH, WITH_Z, 0,
           "Coordinate. With x alone it makes a plane model with z down; with x and y, a space model."),
    LIST(SUPPORT, "support", "supports|restraint|restraints|fixity|podpora|podpory", TEXT, 0, supports,
         "fixed, pinned, roller, or the held directions with spaces between, such as: u φ. Add lift-off if it "
         "cannot pull down."),
    COLUMN(KU, "ku", "kx", LINE_FORCE, FS_IN_ALL, FS_NOT_NEGATIVE, "Spring to the ground along the support's x."),
    COLUMN(KV, "kv", "ky", LINE_FORCE, WITH_Y, FS_NOT_NEGATIVE, "Spring to the ground along the support's y."),
    COLUMN(KW, "kw", "kz", LINE_FORCE, WITH_Z, FS_NOT_NEGATIVE, "Spring to the ground along the support's z."),
    COLUMN(KPHI_X, "kφx", "krx", ROTARY_STIFFNESS, FS_IN_SPACE, FS_NOT_NEGATIVE,
           "Spring to the ground about the support's x."),
    COLUMN(KPHI_Y, "kφy", "kry", ROTARY_STIFFNESS, FS_IN_SPACE, FS_NOT_NEGATIVE,
           "Spring to the ground about the support's y."),
    COLUMN(KPHI_Z, "kφz", "krz", ROTARY_STIFFNESS, FS_IN_SPACE, FS_NOT_NEGATIVE,
           "Spring to the ground about the support's z."),
    COLUMN(KPHI, "kφ", "kr", ROTARY_STIFFNESS, FS_IN_PLANES, FS_NOT_NEGATIVE, "Rotational spring to the ground."),
    COLUMN(ANGLE, "angle", "úhel|kąt", DEGREES, FS_IN_PLANES, 0,
           "Turns the support's axes, in degrees from x toward the second coordinate: clockwise in x-z."),
#define SUPPORT_X "The direction of the support's x axis, in global components."
#define SUPPORT_Y "A vector in the support's x-y plane, on the +y side, in global components."
    COLUMN(SUPPORT_XX, "xx", NULL, NUMBER, FS_IN_SPACE, 0, SUPPORT_X),
    COLUMN(SUPPORT_XY, "xy", NULL, NUMBER, FS_IN_SPACE, 0, SUPPORT_X),
    COLUMN(SUPPORT_XZ, "xz", NULL, NUMBER, FS_IN_SPACE, 0, SUPPORT_X),
    COLUMN(SUPPORT_YX, "yx", NULL, NUMBER, FS_IN_SPACE, 0, SUPPORT_Y),
    COLUMN(SUPPORT_YY, "yy", NULL, NUMBER, FS_IN_SPACE, 0, SUPPORT_Y),
    COLUMN(SUPPORT_YZ, "yz", NULL, NUMBER, FS_IN_SPACE, 0, SUPPORT_Y),
    COLUMN(MASS, "mass", "hmotnost|masa", MASS, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Lumped mass in every translation, for modal analysis. Gravity does not load it."),
    WORDS(SUPPORTED_NODE, "node", "id|joint|group|uzel|styčník|węzeł", FS_REQUIRED | FS_ANY_LENGTH,
          "The supported node, a list of nodes, all, or a group for all its nodes."),
#define HELD(id, name, aliases, help) LIST(id, name, aliases, FLAG, FS_TENTATIVE, holds, help)
#define HELD_ALONG "Instead of support: 1, yes, x or fixed if the node is held along that axis; 0, no or free if not."
#define HELD_ABOUT "The same for rotation about that axis."
    HELD(FIX_X, "fix x", NULL, HELD_ALONG), HELD(FIX_Y, "fix y", NULL, HELD_ALONG), HELD(FIX_Z, "fix z", NULL, HELD_ALONG),
    HELD(FIX_RX, "fix rx", NULL, HELD_ABOUT), HELD(FIX_RY, "fix ry", NULL, HELD_ABOUT),
    HELD(FIX_RZ, "fix rz", NULL, HELD_ABOUT), HELD(FIX_R, "fix r", NULL, "The same for rotation in a plane."),

    WORDS(MATERIAL_ID, "id", "material|name|label|no", FS_REQUIRED, "The material's name or number."),
    WORDS(SECTION_ID, "id", "section|name|label|no|průřez|przekrój", FS_REQUIRED, "The section's name or number."),
    WORDS(MEMBER_ID, "id", "member|bar|element|name|label|no|member id|prut|pręt", FS_REQUIRED,
          "The member's name or number."),
    WORDS(START, "start", "from|start node|from node|node i|i node|node a|node 1|n1|začátek|początek", FS_REQUIRED,
          "The node where the member, and its local x*, begins."),
    WORDS(END, "end", "to|end node|to node|node j|j node|node b|node 2|n2|konec|koniec", FS_REQUIRED,
          "The node where the member ends."),
    WORDS(MATERIAL, "material", "mat", 0, 
          "An id in Materials, or a name in the catalogue, such as S355. A value in this row wins over the material's."),
    WORDS(SECTION, "section", "profile|průřez|przekrój", 0,
          "An id in Sections, or a name in the catalogue, such as IPE 400. A value in this row wins over the section's."),
    COLUMN(E, "E", "modulus|Young's modulus", STRESS, FS_IN_ALL, FS_POSITIVE, "Young's modulus."),
    COLUMN(G, "G", "shear modulus", STRESS, FS_IN_ALL, FS_POSITIVE,
           "Shear modulus, for torsion and shear deformation. Or give nu."),
    COLUMN(NU, "nu", "mu|Poisson|Poisson's ratio", NUMBER, FS_IN_ALL, 0, "Poisson's ratio."),
    COLUMN(ALPHA, "alpha", "alfa|alpha t", EXPANSION, FS_IN_ALL, 0, "Coefficient of thermal expansion."),
    COLUMN(DENSITY, "density", "rho|hustota|gęstość", DENSITY, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Mass (not weight) per volume, for self weight and modal analysis."),
    COLUMN(A, "A", "area|plocha|pole", AREA, FS_IN_ALL, FS_POSITIVE, "Area of the section."),
    COLUMN(I, "I", "inertia", SECOND_MOMENT, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Second moment of area, for bending in the plane. A member hinged at both ends needs none."),
    COLUMN(IY, "Iy", "Iyy", SECOND_MOMENT, FS_IN_ALL, FS_NOT_NEGATIVE, "Second moment of area about y*."),
    COLUMN(IZ, "Iz", "Izz", SECOND_MOMENT, FS_IN_ALL, FS_NOT_NEGATIVE, "Second moment of area about z*."),
    COLUMN(J, "J", "It|Ik", SECOND_MOMENT, FS_IN_SPACE, FS_NOT_NEGATIVE, "Torsion constant."),
    COLUMN(AS, "As", "shear area", AREA, FS_IN_PLANES, FS_NOT_NEGATIVE,
           "Shear area. Only where it is given does the member deform in shear."),
    COLUMN(ASY, "Asy", NULL, AREA, FS_IN_SPACE, FS_NOT_NEGATIVE, "Shear area along y*. Empty: no shear deformation."),
    COLUMN(ASZ, "Asz", NULL, AREA, FS_IN_SPACE, FS_NOT_NEGATIVE, "Shear area along z*. Empty: no shear deformation."),
    LIST(SHAPE, "shape", "tvar|kształt", CHOICE, 0, shapes,
         "The shape whose dimensions give the properties that are not typed. Default rectangle."),
    COLUMN(WIDTH, "width", "b|breadth|šířka|szerokość", LENGTH, FS_IN_ALL, FS_POSITIVE,
           "Width of the section: across the plane, or along y* in space."),
    COLUMN(DEPTH, "depth", "h|height|diameter|výška|wysokość", LENGTH, FS_IN_ALL, FS_POSITIVE,
           "Depth of the section: in the plane, or along z* in space. The diameter of a circle or tube."),
    COLUMN(TW, "tw", NULL, LENGTH, FS_IN_ALL, FS_POSITIVE, "Thickness of a web, or of a tube's wall."),
    COLUMN(TF, "tf", NULL, LENGTH, FS_IN_ALL, FS_POSITIVE, "Thickness of a flange."),
    COLUMN(WIDTH2, "width2", "b2", LENGTH, FS_IN_ALL, FS_POSITIVE, "Width at the end of a tapered member."),
    COLUMN(DEPTH2, "depth2", "h2", LENGTH, FS_IN_ALL, FS_POSITIVE, "Depth at the end of a tapered member."),
    COLUMN(HAUNCH_START, "haunch_start", NULL, LENGTH, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Length of a straight haunch at the start."),
    COLUMN(HAUNCH_END, "haunch_end", NULL, LENGTH, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Length of a straight haunch at the end."),
    COLUMN(DEPTH_START, "depth_start", NULL, LENGTH, FS_IN_ALL, FS_POSITIVE, "Depth at the start, with a haunch there."),
    COLUMN(DEPTH_END, "depth_end", NULL, LENGTH, FS_IN_ALL, FS_POSITIVE, "Depth at the end, with a haunch there."),
    LIST(HINGE, "hinge", "hinges|kloub|klouby|przegub|przeguby", CHOICE, 0, hinges,
         "Which ends are hinged (K) and not rigid (V). In space a hinge frees both bending moments, and two "
         "leave the member without torsion."),
    WORDS(RELEASE_START, "release_start", "start release|release i", 0,
          "Local directions freed at the start, with spaces between, such as: φy φz"),
    WORDS(RELEASE_END, "release_end", "end release|release j", 0, "Local directions freed at the end."),
    COLUMN(JOINT_START, "kφ_start", NULL, ROTARY_STIFFNESS, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Stiffness of a semi-rigid joint at the start (about y* in space). 0 is a hinge."),
    COLUMN(JOINT_END, "kφ_end", NULL, ROTARY_STIFFNESS, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Stiffness of a semi-rigid joint at the end (about y* in space). 0 is a hinge."),
    COLUMN(ROLL, "roll", NULL, DEGREES, FS_IN_ALL, 0,
           "Turns the section about x*, in degrees, y* toward z*. In a plane, 90 bends it about its minor axis."),
#define MEMBER_Y "Instead of roll: a vector in the x*y* plane, on the +y* side."
    COLUMN(YX, "yx", NULL, NUMBER, FS_IN_SPACE, 0, MEMBER_Y),
    COLUMN(YY, "yy", NULL, NUMBER, FS_IN_SPACE, 0, MEMBER_Y),
    COLUMN(YZ, "yz", NULL, NUMBER, FS_IN_SPACE, 0, MEMBER_Y),
    COLUMN(POINT, "point", NULL, TEXT, FS_IN_SPACE, 0, "Instead of roll: a node in the x*y* plane, on the +y* side."),
    LIST(ONLY, "only", NULL, CHOICE, 0, one_ways, "The member or spring carries this alone, and otherwise goes slack."),
    COLUMN(UNIT_WEIGHT, "unit weight", NULL, UNIT_WEIGHT, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Weight per volume, instead of density. It needs units."),
    COLUMN(I_MAJOR, "I major", NULL, SECOND_MOMENT, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Second moment of area about the strong axis, which is y* in space."),
    COLUMN(I_MINOR, "I minor", NULL, SECOND_MOMENT, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Second moment of area about the weak axis, which is z* in space."),
    COLUMN(IX, "Ix", "Ixx", SECOND_MOMENT, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "I major, and then Iy is I minor. Beside both Iy and Iz it is J."),
    COLUMN(ROOT_RADIUS, "r", "root radius|fillet radius", LENGTH, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Root radius: of the fillets between web and flange, or of a box's inner corners."),
    COLUMN(MODULUS_W, "W", "Wel|section modulus", SECTION_MODULUS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Elastic section modulus, for stresses from bending in the plane."),
    COLUMN(MODULUS_MAJOR, "W major", NULL, SECTION_MODULUS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Elastic section modulus about the strong axis."),
    COLUMN(MODULUS_MINOR, "W minor", NULL, SECTION_MODULUS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Elastic section modulus about the weak axis."),
    COLUMN(MODULUS_WX, "Wx", "Wel x", SECTION_MODULUS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "W major, and then Wy is W minor."),
    COLUMN(MODULUS_WY, "Wy", "Wel y", SECTION_MODULUS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Elastic section modulus that goes with Iy."),
    COLUMN(MODULUS_WZ, "Wz", "Wel z", SECTION_MODULUS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Elastic section modulus that goes with Iz."),
    COLUMN(STRENGTH, "fy", "fyk|yield strength|yield stress", STRESS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "The strength by which Member stresses divides for its utilisation."),
    COLUMN(EI, "EI", NULL, BENDING_STIFFNESS, FS_IN_PLANES, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Bending stiffness, instead of E with I."),
    COLUMN(EIY, "EIy", "EIyy", BENDING_STIFFNESS, FS_IN_SPACE, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Bending stiffness about y*, instead of E with Iy."),
    COLUMN(EIZ, "EIz", "EIzz", BENDING_STIFFNESS, FS_IN_SPACE, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Bending stiffness about z*, instead of E with Iz."),
    COLUMN(GJ, "GJ", "GIt|GIk", BENDING_STIFFNESS, FS_IN_SPACE, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Torsional stiffness, instead of G with J."),
    COLUMN(EA, "EA", NULL, FORCE, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "Axial stiffness, instead of E with A. Here or in A, rigid makes the member keep its length."),
    COLUMN(RIGID_START, "rigid_start", NULL, LENGTH, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE | FS_MAY_BE_SHARE,
           "The length at the start that does not deform. A hinge is at its face."),
    COLUMN(RIGID_END, "rigid_end", NULL, LENGTH, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE | FS_MAY_BE_SHARE,
           "The same at the end."),
    COLUMN(EY, "ey", NULL, LENGTH, WITH_Y, FS_TENTATIVE, "How far the member's axis lies from its nodes, along y*."),
    COLUMN(EZ, "ez", NULL, LENGTH, WITH_Z, FS_TENTATIVE, "How far the member's axis lies from its nodes, along z*."),
    COLUMN(FOUNDATION, "foundation", NULL, STRESS, FS_IN_ALL, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "An elastic bed: force per length per deflection, across the member (along z* in space)."),
    COLUMN(FOUNDATION_Y, "foundation_y", NULL, STRESS, FS_IN_SPACE, FS_NOT_NEGATIVE | FS_TENTATIVE,
           "The same along y*. A pile needs both."),
    LIST(HINGE_START, "hinge start", NULL, FLAG, FS_TENTATIVE, hinged_ends, "Instead of hinge: yes if the start is hinged."),
    LIST(HINGE_END, "hinge end", NULL, FLAG, FS_TENTATIVE, hinged_ends, "Instead of hinge: yes if the end is hinged."),
    LIST(MEMBER_TYPE, "type", "member type|typ", TEXT, FS_TENTATIVE, member_types,
         "frame or beam; truss or bar, which is hinged at both ends; or any choice of hinge."),
    WORDS(LISTED_MATERIAL, "catalogue", "catalog", FS_TENTATIVE,
          "A name in the catalogue, such as S355, which gives what this row does not."),
    WORDS(LISTED_SECTION, "catalogue", "catalog", FS_TENTATIVE,
          "A name in the catalogue, such as IPE 400, which gives what this row does not."),
    WORDS(HINGED_MEMBER, "member", "id|bar|element|prut|pręt", FS_REQUIRED | FS_ANY_LENGTH,
          "The member, a list of members, or all."),

    WORDS(SPRING_ID, "id", "spring|name|label|no", FS_REQUIRED, "The spring's name or number."),
    WORDS(SPRING_START, "start", "from|node|start node|node i|node 1|začátek|początek", FS_REQUIRED,
          "The node at one end."),
    WORDS(SPRING_END, "end", "to|end node|node j|node 2|konec|koniec", 0,
          "The node at the other end. Empty: the ground."),
    COLUMN(SPRING_K, "k", "stiffness", LINE_FORCE, FS_IN_ALL, FS_NOT_NEGATIVE, "Stiffness along the direction."),
    COLUMN(SPRING_KPHI, "kφ", "kr", ROTARY_STIFFNESS, FS_IN_ALL, FS_NOT_NEGATIVE,
           "Rotational stiffness about the direction; in a plane, about the plane's normal."),
#define SPRING_DIRECTION "The spring's direction, from its start toward its end or the ground. Default: the line between its nodes."
    COLUMN(DX, "dx", NULL, NUMBER, FS_IN_ALL, 0, SPRING_DIRECTION),
    COLUMN(DY, "dy", NULL, NUMBER, WITH_Y, 0, SPRING_DIRECTION),
    COLUMN(DZ, "dz", NULL, NUMBER, WITH_Z, 0, SPRING_DIRECTION),

    WORDS(ELEMENT_ID, "id", "element|name|label|no|element id|prvek", FS_REQUIRED, "The element's name or number."),
    LIST(ELEMENT_TYPE, "type", "typ", CHOICE, FS_REQUIRED, element_types, "The element's shape and number of nodes."),
    WORDS(ELEMENT_NODES, "nodes", "uzly|węzły", FS_ANY_LENGTH,
          "The ids of its nodes with spaces between: corners, then mid-side nodes, in VTK's order."),
    COLUMN(THICKNESS, "thickness", "t|tloušťka|grubość", LENGTH, FS_IN_PLANES, FS_POSITIVE,
           "Thickness in plane stress and plane strain. Default 1."),
    ELEMENT_NODE(1), ELEMENT_NODE(2), ELEMENT_NODE(3), ELEMENT_NODE(4), ELEMENT_NODE(5), ELEMENT_NODE(6),
    ELEMENT_NODE(7), ELEMENT_NODE(8), ELEMENT_NODE(9), ELEMENT_NODE(10), ELEMENT_NODE(11), ELEMENT_NODE(12),
    ELEMENT_NODE(13), ELEMENT_NODE(14), ELEMENT_NODE(15), ELEMENT_NODE(16), ELEMENT_NODE(17), ELEMENT_NODE(18),
    ELEMENT_NODE(19), ELEMENT_NODE(20),

    WORDS(GROUP, "group", "name|skupina|grupa", FS_REQUIRED, "The group's name."),
    WORDS(GROUP_NODE, "node", "joint|uzel|węzeł", 0, "A node of the group."),
    WORDS(GROUP_MEMBER, "member", "bar|prut|pręt", 0, "A member of the group."),
    WORDS(GROUP_ELEMENT, "element", "prvek", 0, "An element of the group."),
    WORDS(GROUP_FACE, "face", "edge", 0, "With element: only this edge or face of it, by its corner nodes."),

    WORDS(LINKED_NODE, "node", "slave|dependent|group", FS_REQUIRED | FS_ANY_LENGTH,
          "The node that follows, a list of nodes, or a group."),
    WORDS(MASTER, "master", "primary|independent", FS_REQUIRED, "The node that it follows."),
    LIST(LINK_TYPE, "type", "directions", TEXT, 0, link_types,
         "rigid, diaphragm, or the directions that equal the master's, such as: u w"),

    WORDS(CASE, "case", "load case|LC|stav|zatěžovací stav|przypadek", 0, "The load case. Default 1."),
    WORDS(NODE, "node", "joint|node id|uzel|styčník|węzeł", FS_ANY_LENGTH,
          "The loaded node, a list of nodes, all, or a group for each of its nodes."),
    WORDS(MEMBER, "member", "bar|member id|prut|pręt", FS_ANY_LENGTH,
          "The loaded member, a list of members, all, or a group of members."),
    WORDS(ELEMENT, "element", "element id|prvek", FS_ANY_LENGTH,
          "The loaded element, a list of elements, all, or a group of elements or faces."),
    COLUMN(FX, "Fx", NULL, FORCE, FS_IN_ALL, 0, "Force along x."),
    COLUMN(FY, "Fy", NULL, FORCE, WITH_Y, 0, "Force along y (up in the x-y plane)."),
    COLUMN(FZ, "Fz", NULL, FORCE, WITH_Z, 0, "Force along z (down in the x-z plane)."),
    COLUMN(MX, "Mx", NULL, MOMENT, FS_IN_SPACE, 0, "Moment about x."),
    COLUMN(MY, "My", NULL, MOMENT, FS_IN_SPACE, 0, "Moment about y."),
    COLUMN(MZ, "Mz", NULL, MOMENT, FS_IN_SPACE, 0, "Moment about z."),
    COLUMN(M, "M", "moment", MOMENT, FS_IN_PLANES, 0, "Moment, counter-clockwise."),
    COLUMN(AT, "at", "position|distance", LENGTH, FS_IN_ALL, FS_MAY_BE_SHARE,
           "Where a force or moment acts on a member: the distance from its start, or a share such as 50%."),
    COLUMN(QX, "qx", "qx1", LINE_FORCE, FS_IN_ALL, 0, "Force per length along x."),
    COLUMN(QY, "qy", "qy1", LINE_FORCE, WITH_Y, 0, "Force per length along y."),
    COLUMN(QZ, "qz", "qz1", LINE_FORCE, WITH_Z, 0, "Force per length along z."),
    COLUMN(QMX, "qmx", NULL, LINE_MOMENT, FS_IN_SPACE, 0, "Moment per length about x."),
    COLUMN(QMY, "qmy", NULL, LINE_MOMENT, FS_IN_SPACE, 0, "Moment per length about y."),
    COLUMN(QMZ, "qmz", NULL, LINE_MOMENT, FS_IN_SPACE, 0, "Moment per length about z."),
    COLUMN(QM, "qm", NULL, LINE_MOMENT, FS_IN_PLANES, 0, "Moment per length, counter-clockwise."),
    COLUMN(QX2, "qx2", NULL, LINE_FORCE, FS_IN_ALL, 0, "qx at the far end of a trapezoid. Default: qx."),
    COLUMN(QY2, "qy2", NULL, LINE_FORCE, WITH_Y, 0, "qy at the far end of a trapezoid. Default: qy."),
    COLUMN(QZ2, "qz2", NULL, LINE_FORCE, WITH_Z, 0, "qz at the far end of a trapezoid. Default: qz."),
    COLUMN(FROM, "from", "od", LENGTH, FS_IN_ALL, FS_MAY_BE_SHARE,
           "Where a distributed load begins. Default: the member's start."),
    COLUMN(TO, "to", "do", LENGTH, FS_IN_ALL, FS_MAY_BE_SHARE,
           "Where it ends, from the member's start. Default: the member's end."),
    LIST(AXES, "axes", "axis|osy|osie", CHOICE, 0, load_axes,
         "The axes of a member's load. Default global, per length of member; projected is global, per length "
         "of the member's projection across the load."),
    COLUMN(DT, "dT", "dT0|temperature", TEMPERATURE, FS_IN_ALL, 0, "Uniform warming of a member or element."),
    COLUMN(DTY, "dTy", NULL, TEMPERATURE, WITH_Y, 0, "Temperature of a member's +y* face minus that of its -y* face."),
    COLUMN(DTZ, "dTz", NULL, TEMPERATURE, WITH_Z, 0, "Temperature of a member's +z* face minus that of its -z* face."),
    COLUMN(U, "u", "ux", LENGTH, FS_IN_ALL, 0, "Prescribed displacement along the support's x, which must be held."),
    COLUMN(V, "v", "uy", LENGTH, WITH_Y, 0, "Prescribed displacement along the support's y, which must be held."),
    COLUMN(W, "w", "uz", LENGTH, WITH_Z, 0, "Prescribed displacement along the support's z, which must be held."),
    COLUMN(PHI_X, "φx", "rx", RADIANS, FS_IN_SPACE, 0, "Prescribed rotation about the support's x, in radians."),
    COLUMN(PHI_Y, "φy", "ry", RADIANS, FS_IN_SPACE, 0, "Prescribed rotation about the support's y, in radians."),
    COLUMN(PHI_Z, "φz", "rz", RADIANS, FS_IN_SPACE, 0, "Prescribed rotation about the support's z, in radians."),
    COLUMN(PHI, "φ", "rotation", RADIANS, FS_IN_PLANES, 0, "Prescribed rotation of a support, in radians."),
#define GRAVITY "Acceleration that loads by density: the member or element named, or else everything."
    COLUMN(GX, "gx", NULL, ACCELERATION, FS_IN_ALL, 0, GRAVITY),
    COLUMN(GY, "gy", NULL, ACCELERATION, WITH_Y, 0, GRAVITY),
    COLUMN(GZ, "gz", NULL, ACCELERATION, WITH_Z, 0, GRAVITY),
    WORDS(FACE, "face", "edge", 0, "The loaded edge or face of an element: its corner nodes, with spaces between."),
#define TRACTION "Force per area on that face or panel, in global axes."
    COLUMN(PX, "px", NULL, STRESS, FS_IN_ALL, 0, TRACTION),
    COLUMN(PY, "py", NULL, STRESS, WITH_Y, 0, TRACTION),
    COLUMN(PZ, "pz", NULL, STRESS, WITH_Z, 0, TRACTION),
    COLUMN(P, "p", "pressure", STRESS, FS_IN_ALL, 0, "Pressure on that face, positive pushing in."),
    COLUMN(STRAIN, "strain", NULL, RATIO, FS_IN_ALL, FS_TENTATIVE, "A free strain of a member. Shrinkage is negative."),
    COLUMN(MISFIT, "misfit", NULL, LENGTH, FS_IN_ALL, FS_TENTATIVE, "How much too long a member was made."),
    COLUMN(PRESTRESS, "prestress", NULL, FORCE, FS_IN_ALL, FS_TENTATIVE, "The tension that a member has with both ends held."),
#define SWAY "In a combination with this case, every downward load also acts along that axis by this share, such as 1/200."
    COLUMN(SWAY_X, "sway_x", NULL, RATIO, FS_IN_ALL, FS_TENTATIVE, SWAY),
    COLUMN(SWAY_Y, "sway_y", NULL, RATIO, FS_IN_SPACE, FS_TENTATIVE, SWAY),
    COLUMN(SWAY_Z, "sway_z", NULL, RATIO, FS_IN_SPACE, FS_TENTATIVE, "The same along z, where y is up."),
    COLUMN(Q, "q", "udl", LINE_FORCE, FS_IN_ALL, FS_TENTATIVE, "Force per length of member, positive downward."),
    COLUMN(Q2, "q2", NULL, LINE_FORCE, FS_IN_ALL, FS_TENTATIVE, "q at the far end of a trapezoid. Default: q."),
    COLUMN(SELF_WEIGHT, "self weight", NULL, NUMBER, FS_IN_ALL, FS_TENTATIVE,
           "A factor on 9.81 m/s² downward, for the member or element named, or else everything. It needs units."),
    COLUMN(PANEL, "panel", NULL, TEXT, FS_IN_SPACE, FS_ANY_LENGTH | FS_TENTATIVE,
           "The corner nodes of a flat floor, roof or wall, in order, with spaces between. It passes px, py and pz "
           "to the members that lie in it."),
    [FS_COL_SPAN] = {"span", "span direction", FS_IS_TEXT, FS_IN_SPACE, FS_TENTATIVE,
                     "The axis along which a panel spans. Empty: each point goes to the nearest member.", spans},

    WORDS(CASE_ID, "case", "id|name|load case|LC|stav|zatěžovací stav|przypadek", FS_REQUIRED, "A load case of Loads."),
    LIST(PATTERN, "pattern", "patterned|pattern loading", FLAG, 0, yes_or_no,
         "yes: in envelopes each member's and each node's loads of this case act or not, whichever is worse."),
    LIST(ACTION, "action", NULL, CHOICE, 0, actions, "What the case is to generated combinations."),
    COLUMN(PSI0, "psi0", "ψ0", NUMBER, FS_IN_ALL, FS_NOT_NEGATIVE, "The combination factor of a variable action."),
    WORDS(EXCLUSIVE, "exclusive", NULL, 0, "A name: of the cases that share it, at most one acts."),
    COLUMN(MASS_SHARE, "mass", NULL, RATIO, FS_IN_ALL, FS_NOT_NEGATIVE,
           "The share of this case's downward loads that is mass in modal analysis."),

    WORDS(COMBINATION, "combination", "id|name|combo|kombinace|kombinacja", 0,
          "The combination's name, on each of its rows. A formula may do without one."),
    WORDS(TERM_CASE, "case", "load case|LC|stav|zatěžovací stav|przypadek", 0,
          "With a row for each term: a load case of Loads, or another combination."),
    COLUMN(FACTOR, "factor", "coefficient|gamma|součinitel|współczynnik", NUMBER, FS_IN_ALL, 0,
           "Goes with case. It scales everything in the case, settlements too."),
    WORDS(FORMULA, "formula", NULL, FS_ANY_LENGTH | FS_TENTATIVE,
          "Instead of case and factor: all the terms, such as 1.35 G + 1.5 Q."),
    LIST(SET, "set", "limit state", TEXT, FS_TENTATIVE, sets, "Any name. Each set has its own envelopes and governing values."),
    COLUMN(MATRIX_FACTOR, "factor", NULL, NUMBER, FS_IN_ALL, 0, "The factor of the case that heads the column."),

    WORDS(INFLUENCE_ID, "id", "line|name", FS_REQUIRED, "The influence line's name."),
    WORDS(PATH, "path", NULL, FS_REQUIRED | FS_ANY_LENGTH,
          "The members that the load crosses, in order, with spaces between."),
    WORDS(QUANTITY, "quantity", NULL, FS_REQUIRED,
          "A column of Reactions (with node), or a force of Internal forces (with member)."),
    WORDS(INFLUENCE_NODE, "node", "joint", 0, "The supported node whose reaction is wanted."),
    WORDS(INFLUENCE_MEMBER, "member", "bar", 0, "The member whose internal force is wanted."),
    COLUMN(INFLUENCE_AT, "at", "position", LENGTH, FS_IN_ALL, FS_MAY_BE_SHARE,
           "Where on that member: the distance from its start. Empty: every station. max: the worst sections."),
    WORDS(INFLUENCE_TRAIN, "train", NULL, 0, "A train of Trains to move along the path."),
    LIST(DIRECTION, "direction", NULL, TEXT, 0, unit_load_directions,
         "The direction of the unit load, such as -z. Default: downward."),
    COLUMN(LANE, "lane", NULL, LINE_FORCE, FS_IN_ALL, FS_TENTATIVE,
           "A force per length, along the unit load, wherever it is adverse. It adds to the train."),
    WORDS(TRAIN, "train", "id|name", FS_REQUIRED, "The train's name, on each of its rows."),
    COLUMN(OFFSET, "offset", NULL, LENGTH, FS_IN_ALL, FS_REQUIRED | FS_NOT_NEGATIVE,
           "The axle's distance behind the head of the train."),
    COLUMN(AXLE_LOAD, "load", "force", FORCE, FS_IN_ALL, FS_REQUIRED, "The axle's force, along the unit load."),

    LIST(CHECK_STEP, "step", "krok", TEXT, FS_REQUIRED, steps, "The step of the hand calculation."),
    WORDS(CHECK_OF, "of", "member|node", 0, "The member or node that the step is of. Empty for the whole system."),
    COLUMN(CHECK_ROW, "row", "řádek|wiersz", NUMBER, FS_IN_ALL, 0, "The row of the matrix or vector, from 1."),
    COLUMN(CHECK_COLUMN, "column", "col|sloupec|kolumna", NUMBER, FS_IN_ALL, 0,
           "The column of the matrix, from 1. Empty for a vector."),
    COLUMN(CHECK_VALUE, "value", "hodnota|wartość", NUMBER, FS_IN_ALL, 0, "Your value, in the force and length of the results."),
    WORDS(CHECK_CASE, "case", "load case", 0, "The load case. Default: the first."),
};
/* clang-format on */

const fs_column *fs_schema_column(fs_column_id column)
{
    return &columns[column];
}
