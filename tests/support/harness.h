/* What the C tests share: assertions, and seeded random integers. */
#ifndef HARNESS_H
#define HARNESS_H

#include <string.h>

#include "spline/shape/shape.h"

#include <polarform.h>

typedef struct {
    const char *name;
    void (*run)(void);
    int rounds; /* each has its own seed */
} test;

/* Runs the tests and prints "N passed, N failed". POLARFORM_TEST_ROUNDS multiplies the rounds. */
int run_tests(const test *tests, slong count);

/* A failed assertion ends the program, naming the test and its round. */
_Noreturn void fail_at(const char *file, int line, const char *what, const char *detail);

#define EXPECT(truth) ((truth) ? (void)0 : fail_at(__FILE__, __LINE__, #truth, "is false"))
#define OK(call)                                                                                   \
    ((call) == PF_OK ? (void)0 : fail_at(__FILE__, __LINE__, #call, pf_error_message()))

/* The call must fail, with these words in its message. */
#define FAILS(call, words)                                                                         \
    ((call) == PF_FAILED && strstr(pf_error_message(), words)                                      \
         ? (void)0                                                                                 \
         : fail_at(__FILE__, __LINE__, #call " should fail with " #words, pf_error_message()))

void expect_rows(const char *file, int line, pf_num_srcptr a, slong a_length, pf_num_srcptr b,
                 slong b_length);
#define SAME_NUM(a, b) expect_rows(__FILE__, __LINE__, a, 1, b, 1)
#define SAME_VEC(a, b)                                                                             \
    expect_rows(__FILE__, __LINE__, (a)->entries, (a)->length, (b)->entries, (b)->length)
#define SAME_MAT(a, b)                                                                             \
    (EXPECT((a)->rows == (b)->rows),                                                               \
     expect_rows(__FILE__, __LINE__, (a)->entries, pf_mat_size(a), (b)->entries, pf_mat_size(b)))

/* FLINT's own stream differs between its versions, so the tests have their own. */
ulong random_bits(void);
slong random_between(slong least, slong most);

#endif
