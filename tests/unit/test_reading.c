/* Names, numbers, ids and units, as they are typed. */
#include "check.h"

#include "input/parse/numbers.h"
#include "input/schema/names.h"
#include "input/schema/units.h"

#include <stdio.h>
#include <string.h>

static void numbers_are_read_in_any_convention(void **state)
{
    (void)state;
    const struct {
        const char *text;
        char mark;
        double number;
    } cases[] = {{"0,6", 0, 0.6},
                 {"10 000", 0, 1e4},
                 {"1\u00a0234,5", 0, 1234.5},
                 {"−1.2E-05", 0, -1.2e-5},
                 {"– 4", 0, -4},
                 {"1,234.5", 0, 1234.5},
                 {"1.234,5", 0, 1234.5},
                 {"1,234,567", 0, 1234567},
                 {"1.234.567", 0, 1234567},
                 {"1'000", 0, 1000},
                 {"0,500", 0, 0.5},
                 {"1234,567", 0, 1234.567},
                 {"1.500", 0, 1.5},
                 {"1,500", ',', 1.5},
                 {"1,500", '.', 1500},
                 {"2,100E+08", 0, 2.1e8},
                 {"2.100e8", ',', 2.1e8},
                 {".5", 0, 0.5},
                 {" +5. ", 0, 5}};
    for (int i = 0; i < FS_COUNT(cases); i++) {
        double number;
        assert_int_equal(fs_read_number(cases[i].text, cases[i].mark, &number), FS_READ_NUMBER);
        assert_near(number, cases[i].number, 0);
    }
}

static void doubtful_text_is_no_number(void **state)
{
    (void)state;
    double number;
    const char *texts[] = {"",       "-",   ".",   "1 2",  "10 00", "1,2,3",  "1.2.3",
                           "1,23.4", "1e",  "e5",  "1e5x", "0x10",  "inf",    "nan",
                           "5 kN",   "--1", "1-2", "1/2",  "5%",    "1.5 000"};
    for (int i = 0; i < FS_COUNT(texts); i++)
        if (fs_read_number(texts[i], 0, &number) != FS_NOT_A_NUMBER)
            fail_msg("'%s' was read", texts[i]);
    assert_int_equal(fs_read_number("1,500", 0, &number), FS_AMBIGUOUS_NUMBER);
    assert_int_equal(fs_read_number("-12.500", ',', &number), FS_AMBIGUOUS_NUMBER);
    assert_int_equal(fs_read_number("1.500", FS_EITHER_MARK, &number), FS_AMBIGUOUS_NUMBER);
}

static void any_printed_number_reads_back_exactly(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 5000; i++) {
        seed = seed * 6364136223846793005u + 1442695040888963407u;
        double value = ldexp((double)(seed >> 11) - 4e15, i % 120 - 90), number;
        char text[40], mark = i % 2 ? ',' : '.';
        snprintf(text, sizeof text, "%.17g", value);
        if (strchr(text, '.'))
            *strchr(text, '.') = mark;
        assert_int_equal(fs_read_number(text, mark, &number), FS_READ_NUMBER);
        assert_near(number, value, 0);
    }
}

static void ids_are_tidied_but_not_confused(void **state)
{
    (void)state;
    const struct {
        fs_value value;
        const char *id;
    } cases[] = {{fs_number(10), "10"},
                 {fs_number(0.1 + 0.2), "0.3"},
                 {fs_number(-0.0), "0"},
                 {fs_text("1.00"), "1"},
                 {fs_text("1.10"), "1.10"},
                 {fs_text("007"), "007"},
                 {fs_text(" B\u00a0 1–2\n"), "B 1-2"}};
    fs_id_text id;
    for (int i = 0; i < FS_COUNT(cases); i++) {
        assert_true(fs_read_id(cases[i].value, &id));
        assert_string_equal(id.text, cases[i].id);
    }
    const char *list = " 7,\u00a0č6;; 8.0 ", *expected[] = {"7", "č6", "8"};
    for (int i = 0; i < FS_COUNT(expected); i++) {
        assert_true(fs_next_id(&list, &id));
        assert_string_equal(id.text, expected[i]);
    }
    assert_false(fs_next_id(&list, &id));
}

/* Against the published conversion factors, to their seven digits. */
static void units_have_their_defined_sizes(void **state)
{
    (void)state;
    const struct {
        const char *text;
        fs_content content;
        double size;
    } cases[] = {{"psi", FS_IS_STRESS, 6.894757e3},
                 {"psf", FS_IS_STRESS, 47.88026},
                 {"kg/cm2", FS_IS_STRESS, 9.80665e4},
                 {"N·mm⁻²", FS_IS_STRESS, 1e6},
                 {"lbf·ft", FS_IS_MOMENT, 1.355818},
                 {"in-lb", FS_IS_MOMENT, 0.1129848},
                 {"MNm", FS_IS_MOMENT, 1e6},
                 {"plf", FS_IS_LINE_FORCE, 14.59390},
                 {"kNm/m", FS_IS_LINE_MOMENT, 1e3},
                 {"kNm/°", FS_IS_ROTARY_STIFFNESS, 5.729578e4},
                 {"pcf", FS_IS_DENSITY, 16.01846},
                 {"slug", FS_IS_MASS, 14.59390},
                 {"kN·s²/m", FS_IS_MASS, 1e3},
                 {"in⁴", FS_IS_SECOND_MOMENT, 4.162314e-7},
                 {"1e-6 m4", FS_IS_SECOND_MOMENT, 1e-6},
                 {"1/°F", FS_IS_EXPANSION, 1.8},
                 {"K-1", FS_IS_EXPANSION, 1},
                 {"10⁻⁶ K⁻¹", FS_IS_EXPANSION, 1e-6}};
    for (int i = 0; i < FS_COUNT(cases); i++) {
        fs_unit unit;
        assert_int_equal(fs_read_unit(cases[i].text, cases[i].content, &unit), FS_RIGHT_UNIT);
        assert_near(unit.size / cases[i].size, 1, 5e-7);
    }
}

static void every_example_in_a_message_is_a_unit(void **state)
{
    (void)state;
    for (fs_content content = FS_IS_LENGTH; content < FS_CONTENTS; content++) {
        fs_id_text example;
        fs_unit unit;
        for (const char *list = fs_dimension_of(content)->examples; fs_next_id(&list, &example);)
            assert_int_equal(fs_read_unit(example.text, content, &unit), FS_RIGHT_UNIT);
    }
}

static void every_name_and_alias_leads_to_its_own_column(void **state)
{
    (void)state;
    for (fs_table_id table = 0; table < FS_INPUT_TABLES; table++)
        for (fs_column_id column = 0; column < FS_INPUT_COLUMNS; column++) {
            if (!fs_schema_owns(table, column))
                continue;
            assert_int_equal(fs_schema_find_column(table, fs_schema_column(column)->name), column);
            for (const char *aliases = fs_schema_column(column)->aliases; aliases;) {
                fs_key alias = fs_next_key(&aliases);
                if (fs_schema_find_column(table, alias.text) != column)
                    fail_msg("'%s' names two columns of %s", alias.text, fs_schema_table(table)->name);
            }
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_in_any_convention),
        cmocka_unit_test(doubtful_text_is_no_number),
        cmocka_unit_test(any_printed_number_reads_back_exactly),
        cmocka_unit_test(ids_are_tidied_but_not_confused),
        cmocka_unit_test(units_have_their_defined_sizes),
        cmocka_unit_test(every_example_in_a_message_is_a_unit),
        cmocka_unit_test(every_name_and_alias_leads_to_its_own_column),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
