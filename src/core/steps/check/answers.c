#include "steps/check/answers.h"

#include <math.h>

void fs_attach_answer(const fs_working *w, const fs_block *block, fs_answer *answer)
{
    bool mirrored = fs_step_kind_of(block->topic.step)->symmetric && answer->row != answer->column;
    answer->cell = FS_AT(block->cells, answer->row, answer->column);
    answer->mirror = mirrored ? FS_AT(block->cells, answer->column, answer->row) : FS_ZERO;
    answer->label = block->rows[answer->row].label;
    answer->exact = fs_value_of(&w->graph, answer->cell);
    answer->size = block->size;
}

void fs_add_answer(fs_check *check, fs_answer answer)
{
    if (FS_RESERVE(check->answers, check->capacity, check->count + 1))
        check->answers[check->count++] = answer;
    else
        check->arena.failed = true;
}

bool fs_answer_agrees(const fs_check *check, const fs_answer *answer, double reference)
{
    if (answer->topic.step == FS_STEP_CODE_NUMBERS)
        return answer->typed == reference;
    return fs_agrees(answer->typed, reference / answer->multiplier, answer->size / fabs(answer->multiplier),
                     check->tolerance);
}
