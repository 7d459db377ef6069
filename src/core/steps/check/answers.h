/* What the stages of a check share. */
#ifndef FS_STEPS_ANSWERS_H
#define FS_STEPS_ANSWERS_H

#include "steps/check/verdict.h"
#include "steps/work/working.h"

/* One value that the person gave. */
typedef struct {
    fs_topic topic;
    int row, column; /* in its block, from 0 */
    bool shows_column;
    fs_place place;
    double typed, multiplier;
    double exact, size;
    const char *label; /* of its row; or NULL */
    fs_expr cell;      /* FS_ZERO if that step is not in the working */
    fs_expr mirror;    /* the same entry across the diagonal of a symmetric matrix; or FS_ZERO */

    fs_verdict verdict;
    double expected; /* from the person's own earlier values, as typed */
    const char *hint;
    int hint_support; /* how many wrong values the slip in the hint explains */
} fs_answer;

typedef struct fs_check {
    const fs_input *input;
    const fs_solution *solution;
    double tolerance;
    fs_answer *answers;
    int count, capacity;

    fs_working working; /* empty if the model has no Steps */
    fs_input_sheet table;
    const fs_sheet *worksheet;
    int *sheet_row; /* where each row of the layout is on the worksheet; -1 if it is gone */

    fs_check_outcome outcome;
    fs_arena arena; /* `failed` once memory has run out anywhere in the check */
} fs_check;

/* Places the answer in a block, whose exact value it takes. */
void fs_attach_answer(const fs_working *w, const fs_block *block, fs_answer *answer);
void fs_add_answer(fs_check *check, fs_answer answer);
bool fs_answer_agrees(const fs_check *check, const fs_answer *answer, double reference);

/* Each logs what it cannot read. */
void fs_read_check_sheet(fs_check *check, fs_log *log);
void fs_read_worksheet(fs_check *check, fs_log *log);

void fs_judge_answers(fs_check *check);

#endif
