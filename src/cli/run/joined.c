#include "run/joined.h"

#include "formats/csv/csv_output.h"

#include <stdlib.h>
#include <string.h>

/* With its line end. */
static size_t record_length(const char *csv)
{
    size_t length = 0;
    for (bool quoted = false; csv[length] && (quoted || csv[length] != '\n'); length++)
        quoted ^= csv[length] == '"';
    return length + (csv[length] == '\n');
}

static void print_record(const char *first, const char *record, size_t length)
{
    csv_write_value(stdout, fs_text(first));
    putchar(',');
    fwrite(record, 1, length, stdout);
}

static void print_part(cli_joined *joined, const cli_part *part)
{
    size_t length = record_length(part->csv);
    if (!joined->header || strncmp(joined->header, part->csv, length) != 0)
        print_record("file", part->csv, length);
    for (const char *record = part->csv + length; *record; record += length) {
        length = record_length(record);
        print_record(part->file, record, length);
    }
    free(joined->header);
    joined->header = part->csv;
}

void joined_add(cli_joined *joined, int index, cli_part part)
{
    joined->parts[index] = part;
    for (; joined->printed < joined->count && joined->parts[joined->printed].file; joined->printed++)
        if (joined->parts[joined->printed].csv)
            print_part(joined, &joined->parts[joined->printed]);
    fflush(stdout);
    if (joined->printed == joined->count) {
        free(joined->header);
        joined->header = NULL;
    }
}
