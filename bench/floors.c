/* What the libraries alone need, with no framesheet in the timed part. Each prints its seconds.
 *
 *     floors cholmod MODEL        analyse, factorise and solve that model's K, with CHOLMOD's defaults
 *     floors xlsx CELLS OUTPUT    write the lines "row column value" in constant memory; row -1 starts a
 * sheet */
#include "formats/read.h"
#include "input/input.h"
#include "solve/system/system.h"

#include <cholmod.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <xlsxwriter.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void require(bool condition, const char *what)
{
    if (!condition) {
        fprintf(stderr, "floors: cannot %s\n", what);
        exit(1);
    }
}

static void assemble(const char *path, fs_system *system)
{
    static fs_book book;
    fs_log log = {0};
    fs_input *input;
    require(read_book(path, NULL, &book, &log) == FS_OK && fs_input_read(&book, &input, &log) == FS_OK,
            "read the model");
    const fs_model *model = fs_input_model(input);
    fs_flexibility *flexibility;
    require(FS_NEW(&book.arena, flexibility, model->member_count), "allocate");
    for (int m = 0; m < model->member_count; m++)
        flexibility[m] = fs_beam_flexibility(&model->members[m].beam);
    require(fs_system_plan(system, (fs_structure){.model = model, .flexibility = flexibility},
                           FS_SOLVER_AUTOMATIC) == FS_OK,
            "plan the matrix");
    fs_system_assemble(system);
}

static double time_cholmod(const char *path)
{
    fs_system system = {0};
    assemble(path, &system);
    const fs_matrix *ours = &system.matrix;
    size_t n = (size_t)ours->size, entries = (size_t)ours->first[n];
    cholmod_common common;
    cholmod_start(&common);
    omp_set_max_active_levels(0); /* or its own threads fight OpenBLAS's */
    cholmod_sparse *K = cholmod_allocate_sparse(n, n, entries, 0, 1, -1, CHOLMOD_REAL, &common);
    cholmod_dense *F = cholmod_ones(n, 1, CHOLMOD_REAL, &common);
    require(K && F, "allocate");
    memcpy(K->p, ours->first, sizeof(int) * (n + 1));
    memcpy(K->i, ours->row, sizeof(int) * entries);
    memcpy(K->x, ours->value, sizeof(double) * entries);

    double start = now();
    cholmod_factor *L = cholmod_analyze(K, &common);
    require(L && cholmod_factorize(K, L, &common) && cholmod_solve(CHOLMOD_A, L, F, &common), "solve");
    return now() - start;
}

typedef struct {
    int row, column;
    double number;
    char text[24];
} cell;

static double time_xlsx(const char *cells_path, const char *output)
{
    FILE *file = fopen(cells_path, "r");
    require(file, "open the cells");
    cell *cells = NULL, next;
    int count = 0, capacity = 0;
    while (fscanf(file, "%d %d %23[^\n]%*[^\n]", &next.row, &next.column, next.text) == 3) {
        char *end;
        next.number = strtod(next.text, &end);
        if (*end == '\0')
            next.text[0] = '\0';
        require(FS_RESERVE(cells, capacity, count + 1), "allocate");
        cells[count++] = next;
    }
    fclose(file);

    double start = now();
    lxw_workbook *book = workbook_new_opt(output, &(lxw_workbook_options){.constant_memory = LXW_TRUE});
    lxw_worksheet *sheet = NULL;
    for (const cell *c = cells; c < cells + count; c++) {
        if (c->row < 0)
            sheet = workbook_add_worksheet(book, NULL);
        else if (c->text[0])
            worksheet_write_string(sheet, c->row, c->column, c->text, NULL);
        else
            worksheet_write_number(sheet, c->row, c->column, c->number, NULL);
    }
    require(workbook_close(book) == LXW_NO_ERROR, "write the workbook");
    free(cells);
    return now() - start;
}

int main(int count, char **arguments)
{
    require(count == 3 || count == 4, "understand the arguments; see floors.c");
    printf("%f\n", count == 3 ? time_cholmod(arguments[2]) : time_xlsx(arguments[2], arguments[3]));
    return 0;
}
