/* Supports typed as a column for each direction. A 1 or a 0 there has more than one meaning among engineers,
 * so the columns of a table are judged together, and the outcome once more against the loads. */
#include "input/parse/space.h"
#include "input/tables/reader.h"
#include "model/names.h"

#include <string.h>

static bool is_flag_column(const fs_input_column *column)
{
    return column->typed >= FS_COL_FIX_X && column->typed <= FS_COL_FIX_R && column->first;
}

/* What the flag columns of a table hold. */
typedef struct {
    int held, free;
    int ones;                     /* those of `held` that are the number 1 */
    int zeros;                    /* those of `free` that are the number 0 */
    const fs_cell *other_number;  /* the first that is neither 1 nor 0 */
    const fs_input_column *first; /* the first column */
    const fs_input_column
        *bare; /* the first that holds a 1 or an x under a heading which does not say "fix" */
} flag_survey;

static void survey_column(const fs_input_table *table, const fs_input_column *column, flag_survey *survey)
{
    fs_key key = fs_key_of(fs_quote(column->heading->value).text);
    bool says_held = fs_key_mentions(&key, "fix|res|held|hold|support|constr|lock");
    survey->first = survey->first ? survey->first : column;
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell)) {
        bool yes, is_number = fs_cell_is_number(cell);
        if (!fs_read_flag(column->typed, cell->value, &yes)) {
            survey->other_number = survey->other_number || !is_number ? survey->other_number : cell;
            continue;
        }
        survey->held += yes;
        survey->free += !yes;
        survey->ones += yes && is_number;
        survey->zeros += !yes && is_number;
        /* Beside a 0, an x may stand for an unknown. */
        bool is_mark = is_number || strlen(fs_quote(cell->value).text) == 1;
        if (yes && is_mark && !says_held && !survey->bare)
            survey->bare = column;
    }
}

static void give_up_flags(fs_input_table *table, const char *why)
{
    for (int i = 0; i < table->width; i++)
        if (is_flag_column(&table->columns[i]))
            fs_give_up_column(&table->columns[i], why);
}

static void refuse_flags(fs_input *input, fs_input_table *table, const fs_cell *cell, const char *fault)
{
    fs_error(input->log, fs_input_table_place(table, cell),
             "%s; type fixed or free for each direction, and any prescribed displacement in Loads", fault);
    for (int i = 0; i < table->width; i++)
        table->columns[i].refused |= is_flag_column(&table->columns[i]);
}

static bool has_other_supports(const fs_input *input, const fs_input_table *table)
{
    const fs_input_column *words = fs_input_table_find(table, FS_COL_SUPPORT);
    return (words && words->first) ||
           (table->kind == FS_TABLE_NODES && input->tables[FS_TABLE_SUPPORTS].row_count > 0);
}

static const fs_input_column *column_with_other_legend(const fs_input_table *table)
{
    for (const fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        fs_key key = fs_key_of(is_flag_column(column) ? fs_quote(column->heading->value).text : "");
        if (fs_key_mentions(&key, "1=free|free=1|0=fix|fixed=0|0=restr|0=held"))
            return column;
    }
    return NULL;
}

/* False if the columns are not read as flags. */
static bool judge_values(fs_input *input, fs_input_table *table, const flag_survey *survey)
{
    bool are_spare = has_other_supports(input, table);
    bool only_zeros = survey->held == 0 && survey->zeros > 0 && survey->zeros == survey->free;
    bool zeros_beside_free = survey->ones == 0 && survey->zeros > 0 && survey->zeros < survey->free;
    const fs_input_column *legend = column_with_other_legend(table);
    if (legend)
        refuse_flags(input, table, legend->heading, "this heading makes 1 mean free, but here 1 means held");
    else if (survey->other_number && are_spare)
        give_up_flags(
            table,
            "it or its neighbour holds numbers other than 1 and 0; prescribed displacements belong in Loads");
    else if (survey->other_number)
        refuse_flags(input, table, survey->other_number,
                     "this number is neither 1 (held) nor 0 (free), and may be a displacement");
    else if (only_zeros && are_spare)
        give_up_flags(table, "it holds only 0, which may mean free, or held at a displacement of 0");
    else if (only_zeros)
        refuse_flags(input, table, survey->first->first,
                     "these columns hold only 0, which may mean free, or held at a displacement of 0");
    else if (zeros_beside_free && are_spare)
        give_up_flags(table, "beside a word for free, its 0 may mean held at a displacement of 0");
    else if (zeros_beside_free)
        refuse_flags(
            input, table, survey->first->first,
            "these columns hold both 0 and a word for free, so 0 may mean held at a displacement of 0");
    else if (survey->held + survey->free == 0 && are_spare)
        give_up_flags(table, "its values are neither yes nor no");
    else
        return true;
    return false;
}

static bool holds_only_flags(const fs_input_table *table, const fs_input_column *column)
{
    bool yes;
    for (const fs_cell *cell = column->first; cell; cell = fs_next_below(table->sheet, cell))
        if (!fs_read_flag(FS_COL_FIX_R, cell->value, &yes))
            return false;
    return true;
}

/* In Nodes, "Rx, Ry, Mz" are three flags, though Mz is also a load. */
static void take_moments_for_flags(fs_input *input, fs_input_table *table)
{
    if (fs_has_typed(table, FS_COL_FIX_RX, FS_COL_FIX_R) || fs_has_typed(table, FS_COL_FX, FS_COL_FZ))
        return;
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (column->typed < FS_COL_MX || column->typed > FS_COL_M || column->has_unit || !column->first ||
            !holds_only_flags(table, column))
            continue;
        column->typed += FS_COL_FIX_RX - FS_COL_MX;
        fs_warning(input->log, fs_input_table_place(table, column->heading),
                   "this column is taken to say whether rotation is held, and not as a load; if so rename it "
                   "to '%s', and if not move it to Loads",
                   fs_schema_column(column->typed)->name);
    }
}

