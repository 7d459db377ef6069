#include "input/parse/unread.h"

#include "base/text.h"
#include "input/parse/space.h"

#include <string.h>

/* What a column seems to be about. */
typedef struct {
    const char *stems, *names; /* parts of its heading, or the whole of it */
    const char *consequence;
    const char *columns[3]; /* to rename it to: in x-z, x-y and space; the first serves where one is NULL */
    fs_table_id home;       /* the table that has those */
} subject;

/* clang-format off */
static const subject supports = {
    "support|restr|constr|boundar|fix|held|dof|free|podpor", "bc|bcs", "the model lacks these supports",
    {"support (fixed, pinned, roller), or fix x, fix z, fix r (yes or no)",
     "support (fixed, pinned, roller), or fix x, fix y, fix r (yes or no)",
     "support (fixed, pinned, roller), or fix x to fix rz (yes or no)"}, FS_TABLE_NODES};
static const subject loads = {
    "load|force|moment|udl|pressure|weight|wind|snow|dead|live|imposed|magnitude|intensity|temp|zatíž|obciąż",
    "F|P|W|H|V|w1|w2|value|DL|LL|Fh|Fv|qk|gk", "the model lacks these loads",
    {"Fx, Fz or M (or on a member qx, qz or q)", "Fx, Fy or M (or on a member qx, qy or q)",
     "one of Fx to Mz (or on a member qx, qy, qz or q)"}, FS_TABLE_LOADS};
static const subject hinges = {
    "hing|releas|pin|connection|fixity|kloub|przegub|gelenk", "type|member type|ends",
    "the model lacks these hinges, and the members are rigidly joined",
    {"hinge (start, end, both), or hinge start and hinge end (yes or no)"}, FS_TABLE_MEMBERS};
static const subject second_moments = {
    "inertia|second mom", "I1|I2|I3|Iu|Iv|Ip|Jx|Jy|Jz",
    "the model lacks this stiffness, and goes by the other columns or the dimensions",
    {"I, I major or I minor", NULL, "I major, I minor or J"}, FS_TABLE_MEMBERS};
static const subject areas = {
    NULL, NULL, "the area comes from the other columns or the dimensions", {"A"}, FS_TABLE_MEMBERS};
static const subject cases = {
    "case|pattern|group|action|nature", "name|label|type|load type", "these rows are not sorted into load cases by it",
    {"case"}, FS_TABLE_LOADS};
static const subject kinds_of_load = {
    "udl|point|concentrated|distributed|uniform|trapez", NULL,
    "each load is what its own column says: Fx is a single force, and qx a force per length", {NULL}, FS_TABLE_LOADS};
static const subject settlements = {
    "settle|displace|sink", NULL, "the model lacks these settlements",
    {"u, w or φ", "u, v or φ", "one of u to φz"}, FS_TABLE_LOADS};
static const subject patterns = {
    NULL, "pattern|patterned", "these loads are not patterned", {"pattern, with a row for each case"}, FS_TABLE_CASES};
