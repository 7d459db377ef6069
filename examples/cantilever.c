/* Solves a cantilever under a tip load and prints its deflections.
 *
 *     cc cantilever.c $(pkg-config --cflags --libs framesheet) -o cantilever
 */
#include <framesheet.h>

#include <stdio.h>

enum { COLUMNS = 6 };

/* Numbers may be given as text, as here, or with framesheet_model_set_number. */
static const struct {
    const char *sheet;
    int row;
    const char *cells[COLUMNS];
} rows[] = {
    {"Nodes", 0, {"id", "x [m]", "support"}},
    {"Nodes", 1, {"wall", "0", "fixed"}},
    {"Nodes", 2, {"tip", "3"}},
    {"Members", 0, {"id", "start", "end", "E [GPa]", "A [cm2]", "I [cm4]"}},
    {"Members", 1, {"beam", "wall", "tip", "200", "50", "5000"}},
    {"Loads", 0, {"node", "Fz [kN]"}},
    {"Loads", 1, {"tip", "10"}},
};

static framesheet_status fill(framesheet_model *model)
{
    framesheet_status status = FRAMESHEET_OK;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        for (int j = 0; j < COLUMNS && status == FRAMESHEET_OK; j++)
            status = framesheet_model_set_text(model, rows[i].sheet, rows[i].row, j, rows[i].cells[j]);
    return status;
}

static void print_deflections(const framesheet_table *table)
{
    int node = framesheet_table_find_column(table, "node");
    int w = framesheet_table_find_column(table, "w");
    for (int row = 0; row < framesheet_table_rows(table); row++)
        printf("%s: %s = %g\n", framesheet_table_text(table, row, node), framesheet_table_heading(table, w),
               framesheet_table_number(table, row, w));
}

int main(void)
{
    framesheet_model *model = NULL;
    framesheet_result *result = NULL;
    framesheet_table *table = NULL;

    framesheet_status status = framesheet_model_create(&model);
    if (status == FRAMESHEET_OK)
        status = fill(model);
    if (status == FRAMESHEET_OK)
        status = framesheet_solve(model, &result);
    if (status == FRAMESHEET_OK)
        status = framesheet_result_table(result, "Displacements", &table);

    const char *message;
    for (int i = 0; (message = framesheet_result_message(result, i, NULL)); i++)
        fprintf(stderr, "%s\n", message);
    if (status == FRAMESHEET_OK)
        print_deflections(table);
    else
        fprintf(stderr, "%s\n", framesheet_status_text(status));

    framesheet_table_destroy(&table);
    framesheet_result_destroy(&result);
    framesheet_model_destroy(&model);
    return status == FRAMESHEET_OK ? 0 : 1;
}
