/* cmocka, and comparisons of doubles. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* Passes if the two differ by at most `tolerance`; NaN fails. */
#define assert_near(actual, expected, tolerance)                                                             \
    do {                                                                                                     \
        double got = (actual), wanted = (expected);                                                          \
        if (!(fabs(got - wanted) <= (tolerance)))                                                            \
            fail_msg("%s is %.15g, not %.15g", #actual, got, wanted);                                        \
    } while (0)

#endif
