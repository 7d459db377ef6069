/* A column is an upright span. One that is hinged at both ends counts only if it stands on a support or on
 * another column, which leaves out the posts of a truss. One that hangs free does not count. */
#include "model/storeys.h"

#include <math.h>
#include <stdlib.h>

static const double UPRIGHT = 0.966;   /* the cosine of 15° */
static const double SAME_LEVEL = 1e-3; /* of a column's height */

static bool is_upright(const fs_model *model, const fs_member *member)
{
    double down[3];
    fs_model_down(model, down);
    return fabs(fs_dot(member->axes.R[0], down)) > UPRIGHT && member->only != FS_TENSION_ONLY;
}

static fs_storey_column column_of(const fs_model *model, const fs_span *span)
{
    double down[3], level[2];
    fs_model_down(model, down);
    for (int end = 0; end < 2; end++)
        level[end] = 0 - fs_dot(model->nodes[span->node[end]].x, down);
    int top = level[1] > level[0];
    return (fs_storey_column){span->node[!top], span->node[top], span->first_member, level[top] - level[!top],
                              level[top]};
}

static int compare_levels(const void *left, const void *right)
{
    const fs_storey_column *a = left, *b = right;
    return a->level != b->level ? (a->level > b->level) - (a->level < b->level) : a->member - b->member;
}

bool fs_find_storeys(const fs_model *model, const fs_span *spans, fs_arena *arena, fs_storeys *storeys)
{
    fs_storey_column *columns;
    bool *is_head;
    if (!FS_NEW(arena, columns, model->member_count) || !FS_NEW(arena, is_head, model->node_count))
        return false;
    int count = 0, kept = 0;
    for (int m = 0; m < model->member_count; m++)
        if (spans[m].first_member == m && is_upright(model, &model->members[m]))
            columns[count++] = column_of(model, &spans[m]);
    qsort(columns, (size_t)count, sizeof *columns, compare_levels);
    for (int i = 0; i < count; i++) {
        fs_storey_column column = columns[i];
        const fs_beam *beam = &model->members[column.member].beam;
        bool bends = fs_beam_needs(beam, FS_PHI_Y) || fs_beam_needs(beam, FS_PHI_Z);
        bool stands = is_head[column.foot] || fs_node_is_supported(&model->nodes[column.foot]);
        bool hangs = spans[column.member].is_cantilever && spans[column.member].node[0] == column.head;
        if (hangs || !(bends || stands))
            continue;
        if (kept > 0 && column.level - columns[kept - 1].level <= SAME_LEVEL * column.height)
            column.level = columns[kept - 1].level;
        is_head[column.head] = true;
        columns[kept++] = column;
    }
    *storeys = (fs_storeys){columns, kept};
    return true;
}

int fs_level_axes(const fs_model *model, int axes[2])
{
    axes[0] = FS_U;
    axes[1] = model->y_is_up ? FS_W : FS_V;
    return model->space == FS_SPACE ? 2 : 1;
}
