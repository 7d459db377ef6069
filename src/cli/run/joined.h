/* The CSV tables of a batch, joined into one on standard output: in the order of the models, whatever the
 * order in which they finish, and with a first column that names the file. */
#ifndef CLI_RUN_JOINED_H
#define CLI_RUN_JOINED_H

typedef struct {
    const char *file; /* NULL until its job has ended */
    char *csv;        /* from malloc; NULL if the job gave no table */
} cli_part;

typedef struct {
    cli_part *parts;
    int count, printed;
    char *header; /* the last one printed: another is printed only where it differs */
} cli_joined;

/* Takes over the part's text, and prints the parts whose turn has come. */
void joined_add(cli_joined *joined, int index, cli_part part);

#endif
