/* What to say of names that other systems know, and this one does not. */
#include <ctype.h>

#include "lang/session.h"

typedef struct {
    const char *names; /* without underscores, a space after each; a capital must be typed as one */
    const char *advice;
} entry;

static const entry functions[] = {
    {"log ln log2 log10 log1p lg exp expm1 ",
     "there are no logarithms or exponentials: numbers are built from roots and pi"},
    {"sinh cosh tanh coth sech csch asinh acosh atanh arcsinh arccosh arctanh ",
     "there are no hyperbolic functions; with a symbol q for e^x, cosh x is (q + 1/q)/2"},
    {"asin acos atan atan2 acot arcsin arccos arctan arctan2 arccot angle arg ",
     "there are no inverse angle functions; compare the cos, sin or tan of the angles"},
    {"erf erfc zeta besselj bessely ellipk ellipe ", "there are no special functions"},
    {"re im conj conjugate complex ", "there are no complex numbers; use points (x, y)"},
    {"rand randint randrange choice ", "write random(a..b), or random(list)"},
    {"limit lim ", "there are no limits; fractions cancel, so try subs, or series(e, x)"},
    {"gamma ", "there is no gamma function; at a positive integer n it is factorial(n - 1)"},
    {"cot ", "write cos(x)/sin(x)"},
    {"sec ", "write 1/cos(x)"},
    {"csc cosec ", "write 1/sin(x)"},
    {"radians deg2rad sind cosd tand ", "angles are in radians: d degrees are d*pi/180"},
    {"ceil ceiling ", "write -floor(-x)"},
    {"pow power ", "write x^n"},
    {"cbrt nthroot surd ", "write x^(1/3), or x^(1/n)"},
    {"fabs ", "write abs(x)"},
    {"sgn signum ", "write sign(x)"},
    {"fmod rem remainder modulo ", "write mod(a, b)"},
    {"hypot magnitude distance dist ", "write norm(v), or norm(P - Q)"},
    {"normalize normalise unit ", "write v/norm(v)"},
    {"choose comb nchoosek ncr binom ", "write binomial(n, k)"},
    {"fact ", "write factorial(n)"},
    {"evalf float vpa numeric approx ", "write decimal(x, digits)"},
    {"simplify fullsimplify ratsimp trigsimp radsimp cancel together normal ",
     "every formula is kept simplified; factors(e) gives its factors"},
    {"factor factorint factorize factorise factorinteger factorlist ifactor ", "write factors(x)"},
    {"collect coeff coefficient coefficients coefficientlist allcoeffs ", "write coeffs(e, x)"},
    {"numer num ", "write numerator(x)"},
    {"denom den ", "write denominator(x)"},
    {"deg exponent ", "write degree(e, x), or degree(F) for a spline"},
    {"substitute subst replace replaceall eval evaluate ",
     "write subs(e, x = value), or F(t) for a spline"},
    {"differentiate deriv fnder splder ", "write diff(e, x), or derivative(F) for a spline"},
    {"int quad antiderivative fnint splint splantider ",
     "write integrate(e, x), integrate(e, x, a, b), or integral(F) for a spline"},
    {"taylor ", "write series(e, x, at, order)"},
    {"roots nroots fsolve nsolve findroot fzero rootof sproot ", "write real_roots(e, x)"},
    {"solveset linsolve linearsolve ", "write solve(equations, unknowns), or solve(A, b)"},
    {"eig eigvals eigenvals ", "write eigenvalues(A)"},
    {"inv inverse ", "write A^-1, or solve(A, b)"},
    {"determinant ", "write det(A)"},
    {"eye identitymatrix ", "write identity(n)"},
    {"trace tr ", "write sum(A[i][i] for i in 0..len(A) - 1)"},
    {"matrix array vector list tuple point ", "a point is (1, 2), and a matrix [[1, 2], [3, 4]]"},
    {"length size numel nops ", "write len(list); a curve has arc_length(C, digits)"},
    {"range xrange ", "write a..b, which holds both ends: Python's range(3) is 0..2"},
    {"arange linspace seq ", "write a..b, which holds both ends, or [k/10 for k in 0..10]"},
    {"N ", "a B-spline is basis(knots, p, i, t), and a rounded value is decimal(x, digits)"},
    {"D ", "write diff(e, x), or derivative(F) for a spline"},
    {"help doc ", "`polarform help NAME` explains a name, and so does NAME? at the prompt or in a "
                  "notebook"},
    {"exit quit ", "a worksheet ends with its last line, and Ctrl-D leaves the prompt"},
    {"type class isinstance ", "at the prompt or in a notebook, NAME? tells what a name holds"},
    {"str repr format sprintf num2str tostring ",
     "a value on a line of its own is printed; decimal(x, digits) gives text"},
    {"latex texform pprint initprinting ",
     "a notebook typesets every value, and so does `polarform --format latex`"},
    {"if which ", "write a if condition else b"},
    {"figure fplot ezplot fnplt plot3 plot3d surf scatter parametricplot listplot subplot ",
     "write plot(C), or plot(e, domain=[a, b]); side_by_side sets pictures in a row"},
    {"zeros ones ", "write [0 for k in 1..n]"},
    {"map table filter ", "write [f(x) for x in list if condition]"},
    {"enumerate ", "write zip(0..len(list) - 1, list)"},
    {"append join ", "write concat(list, [x])"},
    {"reversed flip ", "write reverse(list)"},
    {"product mul ", "write prod(f(k) for k in 1..n)"},
    {"summation total add ", "write sum(f(k) for k in 1..n)"},
    {"piecewise ifelse ", "write a if condition else b"},
    {"rational fraction frac ", "write a/b, which is exact"},
    {"symbol symbols sym syms var ", "symbols are declared: symbols x, y"},
    {"print println printf fprintf disp display show ", "a value on a line of its own is printed"},
    {"assert ", "write check \"label\": claim"},
    {"splev fnval nrbeval deboor decasteljau ", "a spline is called: F(t)"},
    {"splrep splprep spapi makeinterpspline cubicspline csape interp1 interp1d ",
     "write interpolate(p, params, points); SciPy's default is ends=\"not-a-knot\""},
    {"pchipinterpolator pchipinterpolate ", "write pchip(params, values)"},
    {"akima1dinterpolator makima ", "akima(params, values) follows Akima's own rule"},
    {"cubichermitespline ", "write hermite(params, points, slopes)"},
    {"polyfit makelsqspline spap2 ", "write fit(p, knots, params, points)"},
    {"spline spmak bsplinecurve ", "write bspline(p, knots, points)"},
    {"bsplinebasis ", "write basis(knots, p, i, t)"},
    {"bernsteinbasis ", "write bernstein(n, k, t)"},
    {"polarform polar ", "write blossom(F, args)"},
    {NULL, NULL},
};

