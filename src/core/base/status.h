/* How a call ended. The words go to an fs_log. */
#ifndef FS_BASE_STATUS_H
#define FS_BASE_STATUS_H

typedef enum {
    FS_OK,
    FS_BAD_INPUT,
    FS_UNSTABLE,
    FS_CANNOT_WRITE, /* a front end's sink refused */
    FS_NO_MEMORY     /* never logged, as logging needs memory too */
} fs_status;

#endif
