#include "input/schema/schema.h"

/* clang-format off */
#define ONLY(column) {column, column}
#define MEMBER_PROPERTIES {FS_COL_E, FS_COL_HINGE_END}

static const fs_table_schema tables[FS_INPUT_TABLES] = {
    [FS_TABLE_SETTINGS] = {"Settings", "Nastavení|Ustawienia", "One row a setting. All are optional.",
        .runs = {{FS_COL_SETTING, FS_COL_SETTING_VALUE}}},
    [FS_TABLE_NODES] = {"Nodes", "Joints|Uzly|Styčníky|Węzły", "One row a node, with its support.",
        .runs = {{FS_COL_NODE_ID, FS_COL_MASS}, {FS_COL_FIX_X, FS_COL_FIX_R}},
        .guests = {ONLY(FS_COL_CASE), {FS_COL_FX, FS_COL_M}}},
    [FS_TABLE_SUPPORTS] = {"Supports", "Podpory",
        "Supports apart from Nodes, or for a whole group. Rows for one node add up.",
        .runs = {ONLY(FS_COL_SUPPORTED_NODE), {FS_COL_SUPPORT, FS_COL_SUPPORT_YZ}, {FS_COL_FIX_X, FS_COL_FIX_R}}},
    [FS_TABLE_MATERIALS] = {"Materials", "Materiály|Materiały", "Materials that members and elements name.",
        .runs = {ONLY(FS_COL_MATERIAL_ID), {FS_COL_E, FS_COL_DENSITY}, ONLY(FS_COL_UNIT_WEIGHT), ONLY(FS_COL_STRENGTH),
                 ONLY(FS_COL_LISTED_MATERIAL)},
        .guests = {MEMBER_PROPERTIES, ONLY(FS_COL_THICKNESS)}},
    [FS_TABLE_SECTIONS] = {"Sections", "Cross-sections|Průřezy|Przekroje", "Sections that members name.",
        .runs = {ONLY(FS_COL_SECTION_ID), {FS_COL_A, FS_COL_TF}, {FS_COL_I_MAJOR, FS_COL_MODULUS_WZ},
                 ONLY(FS_COL_LISTED_SECTION)},
        .guests = {ONLY(FS_COL_MATERIAL), MEMBER_PROPERTIES, ONLY(FS_COL_THICKNESS)}},
    [FS_TABLE_MEMBERS] = {"Members", "Bars|Pruty|Pręty", "One row a straight member between two nodes.",
        .runs = {{FS_COL_MEMBER_ID, FS_COL_MEMBER_TYPE}},
        .guests = {ONLY(FS_COL_CASE), {FS_COL_FX, FS_COL_DTZ}, {FS_COL_Q, FS_COL_Q2}}},
    [FS_TABLE_HINGES] = {"Hinges", NULL, "Hinges and releases apart from Members. Rows for one member add up.",
        .runs = {ONLY(FS_COL_HINGED_MEMBER), {FS_COL_HINGE, FS_COL_JOINT_END}, {FS_COL_HINGE_START, FS_COL_HINGE_END}},
        .guests = {MEMBER_PROPERTIES, ONLY(FS_COL_MEMBER_TYPE)}},
    [FS_TABLE_SPRINGS] = {"Springs", "Pružiny|Sprężyny",
        "One row a spring between two nodes, or from a node to the ground.",
        .runs = {{FS_COL_SPRING_ID, FS_COL_DZ}, ONLY(FS_COL_ONLY)}},
    [FS_TABLE_ELEMENTS] = {"Elements", "Prvky|Elementy", "One row a plane, axisymmetric or solid finite element.",
        .runs = {{FS_COL_ELEMENT_ID, FS_COL_ELEMENT_NODES}, ONLY(FS_COL_MATERIAL), {FS_COL_E, FS_COL_DENSITY},
                 ONLY(FS_COL_UNIT_WEIGHT), {FS_COL_THICKNESS, FS_COL_N20}}},
    [FS_TABLE_GROUPS] = {"Groups", "Skupiny|Grupy",
        "One row puts a node, member, element or face into a group, which Supports and Loads may name.",
        .runs = {{FS_COL_GROUP, FS_COL_GROUP_FACE}}},
    [FS_TABLE_LINKS] = {"Links", NULL, "One row ties a node, or a group of nodes, to a master node.",
        .runs = {{FS_COL_LINKED_NODE, FS_COL_LINK_TYPE}}},
    [FS_TABLE_LOADS] = {"Loads", "Zatížení|Obciążenia|Obciążenie",
        "One row a load on the node, member, element or floor panel that it names. Rows add up.",
        .runs = {{FS_COL_CASE, FS_COL_SPAN}}},
    [FS_TABLE_CASES] = {"Cases", NULL, "One row a load case: whether it is patterned, and how it is combined.",
        .runs = {{FS_COL_CASE_ID, FS_COL_MASS_SHARE}}},
    [FS_TABLE_COMBINATIONS] = {"Combinations", "Load combinations|Combos|Kombinace|Kombinacje",
        "One row a combination, as a formula or with a column for each case; or one row a term of one.",
        .runs = {{FS_COL_COMBINATION, FS_COL_SET}}},
    [FS_TABLE_INFLUENCE] = {"Influence", NULL, "One row an influence line of a reaction or an internal force.",
        .runs = {{FS_COL_INFLUENCE_ID, FS_COL_LANE}}},
    [FS_TABLE_TRAINS] = {"Trains", NULL, "One row an axle of a moving train of loads.",
        .runs = {{FS_COL_TRAIN, FS_COL_AXLE_LOAD}}},
    [FS_TABLE_CHECK] = {"Check", "Kontrola|Sprawdzenie", "One row a value of a hand calculation, to be checked.",
        .runs = {{FS_COL_CHECK_STEP, FS_COL_CHECK_CASE}}},
};
/* clang-format on */

