/* Answers -> verdicts, hints and the outcome. */
#include "base/text.h"
#include "steps/check/forward.h"

#include <math.h>

/* The person's own code numbers, where they name other unknowns than the true ones. Returns how many. */
static int find_other_codes(fs_check *check, fs_other_code **codes)
{
    int count = 0;
    if (!check->working.whole || !FS_NEW(&check->arena, *codes, check->count))
        return 0;
    for (const fs_answer *a = check->answers; a < check->answers + check->count; a++)
        if (a->topic.step == FS_STEP_CODE_NUMBERS && a->verdict != FS_VERDICT_OK && a->typed >= 0 &&
            a->typed <= check->working.code_count && a->typed == floor(a->typed))
            (*codes)[count++] = (fs_other_code){a->topic.of, a->row, (int)a->typed};
    return count;
}

/* Other code numbers give another assembly, whose blocks are the same and come in the same order. */
static void move_answers(fs_check *check, const fs_working *to)
{
    int *moved;
    if (!FS_NEW(&check->arena, moved, check->working.graph.count))
        return;
    for (const fs_block *old = check->working.blocks, *new = to->blocks; old &&new;
         old = old->next, new = new->next)
        for (int i = 0; i < old->cells.rows * old->cells.columns; i++)
            moved[old->cells.at[i]] = new->cells.at[i];
    for (fs_answer *a = check->answers; a < check->answers + check->count; a++) {
        a->cell = moved[a->cell];
        a->mirror = moved[a->mirror];
    }
}

/* The person may have carried on with what they wrote or with more digits, and may have used symmetry. */
static void find_what_follows(fs_check *check, fs_forward *forward)
{
    for (int way = 0; way < 4; way++) {
        fs_work_forward(forward, way < 2 ? FS_CARRY_AS_TYPED : FS_CARRY_ALL_DIGITS, way % 2);
        for (fs_answer *a = check->answers; a < check->answers + check->count; a++) {
            if (a->verdict != FS_VERDICT_WRONG || a->cell == FS_ZERO)
                continue;
            if (way == 0 && isfinite(forward->worked[a->cell]))
                a->expected = forward->worked[a->cell];
            if (fs_answer_agrees(check, a, forward->worked[a->cell]))
                a->verdict = FS_VERDICT_FOLLOWS;
        }
    }
}

/* An entry that repeats a wrong one across the diagonal is the same slip. */
static void excuse_mirrored(fs_check *check, const fs_forward *forward)
{
    for (fs_answer *a = check->answers; a < check->answers + check->count; a++) {
        if (a->verdict != FS_VERDICT_WRONG || a->row <= a->column || forward->answer_at[a->mirror] <= 0)
            continue;
        const fs_answer *opposite = &check->answers[forward->answer_at[a->mirror] - 1];
        if (opposite->verdict != FS_VERDICT_OK &&
            fs_answer_agrees(check, a, opposite->typed * opposite->multiplier))
            a->verdict = FS_VERDICT_FOLLOWS;
    }
}

static bool has_wrong(const fs_check *check)
{
    for (int i = 0; i < check->count; i++)
        if (check->answers[i].verdict == FS_VERDICT_WRONG)
            return true;
    return false;
}

static void judge_forward(fs_check *check)
{
    fs_other_code *codes = NULL;
    int code_count = find_other_codes(check, &codes);
    fs_working misassembled = {0};
    if (code_count > 0) {
        if (fs_working_build(&misassembled, check->input, check->solution, codes, code_count) == FS_OK)
            move_answers(check, &misassembled);
        else
            check->arena.failed = true;
    }
    fs_forward forward;
    if (!check->arena.failed &&
        fs_forward_begin(&forward, check, code_count ? &misassembled : &check->working, &check->arena)) {
        find_what_follows(check, &forward);
        excuse_mirrored(check, &forward);
        if (has_wrong(check))
            fs_try_slips(check, &forward);
    }
    fs_working_clear(&misassembled);
}

