/* Text files in any common encoding -> UTF-8. */
#ifndef FORMATS_COMMON_ENCODING_H
#define FORMATS_COMMON_ENCODING_H

#include "formats/common/reading.h"

/* `bytes` is from malloc, with a zero byte after the `size`. */
typedef struct {
    char *bytes;
    size_t size;
} file_content;

/* These replace the content by valid UTF-8 with no byte-order mark and no zero byte, or refuse the file. */

/* False, with nothing done, if the file is not in UTF-8, UTF-16 or UTF-32. */
bool decode_unicode(book_reader *reader, fs_place place, file_content *content);
/* The code page can only be a guess, so this warns. */
void decode_code_page(book_reader *reader, fs_place place, file_content *content, const char *code_page);

/* How often each byte beyond ASCII occurs, by its neighbours. Start from {0}. */
typedef struct {
    struct {
        int64_t total, before_letter, in_foreign_word;
    } of[128];
} byte_counts;

void count_bytes(byte_counts *counts, const file_content *content);
/* The code page under which the counted bytes make most sense. */
const char *guess_code_page(book_reader *reader, const byte_counts *counts);

#endif
