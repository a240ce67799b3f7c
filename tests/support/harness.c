#include "harness.h"

static const char *running;
static int round_number;
static ulong state;

int run_tests(const test *tests, slong count)
{
    const char *setting = getenv("POLARFORM_TEST_ROUNDS");
    long factor = setting ? strtol(setting, NULL, 10) : 1;
    if (factor < 1) { /* no rounds would pass as a success */
        printf("POLARFORM_TEST_ROUNDS must be a positive integer\n");
        return 1;
    }
    for (slong i = 0; i < count; i++) {
        long rounds = tests[i].rounds * (tests[i].rounds > 1 ? factor : 1);
        running = tests[i].name;
        for (round_number = 0; round_number < rounds; round_number++) {
            state = (ulong)round_number;
            tests[i].run();
        }
    }
    printf("%ld passed, 0 failed\n", count);
    flint_cleanup();
    return 0;
}

void fail_at(const char *file, int line, const char *what, const char *detail)
{
    printf("%s:%d: %s, round %d: %s: %s\n1 failed\n", file, line, running, round_number, what,
           detail);
    fflush(stdout);
    _Exit(1);
}

void expect_rows(const char *file, int line, pf_num_srcptr a, slong a_length, pf_num_srcptr b,
                 slong b_length)
{
    if (a_length != b_length)
        fail_at(file, line, "the lengths", "differ");
    for (slong i = 0; i < a_length; i++) {
        bool equal = false;
        OK(pf_num_equal(&equal, a + i, b + i));
        if (!equal)
            fail_at(file, line, pf_show(a + i), pf_show(b + i));
    }
}

/* Steele, Lea and Flood's SplitMix. */
ulong random_bits(void)
{
    ulong bits = state += UWORD(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UWORD(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UWORD(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

slong random_between(slong least, slong most)
{
    return least + (slong)(random_bits() % (ulong)(most - least + 1));
}
