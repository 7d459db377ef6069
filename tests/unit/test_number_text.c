#include "check.h"

#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>

static void expect_as_printf(double value)
{
    char expected[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(expected, sizeof expected, "%.*g", digits, value);
        if (strtod(expected, NULL) == value)
            break;
    }
    assert_string_equal(fs_format_number(value).text, expected);
}

static void random_numbers_print_as_printf_prints_them(void **state)
{
    (void)state;
    unsigned short seed[3] = {1, 2, 3};
    for (int i = 0; i < 200000; i++) {
        double power = pow(10, floor(erand48(seed) * 70) - 20);
        expect_as_printf((erand48(seed) - 0.5) * power / 3);
        expect_as_printf(floor(erand48(seed) * 1e6) / pow(10, i % 12));
    }
}

static void so_do_powers_of_ten_and_two_and_their_neighbours(void **state)
{
    (void)state;
    for (int i = -300; i <= 300; i++)
        for (int base = 2; base <= 10; base += 8) {
            expect_as_printf(pow(base, i));
            expect_as_printf(nextafter(pow(base, i), 0));
            expect_as_printf(-nextafter(pow(base, i), INFINITY));
        }
    assert_string_equal(fs_format_number(-0.0).text, "0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_numbers_print_as_printf_prints_them),
        cmocka_unit_test(so_do_powers_of_ten_and_two_and_their_neighbours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
