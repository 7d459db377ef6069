#include "steps/check/forward.h"

#include <lapacke.h>
#include <math.h>

void fs_forward_impose_nothing(fs_forward *forward)
{
    for (fs_expr e = 0; e < forward->working->graph.count; e++)
        forward->imposed[e] = NAN;
}

bool fs_forward_begin(fs_forward *forward, const fs_check *check, const fs_working *working, fs_arena *arena)
{
    int count = working->graph.count, n = working->graph.K.rows;
    *forward = (fs_forward){.check = check, .working = working};
    if (!FS_NEW(arena, forward->worked, count) || !FS_NEW(arena, forward->imposed, count) ||
        !FS_NEW(arena, forward->carried, count) || !FS_NEW(arena, forward->answer_at, count) ||
        !FS_NEW(arena, forward->LU, n * n) || !FS_NEW(arena, forward->pivots, n))
        return false;
    fs_forward_impose_nothing(forward);
    for (int i = 0; i < check->count; i++) {
        const fs_answer *answer = &check->answers[i];
        if (answer->cell != FS_ZERO)
            forward->answer_at[answer->cell] = i + 1;
        if (answer->mirror != FS_ZERO && forward->answer_at[answer->mirror] <= 0)
            forward->answer_at[answer->mirror] = -(i + 1);
    }
    return true;
}

/* A person's K need not be symmetric or positive definite, so this is Gauss's elimination. */
static void solve(fs_forward *forward, fs_expr first_unknown)
{
    const fs_expr_graph *graph = &forward->working->graph;
    int n = graph->K.rows;
    double *r = &forward->carried[first_unknown];
    for (int i = 0; i < n; i++) {
        r[i] = forward->carried[graph->operations[first_unknown].operand[0] + i];
        for (int j = 0; j < n; j++)
            forward->LU[j * n + i] = forward->carried[FS_AT(graph->K, i, j)];
    }
    bool singular = LAPACKE_dgesv_work(LAPACK_COL_MAJOR, n, 1, forward->LU, n, forward->pivots, r, n) != 0;
    for (int i = 0; singular && i < n; i++)
        r[i] = NAN;
}

static double carry(const fs_forward *forward, const fs_answer *answer, double worked, fs_carrying carrying)
{
    if (carrying == FS_CARRY_ONLY_WRONG && answer->verdict != FS_VERDICT_WRONG)
        return worked;
    if (carrying == FS_CARRY_ALL_DIGITS && fs_answer_agrees(forward->check, answer, worked))
        return worked;
    if (carrying == FS_CARRY_ALL_DIGITS && answer->verdict == FS_VERDICT_OK)
        return answer->exact;
    return answer->typed * answer->multiplier;
}

void fs_work_forward(fs_forward *forward, fs_carrying carrying, bool mirrored)
{
    const fs_expr_graph *graph = &forward->working->graph;
    double *value = forward->carried;
    for (fs_expr e = 0; e < graph->count; e++) {
        const fs_operation *o = &graph->operations[e];
        if (o->kind == FS_OP_CONSTANT || o->kind == FS_OP_INPUT) {
            value[e] = o->value;
        } else if (o->kind == FS_OP_UNKNOWN) {
            if (o->detail == 0)
                solve(forward, e);
        } else if (o->kind == FS_OP_CELL) {
            int answer =
                forward->answer_at[e] < 0 && mirrored ? -forward->answer_at[e] : forward->answer_at[e];
            value[e] = forward->worked[e] =
                isnan(forward->imposed[e]) ? value[o->operand[0]] : forward->imposed[e];
            if (answer > 0)
                value[e] = carry(forward, &forward->check->answers[answer - 1], value[e], carrying);
        } else {
            value[e] = fs_apply(o->kind, value[o->operand[0]], value[o->operand[1]], value[o->operand[2]]);
        }
    }
}
