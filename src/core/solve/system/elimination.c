/* Gauss-Jordan elimination on sparse rows. A variable that is eliminated is at once replaced in all those
 * before it, so each is always a sum of variables that are still free. */
#include "solve/system/elimination.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CANCELLED 1e-13 /* of its largest term: a sum that is round-off */

bool fs_elimination_start(fs_elimination *e, int variable_count)
{
    *e = (fs_elimination){0};
    if (FS_NEW(&e->arena, e->variables, variable_count))
        e->variable_count = variable_count;
    FS_NEW(&e->arena, e->row, variable_count);
    FS_NEW(&e->arena, e->place_in_row, variable_count);
    FS_NEW(&e->arena, e->size, variable_count);
    return !e->arena.failed;
}

void fs_elimination_clear(fs_elimination *e)
{
    for (int v = 0; v < e->variable_count; v++) {
        free(e->variables[v].shares);
        free(e->variables[v].users);
    }
    fs_arena_clear(&e->arena);
    *e = (fs_elimination){0};
}

void fs_row_start(fs_elimination *e)
{
    e->row_count = 0;
}

static void add_free(fs_elimination *e, int variable, double factor)
{
    if (e->place_in_row[variable] == 0) {
        e->row[e->row_count] = (fs_share){variable, 0};
        e->size[e->row_count] = 0;
        e->place_in_row[variable] = ++e->row_count;
    }
    int place = e->place_in_row[variable] - 1;
    e->row[place].factor += factor;
    e->size[place] = fmax(e->size[place], fabs(factor));
    e->work++;
}

void fs_row_add(fs_elimination *e, int variable, double factor)
{
    const fs_variable *added = &e->variables[variable];
    if (!added->is_eliminated)
        add_free(e, variable, factor);
    for (int i = 0; i < added->count; i++)
        add_free(e, added->shares[i].unknown, factor * added->shares[i].factor);
}

void fs_row_finish(fs_elimination *e)
{
    int kept = 0;
    for (int i = 0; i < e->row_count; i++) {
        e->place_in_row[e->row[i].unknown] = 0;
        if (fabs(e->row[i].factor) > CANCELLED * e->size[i])
            e->row[kept++] = e->row[i];
    }
    e->row_count = kept;
}

/* Makes the row in hand what the variable stands for. */
static bool keep_row(fs_elimination *e, fs_variable *variable)
{
    if (!FS_RESERVE(variable->shares, variable->capacity, e->row_count + 1))
        return false;
    memcpy(variable->shares, e->row, sizeof *e->row * (size_t)e->row_count);
    variable->count = e->row_count;
    variable->is_eliminated = true;
    return true;
}

/* Enters `user` with each variable that has a share in `sum`. */
static bool note_user(fs_elimination *e, const fs_variable *sum, int user)
{
    for (int i = 0; i < sum->count; i++) {
        fs_variable *used = &e->variables[sum->shares[i].unknown];
        if (!FS_RESERVE(used->users, used->user_capacity, used->user_count + 1))
            return false;
        used->users[used->user_count++] = user;
    }
    return true;
}

static bool replace_in(fs_elimination *e, int user, int eliminated)
{
    fs_variable *sum = &e->variables[user];
    bool has_it = false;
    for (int i = 0; i < sum->count; i++)
        has_it |= sum->shares[i].unknown == eliminated;
    if (!has_it)
        return true;
    fs_row_start(e);
    for (int i = 0; i < sum->count; i++)
        fs_row_add(e, sum->shares[i].unknown, sum->shares[i].factor);
    fs_row_finish(e);
    return keep_row(e, sum) && note_user(e, &e->variables[eliminated], user);
}

bool fs_eliminate(fs_elimination *e, int pivot)
{
    fs_share chosen = e->row[pivot];
    e->row[pivot] = e->row[--e->row_count];
    for (int i = 0; i < e->row_count; i++)
        e->row[i].factor /= -chosen.factor;
    fs_variable *variable = &e->variables[chosen.unknown];
    bool done = keep_row(e, variable) && note_user(e, variable, chosen.unknown);
    for (int i = 0; i < variable->user_count && done; i++)
        done = replace_in(e, variable->users[i], chosen.unknown);
    return done;
}
