/* One case of sweep.py: pf_spline_evaluate_d beside a plain loop, on one thread.

   sweep_case AXES DEGREE COUNT WEIGHTED ORDER_U ORDER_V SAMPLES grid|scattered DATA

   It prints the CPU seconds of both, the kilobytes that our call added to the peak of memory, and
   the share of the loop's rows that agree with ours to six digits. */
#include <math.h>
#include <sys/resource.h>
#include <time.h>

#include <polarform.h>

#include "peers/de_boor.h"

static void require(pf_status status)
{
    if (status) {
        fprintf(stderr, "%s\n", pf_error_message());
        exit(1);
    }
}

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static long peak_kilobytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

/* "random" has no pattern. "smooth" is a graph over even steps, whose derivatives cancel deeply.
   "whole" is a graph of small integers, with exact ties and zeros. */
static point draw_point(const char *data, ldiv_t place, long count)
{
    double u = (double)place.rem / (double)count;
    double v = (double)place.quot / (double)count;
    if (strcmp(data, "smooth") == 0)
        return (point){{u, v, sin(5 * u) * cos(3 * v), 1.5 + sin(2 * u + v)}};
    point p = {{20 * drand48() - 10, 20 * drand48() - 10, 20 * drand48() - 10, 1 + drand48()}};
    if (strcmp(data, "whole") == 0)
        return (point){{(double)place.rem, (double)place.quot, round(p.x[2]), round(p.x[3])}};
    return p;
}

static void draw_knots(model *m, pf_vec_t exact, const char *data)
{
    long spans = m->count - m->degree;
    for (long i = 0; i <= m->count + m->degree; i++) {
        long step = FLINT_MIN(FLINT_MAX(i - m->degree, 0), spans);
        bool uneven = strcmp(data, "random") == 0 && step > 0 && step < spans;
        m->knots[i] = ((double)step + (uneven ? drand48() - 0.5 : 0)) /
                      (double)(strcmp(data, "whole") == 0 ? 1 : spans);
        require(pf_num_set_d(pf_vec_entry(exact, i), m->knots[i]));
    }
}

static void draw_model(model *m, pf_spline_t f, const char *data)
{
    long count = m->axes == 2 ? m->count * m->count : m->count;
    pf_vec_t knots;
    pf_vec_t weights;
    pf_mat_t points;
    pf_vec_init(knots, m->count + m->degree + 1);
    pf_vec_init(weights, count);
    pf_mat_init(points, count, 3);
    m->knots = flint_calloc((size_t)(m->count + m->degree + 1), sizeof(double));
    m->net = flint_calloc((size_t)count, sizeof(point));
    draw_knots(m, knots, data);
    for (long i = 0; i < count; i++) {

        double *x = m->net[i].x;
        m->net[i] = draw_point(data, ldiv(i, m->count), m->count);
        require(pf_num_set_d(pf_vec_entry(weights, i), x[3]));
        for (int c = 0; c < 3; c++) {
            require(pf_num_set_d(pf_mat_entry(points, i, c), x[c]));
            x[c] *= m->weighted ? x[3] : 1;
        }
    }
    const pf_vec_struct *given = m->weighted ? weights : NULL;
    require(m->axes == 1
                ? pf_spline_set_curve(f, m->degree, knots, points, given)
                : pf_spline_set_surface(f, m->degree, m->degree, knots, knots, points, given));
    /* The parts stay, so that the peak of memory is the present use. */
}

static void draw_parameters(double *at, const model *m, long rows, bool grid)
{
    long edge = m->axes == 2 ? lround(sqrt((double)rows)) : rows;
    for (long k = 0; k < rows * m->axes; k++) {
        long step = m->axes == 1 ? k : k % 2 ? k / 2 % edge : k / 2 / edge;
        double share = grid && edge > 1 ? fmin((double)step / (double)(edge - 1), 1) : drand48();
        at[k] = share * m->knots[m->count];
    }
}

static double share_agreeing(const double *ours, const point *plain, long rows)
{
    long agreeing = 0;
    for (long i = 0; i < rows; i++) {
        double gap = 0;
        double size = 1;
        for (int c = 0; c < 3; c++) {
            gap += fabs(ours[3 * i + c] - plain[i].x[c]);
            size += fabs(ours[3 * i + c]);
        }
        agreeing += gap < 1e-6 * size;
    }
    return (double)agreeing / (double)rows;
}

int main(int count, char **words)
{
    const double least_time = 0.02;
    long numbers[7];
    if (count != 10)
        return 2;
    for (int i = 0; i < 7; i++)
        numbers[i] = strtol(words[i + 1], NULL, 10);
    model m = {(int)numbers[0], (int)numbers[1], (int)numbers[3], numbers[2], NULL, NULL};
    const long *orders = numbers + 4;
    long rows = numbers[6];
    double *at = flint_malloc((size_t)(rows * m.axes) * sizeof(double));
    double *ours = flint_malloc((size_t)rows * 3 * sizeof(double));
    point *plain = flint_malloc((size_t)rows * sizeof(point));
    pf_spline_t f;
    pf_spline_init(f);
    draw_model(&m, f, words[9]);
    draw_parameters(at, &m, rows, strcmp(words[8], "grid") == 0);
    memset(ours, 1, (size_t)rows * 3 * sizeof(double));
    memset(plain, 1, (size_t)rows * sizeof(point));

    long before = peak_kilobytes();
    for (int side = 0; side < 2; side++) {
        double start = seconds();
        long calls = 0;
        for (long batch = 1; seconds() - start < least_time; calls += batch, batch *= 2)
            for (long k = 0; k < batch; k++) {
                require(side == 0 && pf_spline_evaluate_d(ours, f, at, rows, orders));
                for (long i = 0; side == 1 && i < rows; i++)
                    plain[i] = plain_value(&m, at + i * m.axes, orders);
            }
        printf("%g ", (seconds() - start) / (double)calls);
    }
    printf("%ld %g\n", peak_kilobytes() - before, share_agreeing(ours, plain, rows));
    return 0;
}
