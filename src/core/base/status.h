/* How a call ended. The words go to an fs_log. */
#ifndef FS_BASE_STATUS_H
#define FS_BASE_STATUS_H

typedef enum {
    FS_OK,
    FS_BAD_INPUT,
    FS_UNSTABLE,
    FS_OVERFLOW,     /* of a result; never logged, as tables have no log: say FS_OVERFLOW_MESSAGE */
    FS_CANNOT_WRITE, /* a front end's sink refused */
    FS_NO_MEMORY     /* never logged, as logging needs memory too */
} fs_status;

#define FS_OVERFLOW_MESSAGE "a result is too large to hold; check the model's magnitudes and units"

#endif
