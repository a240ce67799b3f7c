/* The checker of certificates, given ones that no search would find. Each is for the sum S(n) of
   binomial(n, k) over k, with S(n + 1) = 2 S(n) by Pascal's rule. */
#include "support/harness.h"

#include "prove/sums/proof.h"

typedef struct {
    const char *weights;
    const char *ratio;
    slong factor; /* the claim is that S(n) is so many times 2^n, */
    int from;     /* and twice that from here on, unless this is 0 */
    bool has_start;
} attempt;

static void add_power_of_two(pf_terms *terms, pf_prover *p, slong factor, int from)
{
    LOCAL_TERM(term);
    LOCAL_NUM(two);
    pf_num_set_si(two, 2);
    pf_num_set_si(term.coefficient, -factor);
    OK(pf_term_mul_power(&term, p, two, pf_form_variable(0)));
    pf_cell_add(&term.guard, pf_form_plus(pf_form_variable(0), -from));
    pf_terms_add(terms, &term);
}

static bool is_accepted(attempt a)
{
    LOCAL_PROVER(p);
    LOCAL_VEC(integers);
    LOCAL_TERM(sum);
    LOCAL_TERMS(terms);
    LOCAL_CERTIFICATE(certificate);
    pf_case c = {.finish = NULL};
    OK(pf_vec_set_str(integers, "[n]"));
    OK(pf_prover_start(&p, integers, integers));
    EXPECT(strcmp(pf_show(p.integers->entries + 1), "k") == 0);
    OK(pf_term_mul_binomial(&sum, pf_form_variable(0), pf_form_variable(1)));
    sum.bound = 1U << 1;
    pf_terms_add(&terms, &sum);
    add_power_of_two(&terms, &p, a.factor, 0);
    if (a.from > 0)
        add_power_of_two(&terms, &p, a.factor, a.from);
    if (a.has_start)
        pf_cell_add(&c.region, pf_form_variable(0));
    c.path = c.region;
    certificate.k = 1;
    certificate.step = 1;
    OK(pf_vec_set_str(certificate.weights, a.weights));
    OK(pf_num_set_str(certificate.ratio, a.ratio));
    return pf_prove_by_induction(&p, &terms, &c, &sum, &certificate) == PF_OK;
}

static void first_values(void)
{
    EXPECT(is_accepted((attempt){"[-2, 1]", "k/(k - n - 1)", 1, 0, true}));
    EXPECT(!is_accepted((attempt){"[-2, 1]", "k/(k - n - 1)", 3, 0, true}));
    EXPECT(!is_accepted((attempt){"[-2, 1]", "k/(k - n - 1)", 1, 0, false}));
}

/* Times n - 50, the recurrence also holds for a sequence that jumps at 51. */
static void zeros_of_the_leading_weight(void)
{
    attempt a = {"[100 - 2*n, n - 50]", "(n - 50)*k/(k - n - 1)", 1, 0, true};
    EXPECT(is_accepted(a));
    a.from = 51;
    EXPECT(!is_accepted(a));
    EXPECT(!is_accepted((attempt){"[0, 0]", "0", 1, 51, true}));
}

static void wrong_certificates(void)
{
    static const char *const ratios[] = {"0",          "k/(k - n)",     "1/(k - 7)",
                                         "1/(n - 50)", "k/(k - n - 1)", "1/(k^2 - n)"};
    static const char *const weights[] = {"[-2, 1]", "[-1, 1]", "[1]", "[-2/(n - 50), 1/(n - 50)]"};
    for (slong i = 0; i < COUNT_OF(ratios); i++)
        for (slong j = 0; j < COUNT_OF(weights); j++)
            EXPECT(!is_accepted((attempt){weights[j], ratios[i], 1, 51, true}));
}

int main(void)
{
    static const test tests[] = {
        {"first values", first_values, 1},
        {"zeros of the leading weight", zeros_of_the_leading_weight, 1},
        {"wrong certificates", wrong_certificates, 1},
    };
    return run_tests(tests, COUNT_OF(tests));
}
