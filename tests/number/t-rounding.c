/* Signs and rounding, against the same arithmetic done by MPFR with many more bits. */
#include <float.h>

#include "support/samples.h"

enum {
    PRECISION = 2000
};

#define LOCAL_REAL(name) MPFR_DECL_INIT(name, PRECISION)

static void random_leaf(pf_num_t x, mpfr_t real)
{
    long n = random_between(2, 7);
    long k = random_between(1, 9);
    switch (random_between(0, 3)) {
    case 0:
        read_num(x, "%ld/%ld", k, n);
        mpfr_set_si(real, k, MPFR_RNDN);
        mpfr_div_si(real, real, n, MPFR_RNDN);
        break;
    case 1:
        read_num(x, "sqrt(%ld + sqrt(%ld))", k, n);
        mpfr_sqrt_ui(real, (unsigned long)n, MPFR_RNDN);
        mpfr_add_si(real, real, k, MPFR_RNDN);
        mpfr_sqrt(real, real, MPFR_RNDN);
        break;
    case 2:
        read_num(x, "cos(%ld*pi/%ld)", k, n);
        mpfr_const_pi(real, MPFR_RNDN);
        mpfr_mul_si(real, real, k, MPFR_RNDN);
        mpfr_div_si(real, real, n, MPFR_RNDN);
        mpfr_cos(real, real, MPFR_RNDN);
        break;
    default:
        pf_num_pi(x);
        mpfr_const_pi(real, MPFR_RNDN);
    }
}

/* An irrational, which is never a tie, times 2^exponent. */
static void random_pair(pf_num_t x, mpfr_t real, slong exponent)
{
    LOCAL_NUM(y);
    LOCAL_REAL(other);
    do {
        random_leaf(x, real);
        for (int i = 0; i < 2; i++) {
            random_leaf(y, other);
            bool divide = one_in(3) && !pf_num_is_zero(y);
            OK((divide ? pf_num_div : pf_num_sub)(x, x, y));
            (divide ? mpfr_div : mpfr_sub)(real, real, other, MPFR_RNDN);
        }
    } while (pf_num_is_rational(x));
    read_num(y, "2^(%ld)", exponent);
    OK(pf_num_mul(x, x, y));
    mpfr_mul_2si(real, real, exponent, MPFR_RNDN);
}

static void binary_rounding(void)
{
    static const mpfr_rnd_t directions[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD, MPFR_RNDA};
    LOCAL_NUM(x);
    LOCAL_REAL(real);
    mpfr_t found;
    mpfr_t expected;
    int sign = 0;
    double nearest = 0;
    random_pair(x, real, one_in(3) ? random_between(-1090, -1010) : random_between(-80, 80));
    mpfr_inits2(random_between(2, 200), found, expected, (mpfr_ptr)NULL);
    for (slong i = 0; i < COUNT_OF(directions); i++) {
        OK(pf_num_get_mpfr(found, x, directions[i]));
        mpfr_set(expected, real, directions[i]);
        EXPECT(mpfr_equal_p(found, expected));
    }
    mpfr_clears(found, expected, (mpfr_ptr)NULL);
    OK(pf_num_sign(&sign, x) || pf_num_get_d(&nearest, x));
    EXPECT(sign == mpfr_sgn(real) && nearest == mpfr_get_d(real, MPFR_RNDN));
}

static void read_printed(pf_num_t res, const char *format, int digits, const mpfr_t real)
{
    char text[200];
    EXPECT(mpfr_snprintf(text, sizeof text, format, digits, real) < (int)sizeof text);
    OK(pf_num_set_str(res, text));
}

static void decimal_rounding(void)
{
    LOCAL_NUM(x);
    LOCAL_NUM(found);
    LOCAL_NUM(expected);
    LOCAL_REAL(real);
    char *text SCOPED(pf_free_scoped) = NULL;
    int digits = (int)random_between(1, 50);
    random_pair(x, real, random_between(-60, 60));
    OK(pf_num_get_decimal(&text, x, digits) || pf_num_set_str(found, text));
    read_printed(expected, "%.*RNe", digits - 1, real);
    SAME_NUM(found, expected);
    pf_num_set(found, x);
    OK(pf_num_round(found, found, digits));
    read_printed(expected, "%.*RNf", digits, real);
    SAME_NUM(found, expected);
    OK(pf_num_floor(x, x));
    read_printed(expected, "%.*RDf", 0, real);
    SAME_NUM(x, expected);
}

static void doubles_read_back(void)
{
    LOCAL_NUM(x);
    ulong bits = random_bits() >> (one_in(4) ? 12 : 0) & ~(UWORD(1) << 52); /* never infinite */
    double given = 0;
    double found = 0;
    memcpy(&given, &bits, sizeof given);
    OK(pf_num_set_d(x, given) || pf_num_get_d(&found, x));
    EXPECT(found == given);
}