/* A plane's columns, and the columns of space that they stand for in x-z and in x-y. */
static const struct {
    fs_column_id plain, in_plane[2];
} plane_columns[] = {
    {FS_COL_KPHI, {FS_COL_KPHI_Y, FS_COL_KPHI_Z}}, {FS_COL_I, {FS_COL_IY, FS_COL_IZ}},
    {FS_COL_AS, {FS_COL_ASZ, FS_COL_ASY}},         {FS_COL_M, {FS_COL_MY, FS_COL_MZ}},
    {FS_COL_QM, {FS_COL_QMY, FS_COL_QMZ}},         {FS_COL_PHI, {FS_COL_PHI_Y, FS_COL_PHI_Z}},
    {FS_COL_EI, {FS_COL_EIY, FS_COL_EIZ}},
};

const fs_table_schema *fs_schema_table(fs_table_id table)
{
    return &tables[table];
}

int fs_schema_columns(fs_table_id table, fs_column_id list[FS_INPUT_COLUMNS])
{
    int count = 0;
    for (const fs_column_run *run = tables[table].runs; run->last > 0; run++)
        for (fs_column_id column = run->first; column <= run->last; column++)
            list[count++] = column;
    return count;
}

static bool is_in_runs(const fs_column_run *runs, fs_column_id column)
{
    for (const fs_column_run *run = runs; run->last > 0; run++)
        if (column >= run->first && column <= run->last)
            return true;
    return false;
}

bool fs_schema_owns(fs_table_id table, fs_column_id column)
{
    return is_in_runs(tables[table].runs, column);
}

bool fs_schema_holds(fs_table_id table, fs_column_id column)
{
    return table == FS_NO_TABLE || fs_schema_owns(table, column) || is_in_runs(tables[table].guests, column);
}

bool fs_schema_is_load_value(fs_column_id column)
{
    const fs_column *described = column == FS_NO_COLUMN ? NULL : fs_schema_column(column);
    return described && fs_schema_owns(FS_TABLE_LOADS, column) && described->content >= FS_IS_NUMBER &&
           !(described->rules & FS_MAY_BE_SHARE);
}

fs_table_id fs_schema_find_table(const char *sheet_name)
{
    fs_key key = fs_key_of(sheet_name);
    for (fs_table_id table = 0; table < FS_INPUT_TABLES; table++)
        if (fs_key_among(&key, tables[table].name) || fs_key_among(&key, tables[table].aliases))
            return table;
    return FS_NO_TABLE;
}

bool fs_schema_is_called(fs_column_id column, const fs_key *key)
{
    return fs_key_among(key, fs_schema_column(column)->name) ||
           fs_key_among(key, fs_schema_column(column)->aliases);
}

fs_column_id fs_schema_find_column(fs_table_id table, const char *heading)
{
    fs_key key = fs_heading_key(heading);
    for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++)
        if (fs_schema_holds(table, column) && fs_schema_is_called(column, &key))
            return column;
    return FS_NO_COLUMN;
}

fs_column_id fs_schema_find_setting(const char *name)
{
    fs_key key = fs_key_of(name);
    for (fs_column_id column = FS_COL_TITLE; column <= FS_LAST_SETTING; column++)
        if (fs_schema_is_called(column, &key))
            return column;
    return FS_NO_COLUMN;
}

const fs_choice *fs_schema_find_choice(fs_column_id column, const char *text)
{
    fs_key key = fs_key_of(text);
    for (const fs_choice *choice = fs_schema_column(column)->choices; choice && choice->name; choice++)
        if (fs_key_among(&key, choice->name) || fs_key_among(&key, choice->aliases))
            return choice;
    return NULL;
}

fs_column_id fs_schema_swap_y_and_z(fs_column_id column)
{
    /* Each is followed by its twin along z. */
    static const fs_column_id along_y[] = {FS_COL_Y,   FS_COL_KV,  FS_COL_KPHI_Y, FS_COL_IY,    FS_COL_ASY,
                                           FS_COL_DY,  FS_COL_FY,  FS_COL_MY,     FS_COL_QY,    FS_COL_QMY,
                                           FS_COL_QY2, FS_COL_DTY, FS_COL_V,      FS_COL_PHI_Y, FS_COL_GY,
                                           FS_COL_PY,  FS_COL_EY,  FS_COL_EIY};
    for (int i = 0; i < FS_COUNT(along_y); i++) {
        if (column == along_y[i])
            return along_y[i] + 1;
        if (column == along_y[i] + 1)
            return along_y[i];
    }
    return column;
}

fs_column_id fs_schema_column_in(fs_column_id column, fs_space space)
{
    for (int i = 0; space != FS_SPACE && i < FS_COUNT(plane_columns); i++)
        if (column == plane_columns[i].plain || column == plane_columns[i].in_plane[space])
            return plane_columns[i].in_plane[space];
    return FS_HAS(fs_schema_column(column)->spaces, space) ? column : FS_NO_COLUMN;
}

const char *fs_schema_name_in(fs_column_id column, fs_space space, bool swaps_y_and_z)
{
    for (int i = 0; space != FS_SPACE && i < FS_COUNT(plane_columns); i++)
        if (column == plane_columns[i].in_plane[space])
            return fs_schema_column(plane_columns[i].plain)->name;
    return fs_schema_column(swaps_y_and_z ? fs_schema_swap_y_and_z(column) : column)->name;
}
