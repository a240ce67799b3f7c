/* Asking Z3, in SMT-LIB. Every atom is a variable x0, x1, ..., so no user's text reaches it. A
   constant is held in a narrow interval, and a generator also to its relation. That can only add
   solutions, so "unsat" stands; and a model is checked in our own arithmetic. */
#include "prove/signs/search.h"

#include "number/formula/formula.h"
#include "prove/signs/child.h"

static void print_integer(pf_text *out, const fmpz_t n)
{
    char *digits = fmpz_get_str(NULL, 10, n);
    if (*digits == '-')
        pf_text_printf(out, " (- %s.0)", digits + 1);
    else
        pf_text_printf(out, " %s.0", digits);
    flint_free(digits);
}

static void print_polynomial(pf_text *out, const fmpz_mpoly_t poly, const pf_ring *ring)
{
    LOCAL_ARRAY(ulong, powers, ring->length);
    pf_text_add(out, " (+ 0.0");
    for (slong term = 0; term < poly->length; term++) {
        fmpz_mpoly_get_term_exp_ui(powers, poly, term, ring->ctx);
        pf_text_add(out, " (* 1.0");
        print_integer(out, poly->coeffs + term);
        for (slong i = 0; i < ring->length; i++)
            for (ulong k = 0; k < powers[i]; k++)
                pf_text_printf(out, " x%ld", i);
        pf_text_add_char(out, ')');
    }
    pf_text_add_char(out, ')');
}

static pf_status print_constant(pf_text *out, const pf_ring *ring, slong variable)
{
    LOCAL_ARB(ball);
    LOCAL_NUM(end);
    pf_atom_enclose(ball, ring->atoms[variable], PF_ROOT_ACCURACY);
    arb_set_round(ball, ball, 64);
    if (!arb_is_finite(ball))
        return pf_fail_as(PF_ERROR_UNDECIDED, "a constant has no bounds");
    for (int upper = 0; upper < 2; upper++) {
        pf_num_set_ball_end(end, ball, upper);
        pf_text_printf(out, "(assert (%s x%ld (/", upper ? "<=" : ">=", variable);
        print_integer(out, &pf_num_fmpq(end)->num);
        print_integer(out, &pf_num_fmpq(end)->den);
        pf_text_add(out, ")))\n");
    }
    if (variable >= ring->tower) {
        pf_text_add(out, "(assert (= 0.0");
        print_polynomial(out, ring->relations[variable].polynomial, ring);
        pf_text_add(out, "))\n");
    }
    return PF_OK;
}

/* The denominator of a base is a positive integer. */
static void print_clause(pf_text *out, const pf_clause *clause, pf_ring *ring)
{
    static const char *const relations[] = {
        [PF_NEGATIVE] = "<",      [PF_ZERO] = "=",          [PF_POSITIVE] = ">",
        [PF_NOT_POSITIVE] = "<=", [PF_NOT_NEGATIVE] = ">=", [PF_NOT_ZERO] = "distinct"};
    pf_text_printf(out, "(assert (%s (* 1.0", relations[clause->signs]);
    for (slong i = 0; i < clause->length; i++) {
        LOCAL_FORMULA(f) = pf_formula_in(clause->factors[i].base, ring);
        for (int power = 0; power <= clause->factors[i].is_squared; power++)
            print_polynomial(out, pf_top(f), ring);
    }
    pf_text_add(out, ") 0.0))\n");
}

static pf_status print_query(pf_text *out, const pf_task *task, pf_ring *ring)
{
    pf_text_add(out, "(set-logic QF_NRA)\n");
    for (slong i = 0; i < ring->length; i++)
        pf_text_printf(out, "(declare-const x%ld Real)\n", i);
    for (slong i = 0; i < ring->length; i++)
        if (!ring->atoms[i]->symbolic && print_constant(out, ring, i))
            return PF_FAILED;
    for (slong i = 0; i < task->system->length; i++)
        print_clause(out, task->system->items + i, ring);
    pf_text_add(out, "(check-sat)\n");
    for (slong i = 0; i < task->symbols->length; i++)
        pf_text_printf(out, "(eval x%ld :completion true)\n",
                       pf_ring_find(ring, pf_letter_atom(task->symbols->entries + i)));
    return PF_OK;
}

static bool skip(const char **at, const char *word)
{
    *at += strspn(*at, " \r\n");
    bool found = strncmp(*at, word, strlen(word)) == 0;
    *at += found ? strlen(word) : 0;
    return found;
}

