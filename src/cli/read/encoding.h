/* Text files in any common encoding -> UTF-8. */
#ifndef CLI_ENCODING_H
#define CLI_ENCODING_H

#include "read/reading.h"

/* `bytes` is from malloc, with a zero byte after the `size`. */
typedef struct {
    char *bytes;
    size_t size;
} file_content;

/* Replaces the content by valid UTF-8 with no byte-order mark and no zero byte. A legacy code page can only
 * be guessed, so the guess is a warning. */
void convert_to_utf8(book_reader *reader, fs_place place, file_content *content);

#endif