static const subject section_moduli = {NULL, "W|Wx|Wy|Wz", "Member stresses lacks this modulus", {"W or Wy, with its unit, such as W [cm3]"}, FS_TABLE_MEMBERS};
static const subject other_subjects[] = {
    {"flexural|rigidity|axial stiff|bending stiff", "EI|EIx|EIy|EIz|EA|AE|GJ", "the stiffness comes from E and the section",
     {"EI or EA, with numbers in the model's units", NULL, "EIy, EIz, GJ or EA, with numbers in the model's units"},
     FS_TABLE_MEMBERS},
    {"foundation|winkler|subgrade|bedding|soil", "bed|k|ks", "the members rest on no bed",
     {"foundation, as force per length per deflection: the modulus of subgrade reaction times the width"},
     FS_TABLE_MEMBERS},
    {"eccentric", "ey|ez|ecc", "each member's axis runs through its nodes",
     {"ez, in Members", "ey, in Members", "ey or ez, in Members"}, FS_TABLE_MEMBERS},
    {"rigid zone|rigid start|rigid end|rigid length|rigid arm|offset", NULL, "the members deform from node to node",
     {"rigid_start or rigid_end for a length along the member, or ey or ez for one across it"}, FS_TABLE_MEMBERS},
    {"lift|compression|tension", "only", "the supports pull as well as push",
     {"support, with words such as roller lift-off"}, FS_TABLE_NODES},
    {"master|slave|diaphragm", "link|links", "the nodes are not tied together",
     {"master, on a sheet Links with node and type"}, FS_TABLE_NODES},
    {"wpl|plastic", "Zx|Zy|Zxx|Zyy|Sx|Sy|Sxx|Syy", "the stresses go by the elastic modulus or the shape",
     {"W, Wy or Wz only if it is the elastic modulus"}, FS_TABLE_MEMBERS},
    {"yield", "fy|fyk", "Member stresses lacks this strength", {"fy, with its unit, such as fy [MPa]"}, FS_TABLE_MEMBERS},
    {"thick|wall|flange|web", "t|s|t1|t2", "a section that has only a width and a depth is a solid rectangle",
     {"tw or tf, and give the shape"}, FS_TABLE_MEMBERS},
    {"relative|extent|offset|length", "a|b|c|d|L|len|a/L|x/L|start|end",
     "each load lies where at, from and to say, in lengths; without to, it runs to its member's end",
     {"at, from or to, which also take 50%"}, FS_TABLE_LOADS},
    {"factor|multipl|scale|active|include|enabled", "psi|gamma|on|use", "every row acts as it is typed, with a factor of 1",
     {NULL}, FS_TABLE_LOADS},
    {"area|modul|stiff|elastic|torsion|poisson|densit|expansion", "GA|Av|Avy|Avz|Ay|Az|gamma",
     "the model lacks this property", {"E, G, nu, alpha, density, unit weight, A or As", NULL,
     "E, G, nu, alpha, density, unit weight, A, J, Asy or Asz"}, FS_TABLE_MEMBERS},
    {"section|profile|material|grade|size", NULL, "the members lack these properties",
     {"section or material, and define them in Sections or Materials"}, FS_TABLE_MEMBERS},
    {"orient|beta|rotat|twist", "angle", "the sections keep their default axes", {"roll"}, FS_TABLE_MEMBERS},
    {"tension|compress|cable|slack", NULL, "the members carry both tension and compression", {"only"}, FS_TABLE_MEMBERS},
    {"spring|stiff", "k|k1|k2|k3", "the model lacks these springs",
     {"ku, kw or kφ", "ku, kv or kφ", "one of ku to kφz"}, FS_TABLE_NODES},
    {"prestress|pretension", NULL, "the members lack this prestress",
     {"prestress [kN], and type the force: the stress times the area"}, FS_TABLE_LOADS},
    {"direction|angle|inclin", "dir", "each load acts along the axis of its own column",
     {"axes (global, local), or give each direction its own column, such as Fx or qx"}, FS_TABLE_LOADS},
    };
/* clang-format on */

static bool is_about(const subject *about, const fs_key *key)
{
    return fs_key_mentions(key, about->stems) || fs_key_among(key, about->names);
}

static bool has_properties(fs_table_id kind)
{
    return fs_schema_holds(kind, FS_COL_E);
}

bool fs_suggests_supports(const fs_input_table *table, const fs_input_column *column)
{
    if (!fs_schema_holds(table->kind, FS_COL_SUPPORT))
        return false;
    fs_key key = fs_key_of_column(column);
    fs_certainty certainty;
    fs_column_id by_rule = fs_column_by_rule(table->kind, &key, &certainty);
    bool yes, is_flag = fs_read_flag(FS_COL_FIX_X, column->first->value, &yes);
    return is_about(&supports, &key) ||
           fs_schema_find_choice(FS_COL_SUPPORT, fs_quote(column->first->value).text) ||
           (by_rule >= FS_COL_FIX_X && by_rule <= FS_COL_FIX_R) ||
           (is_flag && (table->kind == FS_TABLE_SUPPORTS || fs_has_typed(table, FS_COL_FIX_X, FS_COL_FIX_R)));
}

