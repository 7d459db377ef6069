/* The small helpers of base/, and the tables of load kinds and analyses. */
#include "base/buckets.h"
#include "base/text.h"
#include "base/utf8.h"
#include "check.h"
#include "model/analyses.h"
#include "model/load_kinds.h"

#include <string.h>

static void a_long_list_of_names_counts_the_rest(void **state)
{
    (void)state;
    static const char *const expected[] = {"", "a", "a, b", "a, b and 1 more", "a, b and 2 more"};
    for (int count = 0; count < FS_COUNT(expected); count++) {
        char text[32] = "";
        fs_name_list list = {.text = text, .size = sizeof text, .most = 2};
        for (int i = 0; i < count; i++)
            fs_name_list_add(&list, (char[]){(char)('a' + i), '\0'});
        assert_string_equal(fs_name_list_finish(&list), expected[count]);
    }
}

static void items_are_cut_at_a_whole_character(void **state)
{
    (void)state;
    char text[7] = "";
    fs_append_item(text, sizeof text, "u");
    fs_append_item(text, sizeof text, "φφ");
    assert_string_equal(text, "u, φ");
}

static void characters_read_back_as_written(void **state)
{
    (void)state;
    const char *text = "aφ€𝜑";
    static const unsigned codes[] = {'a', 0x3C6, 0x20AC, 0x1D711};
    char written[16] = "", *out = written;
    const char *in = text;
    for (int i = 0; i < FS_COUNT(codes); i++) {
        assert_int_equal(fs_utf8_prefix(text, i), in - text);
        assert_int_equal(fs_utf8_next(&in), codes[i]);
        out = fs_utf8_put(out, codes[i]);
    }
    assert_string_equal(written, text);
    assert_int_equal(fs_utf8_length(text), 4);
}

static void broken_text_is_not_read_past_its_end(void **state)
{
    (void)state;
    const char *text = "\x80\xE2\x82", *in = text;
    assert_int_equal(fs_utf8_next(&in), FS_REPLACEMENT_CHARACTER);
    assert_int_equal(fs_utf8_next(&in), FS_REPLACEMENT_CHARACTER);
    assert_int_equal(fs_utf8_next(&in), 0);
    assert_ptr_equal(in, text + strlen(text));
}

static void numbers_are_rounded_for_people(void **state)
{
    (void)state;
    assert_string_equal(fs_format_rounded(-12.3456).text, "-12.35");
    assert_string_equal(fs_format_rounded(123456.7).text, "123457");
    assert_string_equal(fs_format_rounded(1.5e7).text, "1.5e7");
    assert_string_equal(fs_format_rounded(-0.0).text, "0");
    assert_string_equal(fs_format_significant(1.5e7, 5, 8).text, "15000000");
}

static void buckets_keep_their_items_in_order(void **state)
{
    (void)state;
    static const int bucket_of[] = {2, 0, 2, 3, 0};
    int first[FS_BUCKET_SLOTS(4)] = {0}, sorted[5];
    for (int item = 0; item < 5; item++)
        fs_bucket_count(first, bucket_of[item]);
    assert_int_equal(fs_buckets_lay_out(first, 4), 5);
    for (int item = 0; item < 5; item++)
        sorted[fs_bucket_place(first, bucket_of[item])] = item;
    assert_memory_equal(sorted, ((int[]){1, 4, 0, 2, 3}), sizeof sorted);
    assert_memory_equal(first, ((int[]){0, 2, 2, 4, 5}), sizeof(int[5]));
    assert_int_equal(fs_buckets_lay_out((int[]){0, 0, INT_MAX, 1}, 2), -1);
}

static void a_loads_values_are_named_for_their_space(void **state)
{
    (void)state;
    assert_string_equal(fs_load_value_name(FS_NODE_FORCE, FS_SPACE, FS_PHI_Z), "Mz");
    assert_string_equal(fs_load_value_name(FS_NODE_FORCE, FS_PLANE_XY, FS_PHI_Z), "M");
    assert_string_equal(fs_load_value_name(FS_MEMBER_LINE, FS_PLANE_XZ, FS_PHI_Y), "qm");
    assert_string_equal(fs_load_value_name(FS_SETTLEMENT, FS_PLANE_XZ, FS_PHI_Y), "φ");
    assert_null(fs_load_value_name(FS_ALL_WEIGHT, FS_SPACE, 3));
}

static void only_buckling_and_vibration_have_modes(void **state)
{
    (void)state;
    assert_true(fs_analysis_has_modes(FS_BUCKLING) && fs_analysis_has_modes(FS_MODAL));
    assert_false(fs_analysis_has_modes(FS_LINEAR) || fs_analysis_has_modes(FS_SECOND_ORDER));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_long_list_of_names_counts_the_rest),
        cmocka_unit_test(items_are_cut_at_a_whole_character),
        cmocka_unit_test(characters_read_back_as_written),
        cmocka_unit_test(broken_text_is_not_read_past_its_end),
        cmocka_unit_test(numbers_are_rounded_for_people),
        cmocka_unit_test(buckets_keep_their_items_in_order),
        cmocka_unit_test(a_loads_values_are_named_for_their_space),
        cmocka_unit_test(only_buckling_and_vibration_have_modes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
