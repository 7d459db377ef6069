/* The reference tables of docs/workbook.md come from the schema. Run with --write to refresh them. */
#include "check.h"

#include "input/schema/schema.h"
#include "input/schema/units.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPENING "<!-- from the schema: "
#define CLOSING "<!-- end -->\n"

static FILE *open_page(const char *mode)
{
    FILE *file = fopen(SOURCE_DIR "/docs/workbook.md", mode);
    assert_non_null(file);
    return file;
}

static void write_words(FILE *out, const char *text)
{
    for (; text && *text; text++)
        if (*text == '|')
            fputs(", ", out);
        else
            fprintf(out, "%s%c", *text == '*' ? "\\" : "", *text);
}

static void write_meaning(FILE *out, const fs_column *column)
{
    write_words(out, column->help);
    for (const fs_choice *choice = column->choices; column->content == FS_IS_CHOICE && choice->name; choice++)
        fprintf(out, "%s`%s`%s", choice == column->choices ? " One of " : ", ", choice->name,
                choice[1].name ? "" : ".");
    if (column->rules & FS_REQUIRED)
        fputs(" Required.", out);
    if (column->spaces == FS_IN_PLANES || column->spaces == FS_IN_SPACE)
        fputs(column->spaces == FS_IN_SPACE ? " In space." : " In a plane.", out);
}

/* Columns with one help, such as the components of a vector, share a row. */
static void write_columns(FILE *out, const char *title, const fs_column_id *list, int count)
{
    fprintf(out, "| %s | unit of | meaning | also called |\n|---|---|---|---|\n", title);
    for (int first = 0, last = 0; first < count; first = ++last) {
        const fs_column *column = fs_schema_column(list[first]);
        while (last + 1 < count && strcmp(fs_schema_column(list[last + 1])->help, column->help) == 0)
            last++;
        fprintf(out, "| `%s`", column->name);
        for (int i = last - first > 2 ? last : first + 1; i <= last; i++)
            fprintf(out, "%s `%s`", last - first > 2 ? " to" : "", fs_schema_column(list[i])->name);
        fprintf(out, " | %s | ",
                column->content > FS_IS_NUMBER ? fs_dimension_of(column->content)->name : "");
        write_meaning(out, column);
        fputs(" | ", out);
        write_words(out, column->aliases);
        fputs(" |\n", out);
    }
}

static void write_sheets(FILE *out)
{
    fputs("| sheet | holds | also called |\n|---|---|---|\n", out);
    for (fs_table_id id = 0; id < FS_INPUT_TABLES; id++) {
        const fs_table_schema *table = fs_schema_table(id);
        fprintf(out, "| `%s` | %s | ", table->name, table->help);
        write_words(out, table->aliases);
        fputs(" |\n", out);
    }
}

/* Columns that an earlier table has described are only named. */
static void write_table(FILE *out, fs_table_id table, bool described[FS_INPUT_COLUMNS])
{
    fs_column_id list[FS_INPUT_COLUMNS];
    int count = fs_schema_columns(table, list), fresh = 0;
    if (table == FS_TABLE_SETTINGS)
        for (count = 0; FS_COL_TITLE + count <= FS_LAST_SETTING; count++)
            list[count] = FS_COL_TITLE + count;
    bool any_described = false;
    for (int i = 0; i < count; i++) {
        if (described[list[i]])
            fprintf(out, "%s`%s`", any_described ? ", " : "As above: ", fs_schema_column(list[i])->name);
        else
            list[fresh++] = list[i];
        any_described |= described[list[i]];
        described[list[i]] = true;
    }
    fputs(any_described ? ".\n\n" : "", out);
    write_columns(out, table == FS_TABLE_SETTINGS ? "setting" : "column", list, fresh);
}

static char *refreshed(const char *page, bool described[FS_INPUT_COLUMNS])
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    for (const char *opening; (opening = strstr(page, OPENING)); page = strstr(opening, CLOSING)) {
        char name[32];
        assert_int_equal(sscanf(opening, OPENING "%31s", name), 1);
        assert_non_null(strstr(opening, CLOSING));
        fwrite(page, 1, (size_t)(strchr(opening, '\n') + 1 - page), out);
        if (strcmp(name, "sheets") == 0)
            write_sheets(out);
        else
            write_table(out, fs_schema_find_table(name), described);
    }
    fputs(page, out);
    fclose(out);
    return text;
}

static void the_page_describes_every_column_as_the_schema_does(void **state)
{
    bool rewrite = *state != NULL, described[FS_INPUT_COLUMNS] = {false};
    char *page = NULL;
    size_t size = 0;
    FILE *file = open_page("r");
    assert_true(getdelim(&page, &size, '\0', file) > 0);
    fclose(file);
    char *current = refreshed(page, described);
    if (rewrite) {
        file = open_page("w");
        fputs(current, file);
        fclose(file);
    }
    bool is_current = rewrite || strcmp(page, current) == 0;
    free(current);
    free(page);
    if (!is_current)
        fail_msg("docs/workbook.md is out of date: run this test with --write");
    for (fs_column_id column = FS_COL_TITLE; column < FS_INPUT_COLUMNS; column++)
        assert_true(described[column] || column == FS_COL_MATRIX_FACTOR);
}

int main(int argc, char **argv)
{
    char *rewrite = argc > 1 && strcmp(argv[1], "--write") == 0 ? argv[1] : NULL;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(the_page_describes_every_column_as_the_schema_does, rewrite)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
