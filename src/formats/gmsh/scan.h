/* The words and numbers of a MSH file, as text or in binary. After a failure every number is 0. */
#ifndef FORMATS_GMSH_SCAN_H
#define FORMATS_GMSH_SCAN_H

#include "formats/common/reading.h"

typedef struct {
    book_reader *reader;
    const char *start, *at, *end;
    bool binary; /* how numbers are read just now */
} gmsh_scanner;

static inline bool scan_ok(const gmsh_scanner *scanner)
{
    return scanner->reader->status == FS_OK;
}

/* Refuses the file as damaged, with the line reached. */
void scan_fail(gmsh_scanner *scanner, const char *expected);

typedef struct {
    char text[64];
} gmsh_word;

/* Up to white space; "" at the end of the file. A longer word comes back as "?". */
gmsh_word scan_word(gmsh_scanner *scanner);
/* Moves to the start of the next line. */
void scan_line_end(gmsh_scanner *scanner);
/* Moves to just before that text. */
void scan_to(gmsh_scanner *scanner, const char *text);
/* The text between quotes in the rest of the line. */
const char *scan_quoted(gmsh_scanner *scanner, size_t *length);

/* An int, a size_t and a double of the format. A size or tag must fit an int. */
int scan_int(gmsh_scanner *scanner);
int scan_size(gmsh_scanner *scanner);
double scan_real(gmsh_scanner *scanner);
/* Whatever their values. */
void scan_past_reals(gmsh_scanner *scanner, int count);

#endif
