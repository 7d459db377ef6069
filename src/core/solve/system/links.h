/* How links pass movement from masters to their nodes, and forces back. All vectors are global. */
#ifndef FS_SOLVE_LINKS_H
#define FS_SOLVE_LINKS_H

#include "model/model.h"

/* In one of the link's directions, its node moves by row · (the master's displacements). */
void fs_link_row(const fs_model *model, const fs_link *link, int direction, double row[FS_DIRECTIONS]);

/* From the master to the node, as far as the master's rotation swings it; zero if it does not. */
void fs_link_arm(const fs_model *model, const fs_link *link, double arm[3]);

/* Gives each linked node its master's movement. */
void fs_follow_links(const fs_model *model, double (*u)[FS_DIRECTIONS]);

/* `needed` are the forces that each node needs from outside. Passes those that a link gives on to its master.
 * `tension` gets each link's force along its arm. `couple`, unless NULL, gets the moment that links put on
 * the structure where they tie nodes that are apart without swinging them. */
void fs_carry_through_links(const fs_model *model, double (*needed)[FS_DIRECTIONS], double *tension,
                            double couple[3]);

#endif