static pf_status unreadable(void)
{
    return pf_fail_as(PF_ERROR_UNDECIDED, "cannot read the model that Z3 gave");
}

static pf_status read_term(pf_num_t res, const char **at, const pf_num_t x);

/* (root-obj p k) is real root number k of p in x, counted from 1. */
static pf_status read_root(pf_num_t res, const char **at, const pf_num_t x)
{
    LOCAL_NUM(number);
    slong k = 0;
    return read_term(res, at, x) || read_term(number, at, x) ||
           ((!pf_num_get_si(&k, number) || !skip(at, ")")) && unreadable()) ||
           pf_num_real_root(res, res, x, k - 1);
}

static pf_status read_term(pf_num_t res, const char **at, const pf_num_t x)
{
    static const struct {
        const char *start;
        pf_status (*apply)(pf_num_t, const pf_num_t, const pf_num_t);
    } operators[] = {{"(+", pf_num_add},
                     {"(-", pf_num_sub},
                     {"(*", pf_num_mul},
                     {"(/", pf_num_div},
                     {"(^", pf_num_pow}};
    LOCAL_NUM(operand);
    if (skip(at, "(root-obj"))
        return pf_check_stack() || read_root(res, at, x);
    for (slong i = 0; i < COUNT_OF(operators); i++) {
        if (!skip(at, operators[i].start))
            continue;
        if (pf_check_stack() || read_term(res, at, x))
            return PF_FAILED;
        if (operators[i].apply == pf_num_sub && skip(at, ")"))
            return pf_num_mul_si(res, res, -1);
        while (!skip(at, ")"))
            if (read_term(operand, at, x) || operators[i].apply(res, res, operand))
                return PF_FAILED;
        return PF_OK;
    }
    pf_num_set(res, x);
    if (skip(at, "x"))
        return PF_OK;
    slong length = (slong)strspn(*at, "0123456789.");
    *at += length;
    return length == 0 ? unreadable() : pf_num_set_literal(res, *at - length, length);
}

/* A model may lean on a value of pi that is slightly off. One symbol can often make up for it. */
static pf_status read_model(pf_answer *res, pf_task *task, const char *at)
{
    LOCAL_POINT(model);
    LOCAL_NUM(x);
    pf_fresh_symbol(x, task->search);
    pf_vec_set(model.symbols, task->symbols);
    pf_vec_resize(model.values, task->symbols->length);
    for (slong i = 0; i < task->symbols->length; i++)
        if (read_term(model.values->entries + i, &at, x) ||
            (!pf_num_is_constant(model.values->entries + i) && unreadable()))
            return PF_FAILED;
    if (pf_offer_point(res, task, &model))
        return PF_FAILED;
    for (slong i = 0; model.values->length > 1 && i < model.values->length; i++) {
        if (res->outcome == PF_MET)
            break;
        res->outcome = PF_MET;
        pf_vec_set(res->point.symbols, model.symbols);
        pf_vec_set(res->point.values, model.values);
        if (pf_extend_point(res, task, task->symbols->entries + i))
            return PF_FAILED;
    }
    return PF_OK;
}

pf_status pf_by_z3(pf_answer *res, pf_task *task)
{
    LOCAL_TEXT(path);
    LOCAL_TEXT(query);
    LOCAL_TEXT(reply);
    LOCAL_ATOM_SET(atoms);
    LOCAL_RING(ring);
    bool is_installed = pf_find_program(&path, "z3");
    task->search->tried |= is_installed ? PF_BY_Z3 : PF_WITHOUT_Z3;
    if (!is_installed || task->search->solver_ms <= 0)
        return PF_OK;
    for (slong i = 0; i < task->system->length; i++)
        for (slong k = 0; k < task->system->items[i].length; k++)
            pf_atom_set_add_used(&atoms, task->system->items[i].factors[k].base);
    const char *const argv[] = {path.data, "-smt2", "-in", NULL};
    if (pf_ring_get(&ring, &atoms) || print_query(&query, task, ring) ||
        pf_run_child(&reply, argv, &query, &task->search->solver_ms))
        return PF_FAILED;
    const char *at = pf_text_str(&reply);
    if (skip(&at, "unsat\n"))
        pf_answer_never(res, PF_BY_Z3);
    return res->outcome == PF_OPEN && skip(&at, "sat\n") && read_model(res, task, at);
}
