/* The stresses of a mesh in one solved case: the element solution, the nodal solution, and how far the two
 * disagree. Components are those of element/solid/hooke.h along the global axes, so in an x-z model σy is the
 * one out of the plane. Round-off is already zero. */
#ifndef FS_REPORT_STRESSES_H
#define FS_REPORT_STRESSES_H

#include "solve/solution.h"
#include "solve/system/loading.h"

/* At the centroid. */
typedef struct {
    double stress[FS_COMPONENTS], mises;
    double strain[FS_COMPONENTS]; /* total: the thermal strain is part of it */
    double noise;                 /* the size below which a stress here is round-off */
} fs_element_stress;

/* The mean of the values at one node of the elements of one material. Elements are of one material if they
 * agree in its name, E, nu, alpha and thickness. */
typedef struct {
    int node;
    int element; /* the first of those elements */
    int count;   /* of those elements */
    double stress[FS_COMPONENTS], mises;
    double spread; /* the widest range of any component among them */
    double noise;
} fs_nodal_stress;

/* Start from {0}; it may be filled again and again for one solution. */
typedef struct {
    fs_element_stress *elements; /* by element */
    fs_nodal_stress *nodal;      /* by node, then by `element`; none for a node without elements */
    int nodal_count;
    int **nodal_of; /* nodal[nodal_of[e][a]] belongs to node a of element e */

    fs_loading loading;
    struct fs_stress_range *ranges;
    fs_arena arena;
} fs_stresses;

/* The case must stand. */
fs_status fs_stresses_fill(fs_stresses *stresses, const fs_solution *solution, int load_case);
void fs_stresses_clear(fs_stresses *stresses);

/* The difference between the element and the nodal solution as a share of the stress, both measured by the
 * root of their strain energy; and the element that holds the most of it. */
typedef struct {
    double share;
    int element;
} fs_mesh_error;

/* `stresses` is filled for that case. */
fs_mesh_error fs_estimate_error(const fs_stresses *stresses, const fs_solution *solution, int load_case);

/* What is shown of a stress: its components, then these. */
enum { FS_MISES = FS_COMPONENTS, FS_SIGMA_1, FS_SIGMA_2, FS_SIGMA_3, FS_SHOWN_STRESSES };

/* "σx" to "τzx", "mises", "σ1" to "σ3". */
const char *fs_stress_name(int shown);
void fs_shown_stresses(const double stress[FS_COMPONENTS], double noise, double shown[FS_SHOWN_STRESSES]);

#endif
