/* Whether neighbouring elements are joined along their whole edges. */
#ifndef FS_MODEL_MESH_JOINTS_H
#define FS_MODEL_MESH_JOINTS_H

#include "model/model.h"

/* Warns where two elements share an edge's corners but not its mid-side node: such a mesh opens there, and
 * cannot even carry a uniform stress. */
fs_status fs_check_mesh_joints(const fs_model *model, fs_log *log);

#endif
