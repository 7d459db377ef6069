/* The templates, whose sources in templates/source are built into the program. */
#ifndef CLI_COMMANDS_TEMPLATES_H
#define CLI_COMMANDS_TEMPLATES_H

#include "base/cells.h"

#include <stdio.h>

/* A source is a line "# description", then for each sheet a line "[Name]" and its rows, with "|" between the
 * cells. */
typedef struct {
    const char *name, *source;
} cli_template;

extern const cli_template cli_templates[];
extern const int cli_template_count;

/* NULL if there is none. */
const cli_template *template_find(const char *name);

typedef struct {
    char text[256];
} cli_description;

cli_description template_description(const cli_template *template);

/* False when out of memory. The caller clears the book either way. */
bool template_read(const cli_template *template, fs_book *book);

/* Their names and descriptions, as help shows them. */
void print_templates(FILE *stream);

#endif
