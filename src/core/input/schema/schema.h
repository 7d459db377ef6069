/* The input tables and their columns, each described once. The reader, the templates' headers and
 * drop-downs, the messages and the reference in the manual all come from here. */
#ifndef FS_INPUT_SCHEMA_H
#define FS_INPUT_SCHEMA_H

#include "element/axes.h"
#include "input/schema/names.h"

/* In the order of a workbook. */
typedef enum {
    FS_NO_TABLE = -1,
    FS_TABLE_SETTINGS,
    FS_TABLE_NODES,
    FS_TABLE_SUPPORTS,
    FS_TABLE_MATERIALS,
    FS_TABLE_SECTIONS,
    FS_TABLE_MEMBERS,
    FS_TABLE_HINGES,
    FS_TABLE_SPRINGS,
    FS_TABLE_ELEMENTS,
    FS_TABLE_GROUPS,
    FS_TABLE_LINKS,
    FS_TABLE_LOADS,
    FS_TABLE_CASES,
    FS_TABLE_COMBINATIONS,
    FS_TABLE_INFLUENCE,
    FS_TABLE_TRAINS,
    FS_TABLE_CHECK,
    FS_INPUT_TABLES
} fs_table_id;

/* Tables hold runs of these, and the components of a vector follow each other in the order of axes.h. */
/* clang-format off */
typedef enum {
    FS_NO_COLUMN = -1,
    FS_COL_SETTING, FS_COL_SETTING_VALUE,
    /* The rows of Settings are described as columns are. */
    FS_COL_TITLE, FS_COL_FORCE_UNIT, FS_COL_LENGTH_UNIT, FS_COL_STATIONS, FS_COL_STRESS_STATE, FS_COL_ANALYSIS,
    FS_COL_MODES, FS_COL_STEPS, FS_COL_UP, FS_COL_SHEETS, FS_COL_SILENCE,
    FS_COL_DISPLACEMENT_UNIT, FS_COL_MOMENT_UNIT, FS_COL_STRESS_UNIT,
    FS_COL_COMBINATION_RULE, FS_COL_GAMMA_G, FS_COL_GAMMA_G_INF, FS_COL_GAMMA_Q,
    FS_COL_AXIAL_DEFORMATION, FS_LAST_SETTING = FS_COL_AXIAL_DEFORMATION,

    FS_COL_NODE_ID, FS_COL_X, FS_COL_Y, FS_COL_Z,
    FS_COL_SUPPORT, FS_COL_KU, FS_COL_KV, FS_COL_KW, FS_COL_KPHI_X, FS_COL_KPHI_Y, FS_COL_KPHI_Z, FS_COL_KPHI,
    FS_COL_ANGLE, FS_COL_SUPPORT_XX, FS_COL_SUPPORT_XY, FS_COL_SUPPORT_XZ,
    FS_COL_SUPPORT_YX, FS_COL_SUPPORT_YY, FS_COL_SUPPORT_YZ,
    FS_COL_MASS,
    FS_COL_SUPPORTED_NODE,
    FS_COL_FIX_X, FS_COL_FIX_Y, FS_COL_FIX_Z, FS_COL_FIX_RX, FS_COL_FIX_RY, FS_COL_FIX_RZ, FS_COL_FIX_R,

    FS_COL_MATERIAL_ID, FS_COL_SECTION_ID,
    FS_COL_MEMBER_ID, FS_COL_START, FS_COL_END, FS_COL_MATERIAL, FS_COL_SECTION,
    FS_COL_E, FS_COL_G, FS_COL_NU, FS_COL_ALPHA, FS_COL_DENSITY,
    FS_COL_A, FS_COL_I, FS_COL_IY, FS_COL_IZ, FS_COL_J, FS_COL_AS, FS_COL_ASY, FS_COL_ASZ,
    FS_COL_SHAPE, FS_COL_WIDTH, FS_COL_DEPTH, FS_COL_TW, FS_COL_TF,
    FS_COL_WIDTH2, FS_COL_DEPTH2, FS_COL_HAUNCH_START, FS_COL_HAUNCH_END, FS_COL_DEPTH_START, FS_COL_DEPTH_END,
    FS_COL_HINGE, FS_COL_RELEASE_START, FS_COL_RELEASE_END, FS_COL_JOINT_START, FS_COL_JOINT_END,
    FS_COL_ROLL, FS_COL_YX, FS_COL_YY, FS_COL_YZ, FS_COL_POINT, FS_COL_ONLY,
    FS_COL_UNIT_WEIGHT, FS_COL_I_MAJOR, FS_COL_I_MINOR, FS_COL_IX,
    FS_COL_ROOT_RADIUS, FS_COL_MODULUS_W, FS_COL_MODULUS_MAJOR, FS_COL_MODULUS_MINOR, FS_COL_MODULUS_WX,
    FS_COL_MODULUS_WY, FS_COL_MODULUS_WZ, FS_COL_STRENGTH,
    FS_COL_EI, FS_COL_EIY, FS_COL_EIZ, FS_COL_GJ, FS_COL_EA,
    FS_COL_RIGID_START, FS_COL_RIGID_END, FS_COL_EY, FS_COL_EZ, FS_COL_FOUNDATION, FS_COL_FOUNDATION_Y,
    FS_COL_HINGE_START, FS_COL_HINGE_END, FS_COL_MEMBER_TYPE,
    FS_COL_HINGED_MEMBER, FS_COL_LISTED_MATERIAL, FS_COL_LISTED_SECTION,

    FS_COL_SPRING_ID, FS_COL_SPRING_START, FS_COL_SPRING_END, FS_COL_SPRING_K, FS_COL_SPRING_KPHI,
    FS_COL_DX, FS_COL_DY, FS_COL_DZ,

    FS_COL_ELEMENT_ID, FS_COL_ELEMENT_TYPE, FS_COL_ELEMENT_NODES,
    FS_COL_THICKNESS, FS_COL_N1, FS_COL_N20 = FS_COL_N1 + 19,

    FS_COL_GROUP, FS_COL_GROUP_NODE, FS_COL_GROUP_MEMBER, FS_COL_GROUP_ELEMENT, FS_COL_GROUP_FACE,

    FS_COL_LINKED_NODE, FS_COL_MASTER, FS_COL_LINK_TYPE,

    FS_COL_CASE, FS_COL_NODE, FS_COL_MEMBER, FS_COL_ELEMENT,
    FS_COL_FX, FS_COL_FY, FS_COL_FZ, FS_COL_MX, FS_COL_MY, FS_COL_MZ, FS_COL_M, FS_COL_AT,
    FS_COL_QX, FS_COL_QY, FS_COL_QZ, FS_COL_QMX, FS_COL_QMY, FS_COL_QMZ, FS_COL_QM,
    FS_COL_QX2, FS_COL_QY2, FS_COL_QZ2, FS_COL_FROM, FS_COL_TO, FS_COL_AXES,
    FS_COL_DT, FS_COL_DTY, FS_COL_DTZ,
    FS_COL_U, FS_COL_V, FS_COL_W, FS_COL_PHI_X, FS_COL_PHI_Y, FS_COL_PHI_Z, FS_COL_PHI,
    FS_COL_GX, FS_COL_GY, FS_COL_GZ,
    FS_COL_FACE, FS_COL_PX, FS_COL_PY, FS_COL_PZ, FS_COL_P,
    FS_COL_STRAIN, FS_COL_MISFIT, FS_COL_PRESTRESS, FS_COL_SWAY_X, FS_COL_SWAY_Y, FS_COL_SWAY_Z,
    FS_COL_Q, FS_COL_Q2, FS_COL_SELF_WEIGHT, FS_COL_PANEL, FS_COL_SPAN,

    FS_COL_CASE_ID, FS_COL_PATTERN, FS_COL_ACTION, FS_COL_PSI0, FS_COL_EXCLUSIVE, FS_COL_MASS_SHARE,

    FS_COL_COMBINATION, FS_COL_TERM_CASE, FS_COL_FACTOR, FS_COL_FORMULA, FS_COL_SET,
    FS_COL_MATRIX_FACTOR, /* any column of Combinations that is headed by a case */

    FS_COL_INFLUENCE_ID, FS_COL_PATH, FS_COL_QUANTITY, FS_COL_INFLUENCE_NODE, FS_COL_INFLUENCE_MEMBER,
    FS_COL_INFLUENCE_AT, FS_COL_INFLUENCE_TRAIN, FS_COL_DIRECTION, FS_COL_LANE,
    FS_COL_TRAIN, FS_COL_OFFSET, FS_COL_AXLE_LOAD,

    FS_COL_CHECK_STEP, FS_COL_CHECK_OF, FS_COL_CHECK_ROW, FS_COL_CHECK_COLUMN, FS_COL_CHECK_VALUE,
    FS_COL_CHECK_CASE,
    FS_INPUT_COLUMNS
} fs_column_id;
/* clang-format on */

