/* framesheet.h as a caller sees it. */
#include "check.h"

#include "framesheet.h"

#include <string.h>

#define MUST(call) assert_int_equal(call, FRAMESHEET_OK)

static void set_row(framesheet_model *model, const char *sheet, int row, const char *const *cells)
{
    for (int column = 0; cells[column]; column++)
        MUST(framesheet_model_set_text(model, sheet, row, column, cells[column]));
}

#define SET_ROW(model, sheet, row, ...) set_row(model, sheet, row, (const char *const[]){__VA_ARGS__, NULL})

/* Length 3, EI = 1e4, tip load 10; its rows are set from the bottom up. */
static framesheet_model *cantilever(void)
{
    framesheet_model *model;
    MUST(framesheet_model_create(&model));
    SET_ROW(model, "Nodes", 2, "2", "3");
    SET_ROW(model, "Nodes", 1, "1", "0", "fixed");
    SET_ROW(model, "nodes", 0, "id", "x", "support");
    SET_ROW(model, "Members", 1, "a", "1", "2", "1e4", "100", "1");
    SET_ROW(model, "Members", 0, "id", "start", "end", "E", "A", "I");
    SET_ROW(model, "Loads", 1, "2", "10");
    SET_ROW(model, "Loads", 0, "node", "Fz");
    return model;
}

static double tip_deflection(const framesheet_result *result)
{
    framesheet_table *table;
    MUST(framesheet_result_table(result, "displacements", &table));
    double w = framesheet_table_number(table, 1, framesheet_table_find_column(table, "w"));
    framesheet_table_destroy(&table);
    return w;
}

static void results_outlive_edits_and_the_model(void **state)
{
    (void)state;
    framesheet_model *model = cantilever();
    framesheet_result *first, *second;
    MUST(framesheet_solve(model, &first));
    MUST(framesheet_model_set_number(model, "Loads", 1, 1, -20));
    MUST(framesheet_solve(model, &second));
    framesheet_model_destroy(&model);
    assert_null(model);
    assert_near(tip_deflection(first), 0.009, 1e-14); /* F l³ / 3 E I */
    assert_near(tip_deflection(second), -0.018, 1e-14);
    framesheet_result_destroy(&first);
    framesheet_result_destroy(&second);
}

static void a_table_outlives_its_result_and_guards_its_bounds(void **state)
{
    (void)state;
    framesheet_model *model = cantilever();
    framesheet_result *result;
    framesheet_table *table;
    MUST(framesheet_solve(model, &result));
    for (int i = 0; framesheet_table_name(i); i++) {
        MUST(framesheet_result_table(result, framesheet_table_name(i), &table));
        assert_true(framesheet_table_columns(table) > 0);
        framesheet_table_destroy(&table);
    }
    assert_int_equal(framesheet_result_table(result, "Forces", &table), FRAMESHEET_BAD_CALL);
    MUST(framesheet_result_table(result, "Reactions", &table));
    framesheet_result_destroy(&result);
    framesheet_model_destroy(&model);

    assert_int_equal(framesheet_table_rows(table), 1);
    assert_string_equal(framesheet_table_heading(table, 3), "Rz");
    assert_string_equal(framesheet_table_text(table, 0, 1), "1");
    assert_near(framesheet_table_number(table, 0, 3), -10, 1e-12);
    assert_null(framesheet_table_text(table, 0, 3));
    assert_null(framesheet_table_heading(table, framesheet_table_columns(table)));
    assert_true(isnan(framesheet_table_number(table, 1, 3)));
    assert_true(isnan(framesheet_table_number(table, 0, framesheet_table_find_column(table, "none"))));
    framesheet_table_destroy(&table);
}

static void check_refusal(framesheet_model *model, framesheet_status status, const char *words)
{
    framesheet_result *result;
    framesheet_table *table;
    framesheet_severity severity;
    assert_int_equal(framesheet_solve(model, &result), status);
    assert_non_null(strstr(framesheet_result_message(result, 0, &severity), words));
    assert_int_equal(severity, FRAMESHEET_ERROR);
    assert_null(framesheet_result_message(result, 99, NULL));
    assert_int_equal(framesheet_result_table(result, "Reactions", &table), status);
    assert_null(table);
    framesheet_result_destroy(&result);
}

static void a_refusal_has_messages_and_no_tables(void **state)
{
    (void)state;
    framesheet_model *model = cantilever();
    MUST(framesheet_model_set_text(model, "Nodes", 1, 2, "pinned"));
    check_refusal(model, FRAMESHEET_UNSTABLE, "node");
    MUST(framesheet_model_set_text(model, "Members", 1, 2, NULL));
    check_refusal(model, FRAMESHEET_BAD_INPUT, "Members!C2: ");
    framesheet_model_destroy(&model);
}

static void bad_calls_are_refused(void **state)
{
    (void)state;
    framesheet_model *model = cantilever();
    framesheet_result *result;
    assert_int_equal(framesheet_model_set_number(model, "Loads", 1, 1, NAN), FRAMESHEET_BAD_CALL);
    assert_int_equal(framesheet_model_set_number(model, "Loads", -1, 0, 1), FRAMESHEET_BAD_CALL);
    assert_int_equal(framesheet_model_set_number(model, "Loads", 0, 16384, 1), FRAMESHEET_BAD_CALL);
    assert_int_equal(framesheet_model_set_text(model, NULL, 0, 0, "a"), FRAMESHEET_BAD_CALL);
    assert_int_equal(framesheet_model_create(NULL), FRAMESHEET_BAD_CALL);
    framesheet_model_destroy(&model);
    framesheet_model_destroy(&model);
    assert_int_equal(framesheet_solve(model, &result), FRAMESHEET_BAD_CALL);
    assert_null(result);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_outlive_edits_and_the_model),
        cmocka_unit_test(a_table_outlives_its_result_and_guards_its_bounds),
        cmocka_unit_test(a_refusal_has_messages_and_no_tables),
        cmocka_unit_test(bad_calls_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