static bool may_concern(const subject *about, fs_table_id kind)
{
    if (about->home == FS_TABLE_MEMBERS)
        return has_properties(kind);
    bool has_nodes = kind == FS_TABLE_NODES || kind == FS_TABLE_SUPPORTS;
    return about->home == kind || (has_nodes && (about->home == FS_TABLE_NODES || about->names == NULL));
}

static bool has_unit_of(const fs_input_column *column, fs_content content)
{
    fs_id_text heading = fs_quote(column->heading->value);
    const char *bracket = strpbrk(heading.text, "[(");
    fs_unit unit;
    return bracket && fs_read_unit(bracket, content, &unit) == FS_RIGHT_UNIT;
}

/* W and Q in cm³ are no loads. */
static bool is_in_cubes(const fs_input_column *column)
{
    fs_id_text heading = fs_quote(column->heading->value);
    return !strchr(heading.text, '/') &&
           (strstr(heading.text, "³") || strstr(heading.text, "3]") || strstr(heading.text, "3)"));
}

/* Words in a table of loads mostly say the kind of load, or its case. */
static const subject *subject_of_words(const fs_input_column *column, const fs_key *key)
{
    fs_key word = fs_key_of(fs_quote(column->first->value).text);
    if (is_about(&kinds_of_load, &word))
        return &kinds_of_load;
    return is_about(&cases, key) || fs_key_among(key, "load|load name|loading") ? &cases : NULL;
}

static const subject *subject_of(const fs_input_table *table, const fs_input_column *column)
{
    fs_key key = fs_key_of_column(column);
    fs_table_id kind = table->kind;
    bool is_member = kind == FS_TABLE_MEMBERS || kind == FS_TABLE_HINGES;
    bool has_numbers = fs_cell_is_number(column->first);
    if (has_properties(kind) && (is_about(&second_moments, &key) || has_unit_of(column, FS_IS_SECOND_MOMENT)))
        return &second_moments;
    bool yes;
    if (kind == FS_TABLE_LOADS && is_about(&patterns, &key) && fs_read_yes_or_no(column->first->value, &yes))
        return &patterns;
    if (has_properties(kind) && is_about(&section_moduli, &key) &&
        fs_quote(column->heading->value).text[0] == 'W' &&
        !strchr(fs_quote(column->heading->value).text, '/'))
        return &section_moduli;
    for (int i = 0; i < FS_COUNT(other_subjects); i++)
        if (may_concern(&other_subjects[i], kind) && is_about(&other_subjects[i], &key))
            return &other_subjects[i];
    if (may_concern(&settlements, kind) && is_about(&settlements, &key))
        return &settlements;
    if (has_properties(kind) && has_unit_of(column, FS_IS_AREA))
        return &areas;
    if (kind == FS_TABLE_LOADS && !has_numbers && subject_of_words(column, &key))
        return subject_of_words(column, &key);
    if (kind == FS_TABLE_LOADS && is_about(&cases, &key))
        return &cases;
    if (kind == FS_TABLE_LOADS && fs_key_among(&key, "dx|dy|dz"))
        return &settlements;
    if (kind == FS_TABLE_NODES && fs_key_mentions(&key, "hing|releas|gelenk"))
        return &hinges;
    if (fs_suggests_supports(table, column) || (kind == FS_TABLE_SUPPORTS && !has_numbers))
        return &supports;
    if (is_member && (is_about(&hinges, &key) || kind == FS_TABLE_HINGES))
        return &hinges;
    bool is_load_column = fs_schema_is_load_value(fs_schema_find_column(FS_TABLE_LOADS, key.text));
    bool may_load =
        is_member || kind == FS_TABLE_NODES || kind == FS_TABLE_SUPPORTS || kind == FS_TABLE_LOADS;
    if (may_load && (is_about(&loads, &key) || is_load_column) && !is_in_cubes(column))
        return &loads;
    return kind == FS_TABLE_LOADS && has_numbers ? &loads : NULL;
}