/* What a column holds: words, or from FS_IS_NUMBER on, a number of some dimension. */
typedef enum {
    FS_IS_TEXT,   /* an id, a list of ids, or any words */
    FS_IS_CHOICE, /* one of `choices` and nothing else */
    FS_IS_FLAG,   /* yes or no, in any of the usual ways or by one of `choices` */
    FS_IS_ANY,    /* the value of a setting */
    FS_IS_NUMBER,
    FS_IS_LENGTH,
    FS_IS_AREA,
    FS_IS_SECTION_MODULUS,
    FS_IS_SECOND_MOMENT,
    FS_IS_FORCE,
    FS_IS_MOMENT,
    FS_IS_LINE_FORCE,
    FS_IS_LINE_MOMENT,
    FS_IS_STRESS,
    FS_IS_ROTARY_STIFFNESS,
    FS_IS_BENDING_STIFFNESS,
    FS_IS_DEGREES,
    FS_IS_RADIANS,
    FS_IS_TEMPERATURE,
    FS_IS_EXPANSION,
    FS_IS_MASS,
    FS_IS_DENSITY,
    FS_IS_UNIT_WEIGHT,
    FS_IS_ACCELERATION,
    FS_IS_RATIO, /* a pure number, which may have a unit such as ‰, or be typed as 1/200 */
    FS_CONTENTS
} fs_content;

