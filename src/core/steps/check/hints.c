/* Each suspected slip is made on purpose and worked forward. It explains the wrong values that it leads to,
 * even where the person did not write down the step that it was made in. */
#include "steps/check/forward.h"

#include "steps/work/tools.h"

#include <math.h>

typedef struct {
    fs_check *check;
    fs_forward *forward;
    const fs_working *w;
    const fs_worked_part *p;
    bool omission; /* the slip leaves cells out of a sum, so it says nothing about those cells themselves */
} trial;

static bool explains(const trial *t, const fs_answer *answer)
{
    if (answer->verdict != FS_VERDICT_WRONG || answer->cell == FS_ZERO)
        return false;
    if (t->omission && !isnan(t->forward->imposed[answer->cell]))
        return false;
    /* Any small number agrees with a zero, so the slip must also come nearer than the right way does. */
    double mine = answer->typed * answer->multiplier, worked = t->forward->worked[answer->cell];
    return fabs(mine - worked) < fabs(mine - answer->expected) && fs_answer_agrees(t->check, answer, worked);
}

/* Works out what has been imposed, and undoes it. The slip that explains the most values wins. */
static void conclude(const trial *t, const char *hint)
{
    fs_answer *answers = t->check->answers;
    fs_work_forward(t->forward, FS_CARRY_ONLY_WRONG, false);
    int support = 0;
    for (int i = 0; i < t->check->count; i++)
        support += explains(t, &answers[i]);
    for (int i = 0; support > 0 && i < t->check->count; i++) {
        if (support > answers[i].hint_support && explains(t, &answers[i])) {
            answers[i].hint = hint;
            answers[i].hint_support = support;
        }
    }
    fs_forward_impose_nothing(t->forward);
}

#define CONCLUDE(t, ...) conclude(t, fs_arena_print(&(t)->check->arena, __VA_ARGS__))

static void impose_column(const trial *t, const fs_block *block, int column, const double R[12])
{
    for (int i = 0; i < block->cells.rows; i++)
        t->forward->imposed[FS_AT(block->cells, i, column)] = R ? R[fs_beam_entry(&t->p->part, i)] : 0;
}

static void impose_zero(const trial *t, const fs_block *block)
{
    for (int j = 0; block && j < block->cells.columns; j++)
        impose_column(t, block, j, NULL);
}

static void impose_primary(const trial *t, const fs_beam *beam, const fs_beam_load *load,
                           const fs_block *vectors, int column)
{
    double R[12];
    fs_beam_primary(beam, &t->w->solution->flexibility[t->p->part.index], load, 1, R);
    impose_column(t, vectors, column, R);
}

static void try_sine_for_cosine(const trial *t)
{
    const fs_member_symbols *m = &t->p->member;
    double c = fs_value_of(&t->w->graph, m->c), s = fs_value_of(&t->w->graph, m->s);
    const double taken[][2] = {{s, c}, {copysign(s, c), copysign(c, s)}, {c, -s}};
    for (int i = 0; i < FS_COUNT(taken); i++) {
        t->forward->imposed[m->c] = taken[i][0];
        t->forward->imposed[m->s] = taken[i][1];
        if (i < 2)
            CONCLUDE(t, "sine and cosine are swapped in member %s", t->p->part.id);
        else
            CONCLUDE(t, "the sine of member %s has the wrong sign: mind which way its angle turns",
                     t->p->part.id);
    }
}

static void try_member_type(const trial *t, int type)
{
    const fs_beam *own = &fs_member_of(t->w, t->p)->beam;
    fs_beam beam = *own;
    beam.released[0] = beam.released[1] = beam.idle = 0;
    fs_beam_hinge(&beam, type & 1, type & 2);
    if (beam.released[0] == own->released[0] && beam.released[1] == own->released[1])
        return;
    double k[12][12];
    fs_beam_stiffness(&beam, &t->w->solution->flexibility[t->p->part.index], k);
    for (int j = 0; j < t->p->part.size; j++)
        impose_column(t, t->p->k_local, j, k[fs_beam_entry(&t->p->part, j)]);
    for (const fs_loaded_part *in = t->p->in; in < t->p->in + t->w->case_count; in++)
        for (int j = 0; in->load_vectors && j < in->load_vectors->cells.columns; j++)
            impose_primary(t, &beam, &in->loads[j], in->load_vectors, j);
    CONCLUDE(t, "wrong member type: this takes member %s as %s", t->p->part.id, fs_hinge_type_name(type));
}

static void try_swapped_ends(const trial *t, const fs_loaded_part *in, int j)
{
    const fs_beam *beam = &fs_member_of(t->w, t->p)->beam;
    const fs_beam_load *load = &in->loads[j];
    if (load->kind == FS_HEAT)
        return;
    fs_beam_load mirrored = *load;
    mirrored.from = beam->length - (load->kind == FS_POINT ? load->from : load->to);
    mirrored.to = beam->length - load->from;
    for (int d = 0; load->kind == FS_LINE && d < FS_DIRECTIONS; d++) {
        mirrored.q[d] = load->q2[d];
        mirrored.q2[d] = load->q[d];
    }
    impose_primary(t, beam, &mirrored, in->load_vectors, j);
    CONCLUDE(t, "a and b are swapped: this measures %s of member %s from its end",
             in->load_vectors->columns[j].label, t->p->part.id);
}

static void try_member_slips(const trial *t)
{
    if (t->w->model->space != FS_SPACE)
        try_sine_for_cosine(t);
    for (int type = 0; type < 4; type++)
        try_member_type(t, type);
    for (const fs_loaded_part *in = t->p->in; in < t->p->in + t->w->case_count; in++)
        for (int j = 0; in->load_vectors && j < in->load_vectors->cells.columns; j++)
            try_swapped_ends(t, in, j);
}

static void try_omissions(const trial *t)
{
    const fs_step_part *part = &t->p->part;
    for (const fs_loaded_part *in = t->p->in; in < t->p->in + t->w->case_count; in++) {
        for (int j = 0; in->load_vectors && j < in->load_vectors->cells.columns; j++) {
            impose_column(t, in->load_vectors, j, NULL);
            CONCLUDE(t, "a load is left out: %s of %s %s", in->load_vectors->columns[j].label, part->word,
                     part->id);
        }
        if (!in->primary)
            continue;
        impose_zero(t, in->primary);
        CONCLUDE(t, "the primary vector of %s %s is left out", part->word, part->id);
    }
    impose_zero(t, t->p->k);
    CONCLUDE(t, "%s %s is left out", part->word, part->id);
    for (int c = 0; c < t->w->case_count; c++)
        impose_zero(t, t->p->in[c].end_forces);
    CONCLUDE(t, "%s %s is left out", part->word, part->id);
}

void fs_try_slips(fs_check *check, fs_forward *forward)
{
    const fs_working *w = forward->working;
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++)
        try_omissions(&(trial){check, forward, w, p, .omission = true});
    for (const fs_block *block = w->blocks; block; block = block->next) {
        if (block->topic.step != FS_STEP_APPLIED_LOAD && block->topic.step != FS_STEP_SETTLEMENT)
            continue;
        trial t = {check, forward, w, .omission = true};
        impose_zero(&t, block);
        CONCLUDE(&t, "a load is left out: the %s of node %s", fs_step_kind_of(block->topic.step)->name,
                 fs_topic_id(w->model, block->topic));
    }
    for (const fs_worked_part *p = w->parts; p < w->parts + w->part_count; p++)
        if (p->part.kind == FS_FOR_MEMBER)
            try_member_slips(&(trial){check, forward, w, p, .omission = false});
}