static void ties_go_to_even(void)
{
    static const struct {
        const char *text;
        double nearest;
    } doubles[] = {
        {"1 + 2^-53", 1}, {"1 + 3*2^-53", 1 + 0x1p-51}, {"1 + 2^-53 + pi*2^-900", 1 + 0x1p-52},
        {"2^-1075", 0},   {"3*2^-1075", 0x1p-1073},     {"2^1024 - 2^970 - 1", DBL_MAX},
    };
    LOCAL_NUM(x);
    LOCAL_VEC(halves);
    double found = 0;
    for (slong i = 0; i < COUNT_OF(doubles); i++) {
        OK(pf_num_set_str(x, doubles[i].text) || pf_num_get_d(&found, x));
        EXPECT(found == doubles[i].nearest);
    }
    read_num(x, "2^1024 - 2^970");
    FAILS(pf_num_get_d(&found, x), "too large");
    EXPECT(found == DBL_MAX);
    OK(pf_vec_set_str(halves, "[0.25, 0.35, -0.25, -0.35]"));
    for (slong i = 0; i < halves->length; i++)
        OK(pf_num_round(halves->entries + i, halves->entries + i, 1));
    VEC_IS(halves, "[0.2, 0.4, -0.2, -0.4]");
}

/* Programs that imitate binary32 narrow MPFR's exponents. */
static void the_callers_exponent_range_holds_for_mpfr_alone(void)
{
    LOCAL_NUM(x);
    MPFR_DECL_INIT(narrow, 24);
    mpfr_exp_t least = mpfr_get_emin();
    mpfr_exp_t most = mpfr_get_emax();
    double found = 0;
    mpfr_set_emin(-148);
    mpfr_set_emax(128);
    read_num(x, "2^200/10");
    OK(pf_num_get_d(&found, x));
    EXPECT(found == 0x1p200 / 10);
    read_num(x, "2^-200/10");
    OK(pf_num_get_d(&found, x));
    EXPECT(found == 0x1p-200 / 10);
    read_num(x, "2^200*sqrt(2)");
    OK(pf_num_get_mpfr(narrow, x, MPFR_RNDN));
    EXPECT(mpfr_inf_p(narrow));
    OK(pf_num_get_mpfr(narrow, x, MPFR_RNDZ));
    EXPECT(mpfr_get_d(narrow, MPFR_RNDN) == FLT_MAX);
    read_num(x, "-2^-200*pi");
    OK(pf_num_get_mpfr(narrow, x, MPFR_RNDN));
    EXPECT(mpfr_zero_p(narrow) && mpfr_signbit(narrow));
    mpfr_set_emin(least);
    mpfr_set_emax(most);
}

static void decimals_that_end(void)
{
    static const struct {
        const char *text;
        const char *figures;
        slong exponent;
    } cases[] = {{"0", "0", 0},      {"-1200", "12", 3},  {"1/8", "125", -1}, {"-3/6250", "48", -4},
                 {"10.5", "105", 1}, {"7e-40", "7", -40}, {"1/3", NULL, 0},   {"1/70", NULL, 0}};
    LOCAL_NUM(x);
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        LOCAL_TEXT(figures);
        slong exponent = 0;
        OK(pf_num_set_str(x, cases[i].text));
        bool ends = pf_decimal_ends(&figures, &exponent, pf_num_fmpq(x));
        EXPECT(ends == (cases[i].figures != NULL) && exponent == cases[i].exponent);
        EXPECT(!ends || strcmp(figures.data, cases[i].figures) == 0);
    }
}

static void refusals(void)
{
    LOCAL_NUM(x);
    char *text = NULL;
    read_num(x, "a");
    FAILS(pf_num_floor(x, x), "symbol");
    FAILS(pf_num_round(x, pf_one, WORD_MAX), "limit");
    FAILS(pf_num_round(x, pf_one, WORD_MIN), "limit");
    FAILS(pf_num_get_decimal(&text, pf_one, WORD_MAX), "limit");
    FAILS(pf_num_get_decimal(&text, pf_one, 0), "at least 1");
    EXPECT(pf_num_is_symbol(x) && !text);
}

int main(void)
{
    static const test tests[] = {
        {"binary rounding", binary_rounding, 300},
        {"decimal rounding", decimal_rounding, 300},
        {"doubles read back", doubles_read_back, 1500},
        {"ties go to even", ties_go_to_even, 1},
        {"the caller's exponent range", the_callers_exponent_range_holds_for_mpfr_alone, 1},
        {"decimals that end", decimals_that_end, 1},
        {"refusals", refusals, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