/* Sets of spaces: test with FS_HAS(set, space). */
enum {
    FS_IN_XZ = FS_BIT(FS_PLANE_XZ),
    FS_IN_XY = FS_BIT(FS_PLANE_XY),
    FS_IN_SPACE = FS_BIT(FS_SPACE),
    FS_IN_PLANES = FS_IN_XZ | FS_IN_XY,
    FS_IN_ALL = FS_IN_PLANES | FS_IN_SPACE
};

enum {
    FS_REQUIRED = 1,
    FS_POSITIVE = 2,
    FS_NOT_NEGATIVE = 4,
    FS_ANY_LENGTH = 8,
    FS_MAY_BE_SHARE = 16, /* a distance along a member, which may be typed as 50% */
    /* People head other things so too. Where the values or the unit do not fit, the column is warned of and
     * not read, and its name is never offered for a misspelt one. */
    FS_TENTATIVE = 32
};

/* `aliases`, here and below, are other names with '|' between them, or NULL. */
typedef struct {
    const char *name;
    int value;
    const char *aliases;
} fs_choice;

typedef struct {
    const char *name;
    const char *aliases;
    fs_content content;
    unsigned spaces; /* where the column belongs in a template */
    unsigned rules;  /* FS_REQUIRED and so on */
    const char *help;
    /* For a drop-down; ends with a NULL name, or is NULL. Unless the content is FS_IS_CHOICE they are only
     * suggestions. */
    const fs_choice *choices;
} fs_column;

typedef struct {
    fs_column_id first, last;
} fs_column_run;

typedef struct {
    const char *name;
    const char *aliases;
    const char *help;
    /* Its usual columns, the required ones first; and those of other tables that its rows may hold too. Each
     * list ends with a run of {0}. */
    fs_column_run runs[6], guests[4];
} fs_table_schema;

const fs_table_schema *fs_schema_table(fs_table_id table);
const fs_column *fs_schema_column(fs_column_id column);

/* The table's usual columns, in order. Returns how many. */
int fs_schema_columns(fs_table_id table, fs_column_id list[FS_INPUT_COLUMNS]);
/* True for those, and for the others that the table may hold. FS_NO_TABLE holds them all. */
bool fs_schema_holds(fs_table_id table, fs_column_id column);

/* True for the usual ones alone. */
bool fs_schema_owns(fs_table_id table, fs_column_id column);
/* True for the columns of Loads that hold a load's size. */
bool fs_schema_is_load_value(fs_column_id column);

/* Each finds a name or an alias, whatever its case, accents and spacing. A heading may carry a unit. */
fs_table_id fs_schema_find_table(const char *sheet_name);
fs_column_id fs_schema_find_column(fs_table_id table, const char *heading);
fs_column_id fs_schema_find_setting(const char *name); /* FS_COL_TITLE to FS_LAST_SETTING */
const fs_choice *fs_schema_find_choice(fs_column_id column, const char *text);
bool fs_schema_is_called(fs_column_id column, const fs_key *key);

/* The values of the choices of `hinge` are sets of these. */
enum { FS_HINGE_AT_START = 1, FS_HINGE_AT_END = 2 };

/* The values of the choices of `action`. */
typedef enum { FS_NO_ACTION, FS_PERMANENT, FS_VARIABLE } fs_action;

/* Fz for Fy, w for v, and the reverse; any other column itself. */
fs_column_id fs_schema_swap_y_and_z(fs_column_id column);
/* The column under which a value is read in that space: in the x-z plane M is My and I is Iy. FS_NO_COLUMN if
 * it has no meaning there. */
fs_column_id fs_schema_column_in(fs_column_id column, fs_space space);
/* The reverse, for messages: "M" for My in the x-z plane. */
const char *fs_schema_name_in(fs_column_id column, fs_space space, bool swaps_y_and_z);

#endif
