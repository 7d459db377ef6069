/* The checker's reading of a Check sheet and of a worksheet. A worksheet must fit its model to be read at
 * all, so it is made from the model: its blanks take the cells of the sheet Answers in turn, and each row of
 * the sheet Edits (row, column, value) then replaces a cell. */
#include "models.h"
#include "support.h"

#include "steps/check/check.h"

static bool read_index(fs_value value, int *index)
{
    bool valid = value.kind == FS_NUMBER && value.number >= 0 && value.number < 1000;
    *index = valid ? (int)value.number : 0;
    return valid;
}

static void replace_cell(fs_sheet *sheet, int row, int column, fs_value value)
{
    int kept = 0;
    for (int i = 0; i < sheet->count; i++)
        if (sheet->cells[i].row != row || sheet->cells[i].column != column)
            sheet->cells[kept++] = sheet->cells[i];
    sheet->count = kept;
    REQUIRE(fs_sheet_add(sheet, row, column, value));
}

static void apply_edits(fs_sheet *sheet, const fs_sheet *edits)
{
    for (int i = 0, row, column; edits && i < 20; i++)
        if (read_index(fs_sheet_at(edits, i, 0), &row) && read_index(fs_sheet_at(edits, i, 1), &column))
            replace_cell(sheet, row, column, fs_sheet_at(edits, i, 2));
    fs_sheet_sort(sheet);
}

/* The sheet borrows the texts of `blank`. */
static void add_worksheet(fuzzed_model *model, fs_steps_sheet *blank)
{
    const fs_sheet *answers = fs_book_find(&model->book, "Answers");
    if (!answers || answers->count == 0 || !fs_has_steps(model->solution->model) ||
        fs_worksheet_page(model->input, model->solution, blank) != FS_OK)
        return;
    fs_sheet *sheet = fs_book_add_sheet(&model->book, FS_STEPS_SHEET);
    for (int i = 0, next = 0; i < blank->page.count; i++) {
        const fs_page_cell *cell = &blank->page.cells[i];
        bool is_blank = cell->value.kind == FS_EMPTY;
        fs_value value = is_blank ? answers->cells[next++ % answers->count].value : cell->value;
        REQUIRE(fs_sheet_add(sheet, cell->row, cell->column, value));
    }
    apply_edits(sheet, fs_book_find(&model->book, "Edits"));
}

static void check_and_mark(fuzzed_model *model)
{
    fs_check *check;
    fs_status status =
        fs_check_run(&model->book, model->input, model->solution, FS_DEFAULT_TOLERANCE, &check, &model->log);
    require_explained(status, &model->log);
    if (status != FS_OK)
        return;
    fs_page table = {0};
    fs_steps_sheet worksheet = {0};
    REQUIRE(fs_write_check_results(check, &checking_sink) != FS_NO_MEMORY);
    REQUIRE(fs_marked_check_sheet(check, &table) != FS_NO_MEMORY);
    REQUIRE(fs_marked_worksheet(check, &worksheet) != FS_NO_MEMORY);
    fs_page_clear(&table);
    fs_page_clear(&worksheet.page);
    fs_check_free(check);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzzed_model model = {0};
    fs_steps_sheet blank = {0};
    model_read_cells(&model, data, size);
    model_solve(&model);
    if (model.solution) {
        add_worksheet(&model, &blank);
        check_and_mark(&model);
    }
    fs_page_clear(&blank.page);
    model_clear(&model);
    return 0;
}
