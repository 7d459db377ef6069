/* What the stages of a working fill in: its parts, nodes and blocks. */
#ifndef FS_STEPS_WORK_WORKED_H
#define FS_STEPS_WORK_WORKED_H

#include "input/input.h"
#include "steps/values/constraint_values.h"
#include "steps/values/solver_values.h"
#include "steps/work/layout.h"

enum { FS_MOST_WORKED_CASES = 12 };

/* Where a member's k* and primary forces come from. */
typedef enum {
    FS_BY_TABLE,       /* the textbook's four prismatic types */
    FS_BY_FLEXIBILITY, /* with shear deformation or semi-rigid joints */
    FS_BY_INTEGRATION, /* tapered: the flexibilities and the primary forces are values */
    FS_BY_VALUES       /* an end slides, or it lies on a bed */
} fs_member_form;

/* Pairs are by plane of bending. What the member does not need is FS_ZERO. */
typedef struct {
    fs_member_form form;
    fs_expr l, c, s, R[3][3];
    fs_expr rigid[2], clear; /* its rigid zones, and the length between them */
    fs_expr e[3];            /* its eccentricity */
    fs_expr E, G, A, J, I[2], As[2];
    fs_expr delta1, twist, alpha_ab[2], alpha_ba[2], beta[2];
} fs_member_symbols;

typedef struct {
    fs_expr x[3], y[3], area, V, E, nu, thickness;
    fs_array BS, hooke;
} fs_triangle_symbols;

/* One part in one case. The blocks are NULL where it has none. */
typedef struct {
    const fs_block *load_vectors, *local_primary, *primary, *end_displacements, *secondary, *end_forces,
        *local_end_forces;
    fs_array resultant;  /* of a member's loads, about its start */
    fs_beam_load *loads; /* a member's: one for each of its load vectors */
    fs_expr thermal_strain;
    fs_expr elongation, tension; /* of a member that keeps its length: from heat, and beyond its R̄* */
} fs_loaded_part;

typedef struct {
    fs_step_part part;
    int *code;          /* see fs_written_code */
    const char *suffix; /* of its cells' names; NULL if they have none */
    bool is_truss;      /* its rotations are not shown */
    fs_array Q;         /* from global axes to those of its nodes' unknowns */
    const fs_block *k_local, *T, *k;
    fs_member_symbols member;
    fs_triangle_symbols triangle;
    int load_count; /* so far, over all cases: it numbers the loads' names */
    fs_loaded_part in[FS_MOST_WORKED_CASES];
} fs_worked_part;

typedef struct {
    int code[FS_DIRECTIONS]; /* see fs_written_code */
    fs_expr Q[FS_DIRECTIONS][FS_DIRECTIONS];
    fs_expr spring[FS_DIRECTIONS];
    fs_expr applied[FS_MOST_WORKED_CASES][FS_DIRECTIONS], settlement[FS_MOST_WORKED_CASES][FS_DIRECTIONS];
    /* How it moves while every unknown is 0; and the forces that links put on it. */
    fs_expr imposed[FS_MOST_WORKED_CASES][FS_DIRECTIONS], from_links[FS_MOST_WORKED_CASES][FS_DIRECTIONS];
} fs_worked_node;

/* A code number that a person gave in place of the true one. */
typedef struct {
    int part, entry, code;
} fs_other_code;

typedef struct {
    const fs_input *input;
    const fs_solution *solution;
    const fs_model *model;
    int directions[FS_DIRECTIONS], direction_count;
    const fs_other_code *other_codes;
    int other_code_count;

    bool whole; /* otherwise only the chosen members are worked, and there are no nodes */
    fs_worked_part *parts;
    fs_worked_node *nodes;
    int part_count, case_count;
    const fs_line *unknowns;
    int code_count;                    /* the unknowns, and after them the directions that combine them */
    fs_array Z;                        /* from the unknowns to all of those; empty if there are no others */
    fs_nodal_factors *tension_factors; /* NULL unless the model is whole, and lengths are kept */
    fs_block *blocks;                  /* the latest first */
    fs_array limits;                   /* what must not fall below zero for the formulas to hold */
    int limit_capacity;
    double force_size; /* of the case being worked */

    fs_exact exact;
    fs_expr_graph graph;
    fs_layout layout;
} fs_working;

#endif
