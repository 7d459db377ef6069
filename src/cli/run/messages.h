/* A log, on standard error. */
#ifndef CLI_RUN_MESSAGES_H
#define CLI_RUN_MESSAGES_H

#include "base/log.h"

/* Each warning and error as "file: Sheet!C7: text". */
void print_messages(const char *file, const fs_log *log, fs_status status);

/* The first error, or else the first warning, and how many more there are. "" if there is neither. */
void chief_message(const fs_log *log, fs_status status, char *out, size_t size);

#endif
