/* Solves equations Σ a x = 0, one by one, each for one of its variables. */
#ifndef FS_SOLVE_ELIMINATION_H
#define FS_SOLVE_ELIMINATION_H

#include "base/memory.h"

typedef struct {
    int unknown;
    double factor;
} fs_share;

typedef struct {
    bool is_eliminated;
    fs_share *shares; /* if so, it is their sum; none of them is eliminated */
    int count, capacity;
    int *users; /* if not, the eliminated variables in which it has had a share */
    int user_count, user_capacity;
} fs_variable;

typedef struct {
    fs_variable *variables;
    int variable_count;
    fs_share *row; /* the equation in hand, each variable once */
    int row_count;
    int *place_in_row; /* by variable, + 1; 0 if it is not there */
    double *size;      /* by place in the row: the largest term that went into it */
    double work;       /* terms added so far */
    fs_arena arena;
} fs_elimination;

/* Those that return a bool give false when out of memory. Clear it, whether it started or not. */
bool fs_elimination_start(fs_elimination *e, int variable_count);
void fs_elimination_clear(fs_elimination *e);

/* An equation is built term by term. Once finished, it holds no eliminated variable and no round-off. */
void fs_row_start(fs_elimination *e);
void fs_row_add(fs_elimination *e, int variable, double factor);
void fs_row_finish(fs_elimination *e);

/* Solves the finished equation for the variable at that place in it. */
bool fs_eliminate(fs_elimination *e, int pivot);

#endif
