/* References to the input sheets, and the record of what formulas cannot follow. */
#include "steps/work/tools.h"

#include <math.h>
#include <string.h>

static const double AGREEMENT = 1e-9;

bool fs_is_typed(const fs_working *w, fs_place row, const char *column)
{
    return fs_input_origin(w->input, row, column).given;
}

fs_expr fs_typed_or(fs_working *w, fs_place row, const char *column, fs_expr otherwise)
{
    fs_origin origin = fs_input_origin(w->input, row, column);
    return origin.given ? fs_reference(&w->graph, origin) : otherwise;
}

fs_expr fs_typed_or_blank(fs_working *w, fs_place row, const char *column)
{
    fs_origin origin = fs_input_origin(w->input, row, column);
    return origin.place.sheet && origin.factor != 0 ? fs_reference(&w->graph, origin) : FS_ZERO;
}

fs_expr fs_coordinate(fs_working *w, int node, int axis)
{
    const fs_node *at = &w->model->nodes[node];
    return fs_typed_or(w, at->place, fs_component(w, "", "", axis), fs_constant(&w->graph, at->x[axis]));
}

const char *fs_component(fs_working *w, const char *force, const char *moment, int direction)
{
    if (direction >= FS_PHI_X && w->model->space != FS_SPACE)
        return moment;
    return fs_expr_text(&w->graph, "%s%c", direction < FS_PHI_X ? force : moment, "xyz"[direction % 3]);
}

void fs_freeze(fs_working *w, fs_expr expr)
{
    w->graph.operations[expr].frozen = true;
}

void fs_freeze_columns(fs_working *w, fs_place row, const char *columns)
{
    while (*columns) {
        int length = (int)strcspn(columns, " ");
        fs_freeze(w, fs_typed_or_blank(w, row, fs_expr_text(&w->graph, "%.*s", length, columns)));
        columns += length + (columns[length] == ' ');
    }
}

void fs_require(fs_working *w, fs_expr margin)
{
    if (!FS_RESERVE(w->limits.at, w->limit_capacity, w->limits.rows + 1))
        fs_expr_need(&w->graph, NULL);
    w->limits.at[w->limits.rows++] = margin;
}

bool fs_fits(const fs_working *w, fs_expr expr, double exact, double size)
{
    return fabs(fs_value_of(&w->graph, expr) - exact) <= AGREEMENT * fabs(size);
}

fs_expr fs_verified(fs_working *w, fs_expr expr, double exact, double size)
{
    if (fs_fits(w, expr, exact, size))
        return expr;
    fs_freeze(w, expr);
    w->layout.pending_remark = "Some entries above are the solver's values: they have no formula here.";
    return fs_constant(&w->graph, exact);
}
