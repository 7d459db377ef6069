/* Bytes that are written, then read once: in memory while they are few, otherwise in a temporary file. */
#ifndef FORMATS_XLSX_SCRATCH_H
#define FORMATS_XLSX_SCRATCH_H

#include <stdint.h>
#include <stdio.h>

/* Start from {0}. The older bytes are in `file`, the newest in `held`. */
typedef struct {
    FILE *file;
    char *held;
    int held_count, capacity;
    uint64_t size, read;
    int error; /* the errno value of the first failure, after which nothing more is written or read */
} scratch;

void scratch_write(scratch *s, const char *bytes, size_t count);
/* Returns how many bytes it has read: 0 at the end, and on failure. */
size_t scratch_read(scratch *s, char *bytes, size_t room);
void scratch_clear(scratch *s);

#endif