/* The model's direction that the column holds; it may lie outside a plane model. */
static int direction_of(const fs_model *model, const fs_input_table *table, const fs_input_column *column)
{
    int in_plane = model->space == FS_PLANE_XZ ? FS_PHI_Y : FS_PHI_Z;
    if (column->typed == FS_COL_FIX_R)
        return model->space == FS_SPACE ? -1 : in_plane;
    int direction = fs_named_direction(model, column->typed - FS_COL_FIX_X);
    /* Of Rx, Ry and Rz in a plane, the one across it is the rotation. */
    bool is_across = direction < FS_PHI_X && !FS_HAS(fs_space_directions(model->space), direction);
    if (is_across && fs_key_of_column(column).text[0] == 'r' && fs_key_of_column(column).text[2] == '\0' &&
        !fs_has_typed(table, FS_COL_FIX_RX, FS_COL_FIX_R))
        return in_plane;
    return direction;
}

static bool holds_any(const fs_input_table *table, const fs_input_column *column)
{
    flag_survey survey = {0};
    survey_column(table, column, &survey);
    return survey.held > 0;
}

/* Holding a plane model out of its plane does nothing, unless the user has the other plane in mind. */
static void give_directions(fs_input *input, fs_input_table *table)
{
    const fs_model *model = &input->model;
    unsigned own = fs_space_directions(model->space), present = 0;
    for (int i = 0; i < table->width; i++)
        if (table->columns[i].typed >= FS_COL_FIX_X && table->columns[i].typed <= FS_COL_FIX_R &&
            direction_of(model, table, &table->columns[i]) >= 0)
            present |= FS_BIT(direction_of(model, table, &table->columns[i]));
    for (fs_input_column *column = table->columns; column < table->columns + table->width; column++) {
        if (!is_flag_column(column))
            continue;
        int direction = direction_of(model, table, column);
        column->column = direction >= 0 && FS_HAS(own, direction) ? FS_COL_FIX_X + direction : FS_NO_COLUMN;
        unsigned meant = own & (direction < FS_PHI_X ? FS_TRANSLATIONS : FS_ROTATIONS);
        if (column->column != FS_NO_COLUMN || (direction >= 0 && (present & meant) == meant) ||
            !holds_any(table, column))
            continue;
        if (has_other_supports(input, table)) {
            fs_give_up_column(column, "the model has no such direction");
            continue;
        }
        fs_error(input->log, fs_input_table_place(table, column->heading),
                 "'%s' has no meaning in %s; name the columns %s", fs_quote(column->heading->value).text,
                 fs_space_words(table),
                 model->space == FS_SPACE ? "fix x to fix rz"
                 : fs_is_called_xy(table) ? "fix x, fix y and fix r"
                                          : "fix x, fix z and fix r");
        column->refused = true;
    }
}

static void settle_table(fs_input *input, fs_input_table *table)
{
    flag_survey survey = {0};
    for (int i = 0; i < table->width; i++)
        if (is_flag_column(&table->columns[i]))
            survey_column(table, &table->columns[i], &survey);
    if (!survey.first || !judge_values(input, table, &survey))
        return;
    take_moments_for_flags(input, table);
    give_directions(input, table);
    if (survey.bare && survey.ones + survey.zeros > 0 && !input->doubtful_flags.sheet)
        input->doubtful_flags = fs_input_table_place(table, survey.bare->heading);
}

void fs_settle_support_flags(fs_input *input)
{
    FS_FOR_EACH_TABLE (table, input) {
        settle_table(input, table);
    }
}

static bool is_clamped(const fs_model *model, int node)
{
    return model->nodes[node].held == fs_space_directions(model->space);
}

static bool all_loads_are_on_supports(const fs_model *model)
{
    unsigned translations = fs_space_directions(model->space) & FS_TRANSLATIONS;
    bool any = false;
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        if (load->kind != FS_NODE_FORCE || fs_norm(load->value + FS_PHI_X) > 0)
            return false;
        if (fs_norm(load->value) == 0)
            continue;
        if ((model->nodes[load->target].held & translations) != translations)
            return false;
        any = true;
    }
    return any;
}

/* Had 1 meant free, the joints are now clamped and the supports are not. Returns what shows it, or NULL. */
static const char *sign_of_reversed_flags(const fs_model *model)
{
    int clamped = 0;
    for (int n = 0; n < model->node_count; n++) {
        if (model->nodes[n].held && !(model->nodes[n].held & FS_TRANSLATIONS))
            return "a node is then held against rotation alone";
        clamped += is_clamped(model, n);
    }
    if (clamped == model->node_count)
        return NULL;
    if (all_loads_are_on_supports(model))
        return "every load then goes straight into a support";
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++)
        if (load->kind == FS_NODE_FORCE && is_clamped(model, load->target) && fs_norm(load->value) > 0)
            return "a loaded node is then fixed";
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++)
        if (is_clamped(model, member->node[0]) && is_clamped(model, member->node[1]))
            return "both ends of a member are then fixed";
    return NULL;
}

void fs_check_support_flags(fs_input *input)
{
    if (!input->doubtful_flags.sheet)
        return;
    const char *sign = sign_of_reversed_flags(&input->model);
    if (sign)
        fs_warning(
            input->log, input->doubtful_flags,
            "1 is taken to mean held, as x is, and 0 free, but %s; to leave no doubt, type fixed or free",
            sign);
    else
        fs_note(input->log, input->doubtful_flags, "1 is taken to mean held, and 0 free");
}