static const entry values[] = {
    {"true false ", "the truth values are true and false"},
    {"inf infinity oo nan ", "every number is finite"},
    {"none null nil ", "there is no empty value; leave the argument out, or use []"},
    {"ans Out ", "earlier results are not kept; give one a name, as in a = 1/3"},
    {"end ", "the last entry of P is P[len(P) - 1], and nothing else needs an `end`"},
    {"clc clear clf figure who whos ",
     "there is no such command; `polarform help` lists the functions"},
    {"help ",
     "`polarform help` lists the functions, and so does `help` at the prompt or in a notebook"},
    {"exit quit ", "a worksheet ends with its last line, and Ctrl-D leaves the prompt"},
    {NULL, NULL},
};

/* Systems differ in their capitals and underscores, so these are passed over. */
static bool starts_with_word(const char *words, const char *name)
{
    for (; *name; words += *name++ != '_')
        if (*name != '_' && *words != *name && *words != tolower((unsigned char)*name))
            return false;
    return *words == ' ';
}

static const char *look_up(const entry *entries, const char *name)
{
    for (; entries->names; entries++)
        for (const char *word = entries->names; *word; word = strchr(word, ' ') + 1)
            if (starts_with_word(word, name))
                return entries->advice;
    return NULL;
}

const char *pf_advice_on_function(const char *name)
{
    return look_up(functions, name);
}

const char *pf_advice_on_value(const char *name)
{
    return look_up(values, strcmp(name, "_") == 0 ? "ans" : name);
}
