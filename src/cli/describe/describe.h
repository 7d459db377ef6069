/* The table of commands, printed for other readers. A tool of the build, not a part of the program. */
#ifndef CLI_DESCRIBE_H
#define CLI_DESCRIBE_H

#include "commands/help.h"
#include "commands/table.h"

#include <stdio.h>

/* What the manual says of all commands. Paragraphs are plain text, with `code` in backquotes. */
typedef struct {
    const char *title;
    const char *paragraphs[6]; /* ends with NULL */
} cli_topic;

extern const cli_topic cli_topics[];
extern const int cli_topic_count;
/* Commands that work one after another in an empty folder; ends with NULL. */
extern const char *const cli_examples[];

void print_man_page(void);
void print_markdown(void);
void print_completion(void);

#endif