static void advise(const fs_input_table *table, const subject *about, char *text, size_t size)
{
    int variant = table->space == FS_SPACE ? FS_SPACE : fs_is_called_xy(table) ? FS_PLANE_XY : FS_PLANE_XZ;
    const char *columns = about->columns[variant] ? about->columns[variant] : about->columns[0];
    fs_append(text, size, ", so %s; ", about->consequence);
    if (!columns)
        fs_append(text, size, "if that is meant");
    else if (about->home == FS_TABLE_LOADS && table->kind != FS_TABLE_LOADS)
        fs_append(text, size, "rename it to %s, best in Loads", columns);
    else
        fs_append(text, size, "rename it to %s%s", columns,
                  table->kind == FS_TABLE_NODES && about == &hinges ? ", in Members" : "");
}

static void list_columns(const fs_input_table *table, char *text, size_t size)
{
    enum { NAMED = 6 };
    fs_column_id usual[FS_INPUT_COLUMNS];
    int count = fs_schema_columns(table->kind, usual), named = 0;
    fs_append(text, size, "; rename it to a column of %s", fs_schema_table(table->kind)->name);
    for (int i = 0; i < count && named < NAMED; i++) {
        fs_column_id meant = fs_schema_column_in(usual[i], table->space);
        if (meant == usual[i] && !fs_input_table_find(table, meant))
            fs_append(text, size, "%s%s", named++ ? ", " : " (",
                      fs_schema_name_in(meant, table->space, table->swaps_y_and_z));
    }
    fs_append(text, size, "%s", named == NAMED ? " and others)" : named ? ")" : "");
}

void fs_tell_of_unread(const fs_input_table *table, const fs_input_column *column, fs_severity severity,
                       fs_log *log)
{
    if (!column->heading) {
        fs_log_once(
            log, severity, fs_input_table_place(table, column->first),
            "this column has no heading and is not read; give it one, or head it 'note' (in a CSV file, "
            "look for a decimal comma outside quotes)");
        return;
    }
    char text[768] = "";
    fs_append(text, sizeof text, "the column '%s' ", fs_quote(column->heading->value).text);
    if (column->why_unread)
        fs_append(text, sizeof text, "is not read (%s)", column->why_unread);
    else
        fs_append(text, sizeof text, "is not one of %s and is not read", fs_schema_table(table->kind)->name);
    fs_key key = fs_key_of_column(column);
    const subject *about = subject_of(table, column);
    if (table->kind == FS_TABLE_MEMBERS && fs_key_among(&key, "L|length|span|len"))
        fs_append(text, sizeof text, ", so the lengths come from the nodes; if that is meant");
    else if (about)
        advise(table, about, text, sizeof text);
    else
        list_columns(table, text, sizeof text);
    fs_append(text, sizeof text, "%s, begin its heading with 'note'",
              strstr(text, "; rename") ? "; or if it is not input" : "");
    fs_log_once(log, severity, fs_input_table_place(table, column->heading), text);
}

/* 1, 2, 3 under "#" is no input. */
static bool counts_rows(const fs_input_table *table, const fs_input_column *column)
{
    fs_key key = fs_key_of_column(column);
    bool has_target = table->kind != FS_TABLE_LOADS;
    for (fs_column_id target = FS_COL_NODE; target <= FS_COL_ELEMENT; target++)
        has_target |= fs_input_table_find(table, target) != NULL;
    return has_target && fs_is_row_counter(&key) && fs_cell_is_number(column->first);
}

bool fs_is_unread(const fs_input_table *table, const fs_input_column *column)
{
    if (column->typed != FS_NO_COLUMN || !column->first || column->refused)
        return false;
    fs_key key = fs_key_of_column(column);
    return !fs_is_note(&key) && !counts_rows(table, column);
}

const fs_cell *fs_unread_value_in(const fs_record *record)
{
    const fs_input_table *table = record->table;
    const fs_cell *found = NULL;
    for (int i = record->first_cell; i < record->next_cell; i++) {
        const fs_cell *cell = &table->sheet->cells[i];
        if (!fs_cell_is_filled(cell) || !fs_is_unread(table, fs_input_table_column_at(table, cell)))
            continue;
        if (fs_cell_is_number(cell))
            return cell;
        found = found ? found : cell;
    }
    return found;
}

void fs_warn_of_unread_columns(const fs_input_table *table, fs_log *log)
{
    for (int i = 0; i < table->width; i++)
        if (fs_is_unread(table, &table->columns[i]))
            fs_tell_of_unread(table, &table->columns[i], FS_WARNING, log);
}