/* A slip of the pen is likelier than one of mechanics that explains this value alone. */
static void choose_hint(const fs_check *check, fs_answer *a)
{
    if (a->topic.step == FS_STEP_CODE_NUMBERS) {
        a->hint =
            check->solution->unknowns.shares
                ? "directions that move alike share a number, one that cannot move has 0, and one that "
                  "combines unknowns is numbered after them all"
                : "unknowns are numbered from 1, node by node in the order of Nodes; a held direction has 0";
        return;
    }
    fs_slip slip = fs_find_slip(a->typed, a->expected / a->multiplier, check->tolerance);
    fs_slip from_exact = fs_find_slip(a->typed, a->exact / a->multiplier, check->tolerance);
    if (slip == FS_NO_SLIP || (from_exact != FS_NO_SLIP && from_exact < slip))
        slip = from_exact;
    bool plain = slip == FS_SIGN || slip == FS_POWER_OF_TEN;
    if (!a->hint || (plain && a->hint_support == 1))
        a->hint = fs_slip_hint(slip);
}

/* In the order of the calculation. */
static bool comes_before(const fs_answer *a, const fs_answer *b)
{
    if (a->cell != FS_ZERO && b->cell != FS_ZERO)
        return a->cell < b->cell;
    return a->topic.step < b->topic.step;
}

static void describe_first_wrong(fs_check *check, const fs_answer *a)
{
    char *text = check->outcome.first_wrong;
    size_t size = sizeof check->outcome.first_wrong;
    const fs_model *model = check->solution->model;
    fs_append(text, size, "%s!%s: first wrong cell: %s", a->place.sheet,
              fs_address_of(a->place.row, a->place.column).text, fs_step_kind_of(a->topic.step)->name);
    if (a->topic.of >= 0)
        fs_append(text, size, " of %s", fs_topic_id(model, a->topic));
    if (a->topic.load_case >= 0 && model->case_count > 1)
        fs_append(text, size, " in case %s", model->cases[a->topic.load_case].id);
    if (a->topic.step >= FS_NAMED_STEPS)
        fs_append(text, size, ", %s", a->label);
    else
        fs_append(text, size, ", row %d", a->row + 1);
    if (a->shows_column)
        fs_append(text, size, ", column %d", a->column + 1);
    fs_append(text, size, ", is %.12g but should be %.9g%s%s", a->typed * a->multiplier, a->exact,
              a->hint[0] ? ": " : "", a->hint);
}

static void sum_up(fs_check *check)
{
    int *count = check->outcome.count;
    const fs_answer *first = NULL;
    for (fs_answer *a = check->answers; a < check->answers + check->count; a++) {
        count[a->verdict]++;
        if (a->verdict != FS_VERDICT_WRONG)
            continue;
        choose_hint(check, a);
        first = !first || comes_before(a, first) ? a : first;
    }
    for (fs_answer *a = check->answers; a < check->answers + check->count; a++) {
        if (a->verdict == FS_VERDICT_OK)
            a->hint = "";
        else if (a->verdict == FS_VERDICT_FOLLOWS)
            a->hint = first && comes_before(first, a)
                          ? "right, given your earlier values"
                          : "right, given your earlier values: the difference is from rounding too early";
    }
    if (first)
        describe_first_wrong(check, first);
    fs_append(check->outcome.tally, sizeof check->outcome.tally,
              "%d value%s checked: %d ok, %d follow%s, %d wrong", check->count, check->count == 1 ? "" : "s",
              count[FS_VERDICT_OK], count[FS_VERDICT_FOLLOWS], count[FS_VERDICT_FOLLOWS] == 1 ? "s" : "",
              count[FS_VERDICT_WRONG]);
}

void fs_judge_answers(fs_check *check)
{
    for (fs_answer *a = check->answers; a < check->answers + check->count; a++) {
        a->verdict = fs_answer_agrees(check, a, a->exact) ? FS_VERDICT_OK : FS_VERDICT_WRONG;
        a->expected = a->exact;
    }
    if (has_wrong(check) && check->working.blocks)
        judge_forward(check);
    sum_up(check);
}
