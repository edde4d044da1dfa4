/* bezq: exact answers about Bézier curves, surfaces and splines.
 *
 * These rules hold for every function unless its comment says otherwise, and
 * for a spline or a drawing as for a net.
 *
 * Ownership  The caller makes and frees every net, matrix and mpq_t. Outputs
 *            come first, must be initialised, and take whatever size the
 *            result needs. The library keeps no pointer to an argument, but
 *            for the context of a progress function.
 * Aliasing   An output may be the same object as an input.
 * Failure    A function that returns anything but BEZQ_OK has left its outputs
 *            as they were. Nothing prints or exits. Pointers must not be NULL.
 * Numbers    An mpq_t argument need not be in lowest terms; a zero denominator
 *            is BEZQ_BAD_ARGUMENT. Results are in lowest terms.
 * Degrees    An array of degrees has one entry per direction: one for a curve,
 *            two for a surface. Direction 0 has the parameter t, direction 1 s.
 * Memory     All of it comes from GMP's allocator, which aborts when memory
 *            runs out. So an operation estimates its size first, and refuses
 *            with BEZQ_LIMIT_MEMORY; see bezq_budget.
 * Threads    There is no global state. Threads may share an object as long as
 *            none of them writes it. The functions that say they use MPFR
 *            are for one thread at a time if mpfr_buildopt_tls_p() is false.
 */
#ifndef BEZQ_H
#define BEZQ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* ---- Version, limits and failures --------------------------------------- */

#define BEZQ_VERSION "0.2.0"

#define BEZQ_MAX_DEGREE 20000    /* per direction */
#define BEZQ_MAX_DIGITS 100000   /* of one integer or mantissa in text */
#define BEZQ_MAX_EXPONENT 100000 /* of a number in text, either sign */
#define BEZQ_DEFAULT_MEMORY_LIMIT ((size_t)1 << 31)  /* bytes per operation */
#define BEZQ_DEFAULT_WORK_LIMIT UINT64_C(5000000000) /* steps per search */

typedef enum bezq_status {
    BEZQ_OK = 0,
    BEZQ_CHANGES_SHAPE = 1,   /* the degree asked for is below the true one */
    BEZQ_BAD_ARGUMENT = 2,    /* outside what the function's comment allows */
    BEZQ_BAD_NUMBER = 3,      /* text that is not a number */
    BEZQ_NOT_FINITE = 4,      /* NaN or infinity */
    BEZQ_OVERFLOW = 5,        /* too large for the binary format */
    BEZQ_ZERO_WEIGHT = 6,     /* the answer would divide by a zero weight */
    BEZQ_UNEQUAL_WEIGHTS = 7, /* defined for polynomial nets only */
    BEZQ_UNDEFINED = 8,       /* the question has no single answer */
    BEZQ_LIMIT_DEGREE = 9,
    BEZQ_LIMIT_DIGITS = 10,
    BEZQ_LIMIT_EXPONENT = 11,
    BEZQ_LIMIT_MEMORY = 12,
    BEZQ_LIMIT_WORK = 13,    /* a search stopped before it had an answer */
    BEZQ_CANCELLED = 14,     /* the progress function returned false */
    BEZQ_ROUNDS_OUTSIDE = 15 /* a witness fits, but not once it is rounded */
} bezq_status;

/* The version of the library that is linked. The text is static. */
const char *bezq_version(void);

/* The cause, as a lower-case phrase without a full stop. The text is static. */
const char *bezq_status_text(bezq_status status);

/* ---- Budgets ------------------------------------------------------------ */

/* What one operation may take, and whom it tells how far it is. Each net and
 * matrix holds a copy of a budget. Any operation that computes may fail with
 * BEZQ_LIMIT_MEMORY or BEZQ_CANCELLED. */
typedef struct bezq_budget bezq_budget;

/* A new budget: the default limits, and no progress function. */
bezq_budget *bezq_budget_new(void);

/* Frees the budget, but not its copies. NULL is allowed. */
void bezq_budget_free(bezq_budget *budget);

void bezq_budget_copy(bezq_budget *copy, const bezq_budget *budget);

/* The most memory, by estimate. */
void bezq_budget_set_memory(bezq_budget *budget, size_t bytes);
size_t bezq_budget_memory(const bezq_budget *budget);

/* The most work of one search, which then stops with BEZQ_LIMIT_WORK. A step is
 * about one product of two machine words, so the default is some seconds. Steps
 * are counted, not timed: a search stops at the same place in every run. An
 * operation whose cost follows from its sizes is no search, and has no limit.
 */
void bezq_budget_set_work(bezq_budget *budget, uint64_t steps);
uint64_t bezq_budget_work(const bezq_budget *budget);

/* A long operation calls this every few milliseconds, as its arithmetic allows,
 * in the caller's thread; a short one never does. `done` runs from 0 to 1 and
 * never falls within one operation, though it need not reach 1. Returning false
 * makes the operation fail with BEZQ_CANCELLED. The function must leave the
 * operation's arguments alone. */
typedef bool (*bezq_progress)(void *context, double done);

/* NULL for none. The context must last while any copy of the budget is used. */
void bezq_budget_set_progress(bezq_budget *budget, bezq_progress progress,
                              void *context);

/* ---- Threads ------------------------------------------------------------ */

/* The library starts no thread, but a caller may lend it some. This function
 * calls task(argument, i) once for each i below `count`, and returns when all
 * have returned. Task 0 must run in the calling thread. The others may run in
 * any thread, in any order, at once or one by one. */
typedef void (*bezq_spread)(void *context, int count,
                            void (*task)(void *argument, int index),
                            void *argument);

/* A long change of degree or of basis, split, evaluation or derivative of a net
 * then spreads its coordinates, and a surface's rows, over at most `threads`
 * tasks. They share the memory limit, and results and failures stay the same.
 * GMP's memory functions must be safe in threads, as its own are. NULL for
 * none. The context must last while any copy of the budget is used. */
void bezq_budget_set_threads(bezq_budget *budget, int threads,
                             bezq_spread spread, void *context);

/* ---- Numbers ------------------------------------------------------------ */

/* Reads the `length` bytes at `text`, all of them, as the number they spell:
 * 7, -2/3, 0.1, .5, 5., +1.5e-3, 1.0D0 or 0x1.8p-2. The locale plays no part.
 * Fails with BEZQ_BAD_NUMBER (also for a zero denominator), BEZQ_NOT_FINITE
 * (nan, inf, infinity), BEZQ_LIMIT_DIGITS or BEZQ_LIMIT_EXPONENT. */
bezq_status bezq_number_parse(mpq_ptr number, const char *text, size_t length);

/* ---- Nets --------------------------------------------------------------- */

/* The control points of a curve or of a tensor-product surface.
 *
 * Points are numbered from 0; point (i, j) of a surface of degrees (n, m) is
 * number i·(m + 1) + j. A point is a row of entries: its coordinates or, in a
 * rational net, w·x, w·y, ..., and then its weight w. A weight may be zero or
 * negative, but a net whose weights are all zero describes no shape, and
 * questions about its shape fail with BEZQ_ZERO_WEIGHT. */
typedef struct bezq_net bezq_net;

/* A new net: the curve of degree 0 and dimension 1 at the origin. */
bezq_net *bezq_net_new(void);

/* Frees the net. NULL is allowed. */
void bezq_net_free(bezq_net *net);

/* Gives the net a new size, with every coordinate 0 and every weight 1. The
 * dimension is at least 1. */
bezq_status bezq_net_reset_curve(bezq_net *net, int degree, int dimension,
                                 bool rational);
bezq_status bezq_net_reset_surface(bezq_net *net, int degree0, int degree1,
                                   int dimension, bool rational);

void bezq_net_copy(bezq_net *copy, const bezq_net *net);
void bezq_net_swap(bezq_net *a, bezq_net *b);

/* An operation obeys the budget of the first net that it reads, and its result
 * inherits that budget; one that reads no net obeys its output's. The net's own
 * copy is good until the net is next written or freed. */
void bezq_net_set_budget(bezq_net *net, const bezq_budget *budget);
const bezq_budget *bezq_net_budget(const bezq_net *net);

/* The memory of the net's budget alone. */
void bezq_net_set_memory_limit(bezq_net *net, size_t bytes);
size_t bezq_net_memory_limit(const bezq_net *net);

/* 1 for a curve, 2 for a surface. */
int bezq_net_directions(const bezq_net *net);

/* The formal degree; 0 in a direction that the net does not have. */
int bezq_net_degree(const bezq_net *net, int direction);

int bezq_net_dimension(const bezq_net *net);
bool bezq_net_is_rational(const bezq_net *net);
size_t bezq_net_point_count(const bezq_net *net);

/* Entries per point: the dimension, plus one in a rational net. */
int bezq_net_width(const bezq_net *net);

/* An entry as it is held, or NULL if there is no such entry. The pointer is
 * good until the net is next written or freed. */
mpq_srcptr bezq_net_entry(const bezq_net *net, size_t point, int column);
bezq_status bezq_net_set_entry(bezq_net *net, size_t point, int column,
                               mpq_srcptr value);

/* Sets all the entries, point after point, to numerators[k] / denominator. */
bezq_status bezq_net_set_fractions(bezq_net *net, const long *numerators,
                                   unsigned long denominator);

/* A Cartesian coordinate: the entry, divided by the weight if there is one.
 * Fails with BEZQ_ZERO_WEIGHT. */
bezq_status bezq_net_coordinate(mpq_ptr value, const bezq_net *net,
                                size_t point, int coordinate);

/* Turns a rational net that was filled with rows x, y, ..., w into what it must
 * hold: w·x, w·y, ..., w. Fails with BEZQ_ZERO_WEIGHT, which would lose the
 * point. Does nothing to a net without weights. */
bezq_status bezq_net_apply_weights(bezq_net *net);

/* The same shape without weights. Fails with BEZQ_UNEQUAL_WEIGHTS unless the
 * weights are all equal or absent. */
bezq_status bezq_net_drop_weights(bezq_net *result, const bezq_net *net);

/* Whether the sizes and all the entries are equal. */
bool bezq_net_equal(const bezq_net *a, const bezq_net *b);

/* ---- True degree -------------------------------------------------------- */

/* The least degree, per direction, that describes the same parametrised shape.
 * The defect is the formal degree minus this one. A constant has true degree 0.
 * Common factors of a rational net's coordinates and weight are cancelled. */
bezq_status bezq_true_degree(int degree[], const bezq_net *net);

/* The true degree, per direction, of one Cartesian coordinate on its own. */
bezq_status bezq_coordinate_degree(int degree[], const bezq_net *net,
                                   int coordinate);

/* The least δ such that moving each coordinate by at most δ gives a defect in
 * this direction: the largest |Δⁿu₀| / 2ⁿ. Fails with BEZQ_UNDEFINED at degree
 * 0, and with BEZQ_UNEQUAL_WEIGHTS. */
bezq_status bezq_gap(mpq_ptr gap, const bezq_net *net, int direction);

/* A hint, and no verdict: whether a direction of degree 2 or more has no
 * defect, but a gap of at most 2⁻¹⁷ of the largest coordinate, as rounding to
 * six digits or to binary32 would leave. False wherever bezq_gap fails. */
bool bezq_looks_rounded(const bezq_net *net, int direction);

/* Whether all the control points lie on one line. That does not imply degree 1,
 * which needs them evenly spaced too. */
bool bezq_is_straight(const bezq_net *net);

/* The true degree of the curve whose degree + 1 points, of `dimension` doubles
 * each, follow one another in `points`. Each double stands for the exact value
 * that it holds, and the answer does not depend on the rounding mode; the
 * inexact and underflow flags may be raised. Fails with BEZQ_NOT_FINITE. */
bezq_status bezq_true_degree_doubles(int *true_degree, const double *points,
                                     int degree, int dimension);

/* ---- Change of degree and of basis -------------------------------------- */

/* The same shape at exactly these degrees, each above, at or below the net's
 * own. Fails with BEZQ_CHANGES_SHAPE below the true degree. A rational net
 * loses its common factors only if the degree cannot be reached otherwise; its
 * first weight stays, unless that is zero. */
bezq_status bezq_change_degree(bezq_net *result, const bezq_net *net,
                               const int degree[]);

/* The same shape at its true degree. */
bezq_status bezq_reduce(bezq_net *result, const bezq_net *net);

/* The reference for bezq_change_degree: Nikulin's product U·H·E·H⁻¹, computed
 * as written, in cubic time. It cancels no common factor, and fails with
 * BEZQ_CHANGES_SHAPE where E would drop a column of U·H that is not zero. */
bezq_status bezq_change_degree_by_matrices(bezq_net *result,
                                           const bezq_net *net,
                                           const int degree[]);

/* Between control points and power coefficients, S = U·H. The coefficient of
 * tⁱ (of tⁱ·sʲ for a surface) stands in the place of point i (of point i, j).
 * Weights are converted like any other column. A net does not record its basis:
 * every other operation takes the rows for control points. */
bezq_status bezq_to_power(bezq_net *coefficients, const bezq_net *net);
bezq_status bezq_from_power(bezq_net *net, const bezq_net *coefficients);

/* ---- Evaluation --------------------------------------------------------- */

/* The point at t, or at (t, s) on a surface, as a curve of degree 0 without
 * weights: coordinate c is bezq_net_entry(point, 0, c). For a curve s is NULL.
 * Parameters may lie outside [0, 1]. Fails with BEZQ_ZERO_WEIGHT where the
 * weight function is zero. */
bezq_status bezq_eval(bezq_net *point, const bezq_net *net, mpq_srcptr t,
                      mpq_srcptr s);

/* Likewise for the derivative of these orders, one per direction, each from 0
 * to BEZQ_MAX_DEGREE. Rational nets follow the quotient rule. */
bezq_status bezq_eval_derivative(bezq_net *vector, const bezq_net *net,
                                 mpq_srcptr t, mpq_srcptr s, const int order[]);

/* The net of the derivative of these orders, one per direction. Its degrees are
 * lower by the orders, and at least 0. Fails with BEZQ_UNEQUAL_WEIGHTS. */
bezq_status bezq_derivative(bezq_net *result, const bezq_net *net,
                            const int order[]);

/* The next row of de Casteljau's table, (1 − t)·uᵢ + t·uᵢ₊₁, along a direction
 * whose degree is at least 1. Repeated down to degree 0, it gives the table. */
bezq_status bezq_casteljau_step(bezq_net *row, const bezq_net *net,
                                int direction, mpq_srcptr t);

/* The parts over [0, t] and [t, 1] of one direction, each parametrised over
 * [0, 1]. `left` and `right` are different nets. t may lie outside [0, 1]. */
bezq_status bezq_split(bezq_net *left, bezq_net *right, const bezq_net *net,
                       int direction, mpq_srcptr t);

/* ---- Matrices ----------------------------------------------------------- */

/* A matrix of rationals, indexed from 0. A function that takes a list of
 * numbers takes a matrix of one row. An operation obeys the budget of the
 * matrix that it writes. */
typedef struct bezq_matrix bezq_matrix;

/* A new matrix of 0 rows and 0 columns. */
bezq_matrix *bezq_matrix_new(void);

/* Frees the matrix. NULL is allowed. */
void bezq_matrix_free(bezq_matrix *matrix);

/* Gives the matrix a new size, with every entry 0. */
bezq_status bezq_matrix_reset(bezq_matrix *matrix, int rows, int columns);

void bezq_matrix_set_budget(bezq_matrix *matrix, const bezq_budget *budget);
void bezq_matrix_set_memory_limit(bezq_matrix *matrix, size_t bytes);
int bezq_matrix_rows(const bezq_matrix *matrix);
int bezq_matrix_columns(const bezq_matrix *matrix);

/* An entry, or NULL if there is no such entry. The pointer is good until the
 * matrix is next written or freed. */
mpq_srcptr bezq_matrix_entry(const bezq_matrix *matrix, int row, int column);
bezq_status bezq_matrix_set_entry(bezq_matrix *matrix, int row, int column,
                                  mpq_srcptr value);

/* a·b, where a has as many columns as b has rows. */
bezq_status bezq_matrix_multiply(bezq_matrix *product, const bezq_matrix *a,
                                 const bezq_matrix *b);

/* The x with a·x = b, for a square a. Fails with BEZQ_UNDEFINED if a is
 * singular. */
bezq_status bezq_matrix_solve(bezq_matrix *x, const bezq_matrix *a,
                              const bezq_matrix *b);

/* Hₙ[i, j] = (−1)ʲ⁻ⁱ·C(n, j)·C(j, i): row i holds the power coefficients of the
 * i-th Bernstein polynomial. Its inverse is C(j, i) / C(n, i). */
bezq_status bezq_matrix_h(bezq_matrix *h, int n);
bezq_status bezq_matrix_h_inverse(bezq_matrix *inverse, int n);

/* The rectangular identity. */
bezq_status bezq_matrix_e(bezq_matrix *e, int rows, int columns);

/* Of n + 1 rows and m + 1 columns: K = E·Hₘ⁻¹, G = Hₙ·E, and Hₙ·E·Hₘ⁻¹, which
 * takes control points, one per column, from degree n to degree m. */
bezq_status bezq_matrix_k(bezq_matrix *k, int n, int m);
bezq_status bezq_matrix_g(bezq_matrix *g, int n, int m);
bezq_status bezq_matrix_change(bezq_matrix *change, int n, int m);

/* ---- Rounding ----------------------------------------------------------- */

/* The IEEE 754 formats, subnormals included. */
typedef enum bezq_binary { BEZQ_BINARY32 = 32, BEZQ_BINARY64 = 64 } bezq_binary;

/* The value of the format that is nearest to x, ties to even. `direction`, if
 * not NULL, receives the sign of rounded − x. Fails with BEZQ_OVERFLOW where
 * the format would give an infinity. */
bezq_status bezq_round_binary(mpq_ptr rounded, int *direction, mpq_srcptr x,
                              bezq_binary format);

/* Likewise to 1 ... BEZQ_MAX_DIGITS significant decimal digits. */
bezq_status bezq_round_digits(mpq_ptr rounded, int *direction, mpq_srcptr x,
                              int digits);

/* The decimal of the fewest digits that rounds to the same value of the format
 * as x does; among those, the nearest to that value. Fails with
 * BEZQ_OVERFLOW. */
bezq_status bezq_shortest_decimal(mpq_ptr decimal, mpq_srcptr x,
                                  bezq_binary format);

/* The spacing of the format's values at x: 2^(e − p + 1) for 2^e ≤ |x| <
 * 2^(e + 1) and p bits of precision, but never below the least subnormal. */
bezq_status bezq_ulp(mpq_ptr ulp, mpq_srcptr x, bezq_binary format);

/* The worth of x's `digits`-th significant decimal digit; 0 for x = 0. */
bezq_status bezq_digit_unit(mpq_ptr unit, mpq_srcptr x, int digits);

/* How numbers are written. All zero is exact. These fields are final. */
typedef enum bezq_notation {
    BEZQ_EXACT = 0,
    BEZQ_BINARY_VALUE = 1,     /* as bezq_round_binary, to `format` */
    BEZQ_SHORTEST_DECIMAL = 2, /* as bezq_shortest_decimal, for `format` */
    BEZQ_DIGITS = 3            /* as bezq_round_digits, to `digits` */
} bezq_notation;

typedef struct bezq_spelling {
    bezq_notation notation;
    bezq_binary format;
    int digits;
} bezq_spelling;

/* The number that is written for x. Rounding that again changes nothing. */
bezq_status bezq_round_number(mpq_ptr rounded, mpq_srcptr x,
                              const bezq_spelling *spelling);

/* The net that is read back from what is written: the Cartesian coordinates and
 * the weights are rounded or, if a weight is zero, the entries. Fails with
 * BEZQ_OVERFLOW, and with BEZQ_ZERO_WEIGHT if a weight would become zero or if
 * all of them are. */
bezq_status bezq_round_net(bezq_net *rounded, const bezq_net *net,
                           const bezq_spelling *spelling);

/* Rounds the entries as they are held, which suits power coefficients. Fails
 * with BEZQ_OVERFLOW, and with BEZQ_ZERO_WEIGHT if every weight is then zero.
 */
bezq_status bezq_round_entries(bezq_net *rounded, const bezq_net *net,
                               const bezq_spelling *spelling);

/* ---- B-splines ---------------------------------------------------------- */

/* A B-spline curve or tensor-product surface, rational (NURBS) or not.
 *
 * A direction of degree p with n control points has n + p + 1 knots u₀ ≤ u₁ ≤
 * ..., clamped or not. Its domain is [uₚ, uₙ], and its spans are the intervals
 * uₖ < uₖ₊₁ inside the domain, numbered from 0. BEZQ_MAX_DEGREE bounds p, but
 * not n. A spline holds a budget and copies the matrices that it is
 * given, and bezq_spline_span obeys the budget of the net that it writes. */
typedef struct bezq_spline bezq_spline;

/* A new spline: a curve without any span. */
bezq_spline *bezq_spline_new(void);

/* Frees the spline. NULL is allowed. */
void bezq_spline_free(bezq_spline *spline);

/* Defines the spline. Knots are a matrix of one row, each knot repeated as
 * often as its multiplicity says. `points` has one row per control point, with
 * the order and the entries of a net's points: w·x, w·y, ..., w if `rational`.
 * Fails with BEZQ_BAD_ARGUMENT if the sizes disagree, if the knots decrease or
 * if a domain is empty. */
bezq_status bezq_spline_set_curve(bezq_spline *spline, int degree,
                                  const bezq_matrix *knots,
                                  const bezq_matrix *points, bool rational);
bezq_status bezq_spline_set_surface(bezq_spline *spline, int degree0,
                                    int degree1, const bezq_matrix *knots0,
                                    const bezq_matrix *knots1,
                                    const bezq_matrix *points, bool rational);

/* The number of spans; 0 in a direction that the spline does not have. */
size_t bezq_spline_span_count(const bezq_spline *spline, int direction);

/* The knots at the two ends of a span. `start` and `end` are different. */
bezq_status bezq_spline_span_ends(mpq_ptr start, mpq_ptr end,
                                  const bezq_spline *spline, int direction,
                                  size_t span);

/* The Bézier net, of the spline's degrees, that equals the spline on one span,
 * with its parameters scaled to [0, 1]. `span` has one entry per direction. */
bezq_status bezq_spline_span(bezq_net *net, const bezq_spline *spline,
                             const size_t span[]);

/* ---- Distance between two shapes ---------------------------------------- */

/* The two nets of each function here have the same number of directions and the
 * same dimension. Their degrees may differ. Rational nets are cross-multiplied,
 * so BEZQ_MAX_DEGREE bounds the sum of their degrees. */

/* Whether both nets give the same point at every parameter, whatever their
 * degrees, the scale of their weights and their common factors. */
bezq_status bezq_same_shape(bool *same, const bezq_net *a, const bezq_net *b);

/* Elevates both nets to the higher of their degrees, and finds the first
 * Cartesian coordinate of a control point in which they differ most. The
 * difference is absolute. Fails with BEZQ_ZERO_WEIGHT. */
bezq_status bezq_worst_point(mpq_ptr difference, size_t *point, int *coordinate,
                             const bezq_net *a, const bezq_net *b);

/* That difference alone: the largest move of a coordinate from a to b. */
bezq_status bezq_largest_move(mpq_ptr move, const bezq_net *a,
                              const bezq_net *b);

/* The squared L² distance: the integral of |a − b|² over [0, 1], or over the
 * unit square. Fails with BEZQ_UNEQUAL_WEIGHTS. */
bezq_status bezq_squared_distance(mpq_ptr integral, const bezq_net *a,
                                  const bezq_net *b);

/* Encloses the largest Euclidean distance between points at equal parameters in
 * [0, 1]. It aims at upper − lower ≤ upper / 2^bits, for 1 ... 1000 bits, but
 * its work is bounded, so the enclosure may be wider; it always holds. Fails
 * with BEZQ_ZERO_WEIGHT if a − b has a pole there, and with BEZQ_LIMIT_WORK
 * if the work did not suffice to rule one out. */
bezq_status bezq_largest_distance(mpq_ptr lower, mpq_ptr upper,
                                  const bezq_net *a, const bezq_net *b,
                                  int bits);

/* ---- Best approximation ------------------------------------------------- */

/* The net of these degrees that is nearest in L². A degree above the net's own
 * counts as its own. The derivatives of order below `kept` stay as they are at
 * both ends: 0 leaves the ends free, 1 keeps them, 2 keeps the tangent vectors
 * too. On a surface they stay at the four corners, mixed derivatives included.
 * Fails with BEZQ_UNDEFINED if a degree below 2·kept − 1 does not allow that,
 * and with BEZQ_UNEQUAL_WEIGHTS. The result has no weights. */
bezq_status bezq_approximate(bezq_net *result, const bezq_net *net,
                             const int degree[], int kept);

/* ---- Degree in rounded data --------------------------------------------- */

/* Each Cartesian coordinate u of a control point stands for the closed interval
 * [u − r, u + r]. The radii r ≥ 0 are held in a net without weights: one of the
 * same degrees and dimension, or one with a single entry, which serves for all.
 * `keep_ends` makes r zero at a curve's ends and at a surface's corners.
 *
 * A degree *fits* if some net of that degree, the *witness*, has all of its
 * control points in their intervals once it is elevated. Witnesses have no
 * weights, and a function here fails with BEZQ_UNEQUAL_WEIGHTS unless it says
 * otherwise. Finding a degree, a witness or a refutation is a search. */

/* Radii of half a unit of each coordinate's `digits`-th significant digit, and
 * 0 for a coordinate that is 0. */
bezq_status bezq_radii_digits(bezq_net *radii, const bezq_net *net, int digits);

/* One radius: `ulps` times the format's spacing at the coordinate of the
 * largest magnitude. Unequal weights are allowed, but not a zero one. */
bezq_status bezq_radii_ulps(bezq_net *radii, const bezq_net *net,
                            mpq_srcptr ulps, bezq_binary format);

/* How the data were rounded. All zero is exact. These fields are final. */
typedef enum bezq_tolerance_kind {
    BEZQ_NO_TOLERANCE = 0,
    BEZQ_WITHIN_ABSOLUTE = 1, /* one radius: `amount` */
    BEZQ_WITHIN_DIGITS = 2,   /* as bezq_radii_digits, with `digits` */
    BEZQ_WITHIN_ULPS = 3 /* as bezq_radii_ulps: `amount` ulps of `format` */
} bezq_tolerance_kind;

typedef struct bezq_tolerance {
    bezq_tolerance_kind kind;
    mpq_srcptr amount;
    int digits;
    bezq_binary format;
    bool keep_ends;
} bezq_tolerance;

/* The radii of a tolerance, whose `keep_ends` plays no part here. With unequal
 * weights they are those of a spline of one span; see bezq_spline_radii. */
bezq_status bezq_radii(bezq_net *radii, const bezq_net *net,
                       const bezq_tolerance *tolerance);

/* The least degree that fits. Each direction of a surface is decided with the
 * other left as it is, so the two need not fit together. */
bezq_status bezq_degree_within(int degree[], const bezq_net *net,
                               const bezq_net *radii, bool keep_ends);

/* The witness of these degrees that moves the points least: in each coordinate,
 * the largest |move| / r is as small as it can be. A degree above the net's own
 * counts as its own. Fails with BEZQ_CHANGES_SHAPE if the degrees do not fit.
 *
 * Past the work limit, floating point proposes a witness. If that is not
 * seen to fit, exactly, the function fails with BEZQ_LIMIT_WORK. `gave_up`
 * tells whether the limit was met, so that another witness may move less. */
bezq_status bezq_try_fit_within(bezq_net *witness, bool *gave_up,
                                const bezq_net *net, const bezq_net *radii,
                                bool keep_ends, const int degree[]);

/* The same, for a caller whom any witness serves. */
bezq_status bezq_fit_within(bezq_net *witness, const bezq_net *net,
                            const bezq_net *radii, bool keep_ends,
                            const int degree[]);

/* Likewise at the least degree; for a surface, at the pair of degrees with the
 * fewest control points that is found to fit. `gave_up`, which may be NULL,
 * tells whether the work limit left fewer points, or a lesser move, open. */
bezq_status bezq_reduce_within(bezq_net *witness, bool *gave_up,
                               const bezq_net *net, const bezq_net *radii,
                               bool keep_ends);

typedef enum bezq_remark {
    BEZQ_GAVE_UP = 1,     /* as `gave_up` above */
    BEZQ_HELD_UP = 2,     /* a lower degree fits, but not once it is rounded */
    BEZQ_ENDS_ROUNDED = 4 /* rounding moved a kept end, inside its radius */
} bezq_remark;

/* A witness that is checked as it is written: `written` is rounded, `move` is
 * its bezq_largest_move from the net, and `remarks` is a sum of bezq_remark. A
 * shortest decimal fits both as it is spelled and as its binary value.
 *
 * If `degree` is NULL the degrees start at bezq_reduce_within's, and rise until
 * the rounded witness fits. Fails with BEZQ_ROUNDS_OUTSIDE if it never does.
 *
 * With unequal weights the witness has weights, `move` bounds the move of the
 * shape, and a net that is left undecided comes back at the least degrees that
 * are known to fit, with BEZQ_GAVE_UP. */
bezq_status bezq_reduce_rounded(bezq_net *written, mpq_ptr move,
                                unsigned *remarks, const bezq_net *net,
                                const bezq_net *radii, bool keep_ends,
                                const int degree[],
                                const bezq_spelling *spelling);

/* Why a degree m does not fit in one direction: m + 2 point numbers, rising,
 * from one line of the net, and a coordinate. With i and j running over those
 * points' indices along the line, and λᵢ = 1 / ∏(i − j) over j ≠ i,
 *
 *     difference = |Σ λᵢ·uᵢ|  >  Σ |λᵢ|·rᵢ = allowed,
 *
 * whereas Σ λᵢ·uᵢ is 0 for any net of degree m. Fails with BEZQ_UNDEFINED if
 * the degree fits. */
bezq_status bezq_refute_within(size_t points[], int *coordinate,
                               mpq_ptr difference, mpq_ptr allowed,
                               const bezq_net *net, const bezq_net *radii,
                               bool keep_ends, int direction, int degree);

/* Whether `candidate`, elevated to the net's degrees, has all of its control
 * points in the net's intervals. Its own degrees are no higher. */
bezq_status bezq_lies_within(bool *inside, const bezq_net *candidate,
                             const bezq_net *net, const bezq_net *radii,
                             bool keep_ends);

/* ---- Comparing two nets ------------------------------------------------- */

/* The two nets have the same number of directions and the same dimension. */

typedef enum bezq_verdict {
    BEZQ_SAME = 0,   /* as bezq_same_shape */
    BEZQ_WITHIN = 1, /* one lies in the other's intervals */
    BEZQ_DIFFERENT = 2,
    BEZQ_UNDECIDED = 3 /* unequal weights left it open */
} bezq_verdict;

/* Both nets are elevated to the higher of their degrees. Either may be the
 * rounded one, so their order plays no part. Digits are those of an elevated
 * net, and ulps those of a net as it is given. Under a tolerance, nets with
 * unequal weights get the verdict of bezq_weighted_compare. */
bezq_status bezq_compare(bezq_verdict *verdict, const bezq_net *a,
                         const bezq_net *b, const bezq_tolerance *tolerance);

/* As bezq_worst_point, unless the weights are equal and coordinates lie outside
 * their intervals. Then it is the one that lies furthest outside, for the net
 * whose intervals come nearer to holding the other. `difference` is still the
 * whole |a − b| there.
 */
bezq_status bezq_worst_point_within(mpq_ptr difference, size_t *point,
                                    int *coordinate, const bezq_net *a,
                                    const bezq_net *b,
                                    const bezq_tolerance *tolerance);

/* A difference in units of the format's spacing at the largest coordinate of
 * either net. Fails with BEZQ_ZERO_WEIGHT. */
bezq_status bezq_difference_ulps(mpq_ptr ulps, mpq_srcptr difference,
                                 const bezq_net *a, const bezq_net *b,
                                 bezq_binary format);

/* ---- The parts of a spline ---------------------------------------------- */

/* Point (i, j) of a surface with n by m control points is number i·m + j. A
 * point is *idle* if its basis function is zero all over the domain, as happens
 * at a knot of multiplicity above p + 1. It has no part in the shape.
 *
 * A new spline has no direction. The functions that read its parts give 0 or
 * NULL for it, and those that compute fail with BEZQ_BAD_ARGUMENT. */

/* Gives the spline these degrees and knots, with every coordinate 0 and every
 * weight 1, to be filled by bezq_spline_set_entry: so a large spline is held
 * only once. The knots and the failures are those of bezq_spline_set_curve. */
bezq_status bezq_spline_reset_curve(bezq_spline *spline, int degree,
                                    const bezq_matrix *knots, int dimension,
                                    bool rational);
bezq_status bezq_spline_reset_surface(bezq_spline *spline, int degree0,
                                      int degree1, const bezq_matrix *knots0,
                                      const bezq_matrix *knots1, int dimension,
                                      bool rational);

/* The net as a spline of one span, clamped, over [0, 1]. */
void bezq_spline_set_net(bezq_spline *spline, const bezq_net *net);

void bezq_spline_copy(bezq_spline *copy, const bezq_spline *spline);
void bezq_spline_swap(bezq_spline *a, bezq_spline *b);

/* Whether the sizes, the knots and all the entries are equal. */
bool bezq_spline_equal(const bezq_spline *a, const bezq_spline *b);

/* As for a net. bezq_spline_span alone obeys the net that it writes. */
void bezq_spline_set_budget(bezq_spline *spline, const bezq_budget *budget);
const bezq_budget *bezq_spline_budget(const bezq_spline *spline);

int bezq_spline_directions(const bezq_spline *spline);
int bezq_spline_degree(const bezq_spline *spline, int direction);
int bezq_spline_dimension(const bezq_spline *spline);
bool bezq_spline_is_rational(const bezq_spline *spline);
int bezq_spline_width(const bezq_spline *spline);

/* All the control points, and those along one direction. The second is 0 in a
 * direction that the spline does not have, and so is the number of knots. */
size_t bezq_spline_point_count(const bezq_spline *spline);
size_t bezq_spline_points_along(const bezq_spline *spline, int direction);
size_t bezq_spline_knot_count(const bezq_spline *spline, int direction);

/* A knot, or an entry as it is held; NULL if there is none. The pointer is good
 * until the spline is next written or freed. The domain runs from the knot
 * whose index is the degree to that whose index is the number of points. */
mpq_srcptr bezq_spline_knot(const bezq_spline *spline, int direction,
                            size_t index);
mpq_srcptr bezq_spline_entry(const bezq_spline *spline, size_t point,
                             int column);

/* The parameter at this share of a direction's domain: its start for 0, and its
 * end for 1. */
bezq_status bezq_spline_parameter(mpq_ptr parameter, const bezq_spline *spline,
                                  int direction, mpq_srcptr share);

/* These do what their namesakes do for a net. */
bezq_status bezq_spline_set_entry(bezq_spline *spline, size_t point, int column,
                                  mpq_srcptr value);
bezq_status bezq_spline_coordinate(mpq_ptr value, const bezq_spline *spline,
                                   size_t point, int coordinate);
bezq_status bezq_spline_apply_weights(bezq_spline *spline);
bezq_status bezq_spline_drop_weights(bezq_spline *result,
                                     const bezq_spline *spline);

/* Whether the spline has no weights, or all the same one. */
bool bezq_spline_has_equal_weights(const bezq_spline *spline);

/* ---- Exact operations on a spline --------------------------------------- */

/* As bezq_eval and bezq_eval_derivative, at and with respect to the spline's
 * own parameters. For a curve v is NULL. At a knot the span that starts there
 * counts, and at the domain's end the last span. A parameter outside the domain
 * is BEZQ_BAD_ARGUMENT. */
bezq_status bezq_spline_eval(bezq_net *point, const bezq_spline *spline,
                             mpq_srcptr u, mpq_srcptr v);
bezq_status bezq_spline_eval_derivative(bezq_net *vector,
                                        const bezq_spline *spline, mpq_srcptr u,
                                        mpq_srcptr v, const int order[]);

/* The same shape, with a knot `times` ≥ 0 more often. It lies in the domain,
 * and its multiplicity may come to degree + 1 at most. At an end of the domain
 * the outermost knots make way for it, which clamps that end step by step. */
bezq_status bezq_spline_insert_knot(bezq_spline *result,
                                    const bezq_spline *spline, int direction,
                                    mpq_srcptr knot, int times);

/* The same entries as functions, with a knot `times` ≥ 0 less often. It lies
 * strictly inside the domain, at least that often. Fails with
 * BEZQ_CHANGES_SHAPE if the spline is not smooth enough there. */
bezq_status bezq_spline_remove_knot(bezq_spline *result,
                                    const bezq_spline *spline, int direction,
                                    mpq_srcptr knot, int times);

/* What bezq_true_degree gives for one span, mostly without making the span.
 * `equal_weights`, which may be NULL, tells whether the span's weights are all
 * equal or absent. */
bezq_status bezq_spline_span_degree(int degree[], bool *equal_weights,
                                    const bezq_spline *spline,
                                    const size_t span[]);

/* The highest true degree of a span, per direction, so each span's common
 * factors are cancelled. Fails with BEZQ_ZERO_WEIGHT if a span describes no
 * shape. */
bezq_status bezq_spline_true_degree(int degree[], const bezq_spline *spline);

/* The same shape at exactly these degrees, with the same continuity: the
 * multiplicity of each knot in the domain rises or falls with the degree, and a
 * knot goes when it reaches 0. The domain's ends stay at least once; if they
 * cannot fall far enough, the outermost knots go. Other knots outside the
 * domain stay, and so do idle points. So lowering undoes raising exactly,
 * clamped or not. A periodic spline keeps its shape across the seam, but not
 * the repetition of its first points.
 *
 * Fails with BEZQ_CHANGES_SHAPE below the true degree. Common factors are
 * cancelled only if the degree cannot be reached otherwise, and the result then
 * is clamped and has the least multiplicities that its entries allow. */
bezq_status bezq_spline_change_degree(bezq_spline *result,
                                      const bezq_spline *spline,
                                      const int degree[]);

/* The same shape at its true degree, by bezq_spline_change_degree. */
bezq_status bezq_spline_reduce(bezq_spline *result, const bezq_spline *spline);

/* The spline of the same shape with the fewest points: the true degree, each
 * knot as seldom as the continuity of the entries allows, and no idle point.
 * Common factors stay where cancelling them would take more points. The second
 * function counts its points, mostly without making it. */
bezq_status bezq_spline_least(bezq_spline *result, const bezq_spline *spline);
bezq_status bezq_spline_least_point_count(size_t *count,
                                          const bezq_spline *spline);

/* The spline that is read back from what is written, as bezq_round_net gives it
 * for a net. The knots are rounded too unless `keep_knots`; that fails with
 * BEZQ_UNDEFINED if it leaves a domain empty. */
bezq_status bezq_spline_round(bezq_spline *rounded, const bezq_spline *spline,
                              const bezq_spelling *spelling, bool keep_knots);

/* ---- Splines in rounded data -------------------------------------------- */

/* Intervals surround the numbers that are stored: each Cartesian coordinate,
 * and each weight. Knots are exact, and idle points are free. The radii are the
 * entries of a spline without weights, whose knots play no part. It has
 *
 *   - the spline's numbers of points and its width, the last column being for
 *     the weights if there are any; or
 *   - one such point, which serves for all; or
 *   - a single entry, a distance D.
 *
 * A candidate is written in the stored spline's degrees and knots. If the
 * stored weights are equal or absent, they count as exact, and the candidate
 * *passes* if its points are in their intervals; D is the radius of each. If
 * they are unequal, it passes if its points and its weights are in theirs; or,
 * under D, if at each point, in each coordinate,
 *
 *     |(X′ − X) − (w′ − w)·C| ≤ D·w′,    where X = w·x,
 *
 * for C the least and the greatest x of the points that share a span with that
 * one. That proves that no point of the shape moves by more than D in any
 * coordinate, weights included. `keep_ends` also asks that the shape's ends, or
 * its corners, stay exactly where they are, clamped or not.
 *
 * Degrees *fit* if some spline with the knots that bezq_spline_change_degree
 * would give, the *witness*, passes. So "does not fit" means:
 *
 *   - on intervals: no such spline was rounded to the stored numbers. Where the
 *     stored weights are equal, that is said of splines with equal weights;
 *   - under D: no such spline passes the test on control points, with each
 *     weight, if they are unequal, within a quarter of its own. One whose shape
 *     is within D may exist all the same.
 *
 * Unequal weights must be positive, and so must their intervals: otherwise only
 * the degrees that are exactly possible are known to fit, and any other
 * question fails with BEZQ_ZERO_WEIGHT. A question fails with BEZQ_LIMIT_WORK
 * if the budget does not settle it. */

/* The radii of a tolerance, whose `keep_ends` plays no part here. An absolute
 * one is D. Digits are those of each coordinate and of each weight. Ulps are
 * taken at the coordinate of the largest magnitude, and for the weights at the
 * largest weight. Both fail with BEZQ_ZERO_WEIGHT. */
bezq_status bezq_spline_radii(bezq_spline *radii, const bezq_spline *spline,
                              const bezq_tolerance *tolerance);

/* The least degree that fits; each direction of a surface with the other left
 * as it is. Where a lower degree could be neither found to fit nor ruled out,
 * for want of work or of positive weights, the function succeeds with the least
 * that is known to fit, and sets `undecided`. */
bezq_status bezq_spline_degree_within(int degree[], bool *undecided,
                                      const bezq_spline *spline,
                                      const bezq_spline *radii, bool keep_ends);

/* A witness of these degrees, and in `moved` a bound on how far any point of
 * the shape moves in any coordinate. A degree above the spline's own counts as
 * its own. The witness is the same shape if that is possible. Otherwise it is
 * close to the stored points, though not always the closest, and has weights
 * only if the stored ones are unequal; as in an exact reduction, one of them
 * may be negative. Fails with BEZQ_CHANGES_SHAPE if the degrees do not fit. */
bezq_status bezq_spline_fit_within(bezq_spline *witness, mpq_ptr moved,
                                   const bezq_spline *spline,
                                   const bezq_spline *radii, bool keep_ends,
                                   const int degree[]);

/* Likewise at the least degree; for a surface, at the pair of degrees with the
 * fewest control points that is found to fit. `undecided` is set as by
 * bezq_spline_degree_within. At worst the witness is the spline itself. */
bezq_status bezq_spline_reduce_within(bezq_spline *witness, mpq_ptr moved,
                                      bool *undecided,
                                      const bezq_spline *spline,
                                      const bezq_spline *radii, bool keep_ends);

/* As bezq_reduce_rounded, with `moved` as from bezq_spline_lies_within. Knots
 * are not rounded. BEZQ_GAVE_UP stands for `undecided`. */
bezq_status bezq_spline_reduce_rounded(bezq_spline *written, mpq_ptr moved,
                                       unsigned *remarks,
                                       const bezq_spline *spline,
                                       const bezq_spline *radii, bool keep_ends,
                                       const int degree[],
                                       const bezq_spelling *spelling);

/* Why these degrees do not fit: a matrix with a row for each of some stored
 * entries, which holds its point number, its column and a factor y. The sum
 * Σ y·entry is 0 for every spline of those degrees and knots, once it is
 * written in the stored ones. For the stored entries it has the size
 * `difference`, and the tolerance lets it come nearer to 0 by at most
 * `allowed`, which is less. Without weights and with free or clamped ends,
 * allowed = Σ |y|·r. Fails with BEZQ_UNDEFINED if the degrees fit. */
bezq_status bezq_spline_refute_within(bezq_matrix *terms, mpq_ptr difference,
                                      mpq_ptr allowed,
                                      const bezq_spline *spline,
                                      const bezq_spline *radii, bool keep_ends,
                                      const int degree[]);

/* Whether any candidate passes, such as a witness after rounding; and in
 * `moved`, passing or not, a bound as from bezq_spline_fit_within, which may be
 * rounded up. It has the spline's directions and dimension, and its domain is
 * scaled to the spline's. One of the same shape passes. If it has a degree or a
 * knot that the spline lacks, both are written in the union of their knots, and
 * so are the radii; with unequal weights it then passes only under D. Under D
 * its weights may have any scale. Fails with BEZQ_ZERO_WEIGHT if the shapes
 * differ and a weight is not positive. */
bezq_status bezq_spline_lies_within(bool *inside, mpq_ptr moved,
                                    const bezq_spline *candidate,
                                    const bezq_spline *spline,
                                    const bezq_spline *radii, bool keep_ends);

/* The radii of one span's Bézier net that follow from the stored ones, for the
 * next section's functions. If the span's weights are equal or absent, they
 * serve bezq_degree_within too. They enclose every net that the intervals
 * allow, so a degree that fits a span need not fit the spline. D stays D. Fails
 * with BEZQ_ZERO_WEIGHT where unequal weights are not surely positive. */
bezq_status bezq_spline_span_radii(bezq_net *span_radii,
                                   const bezq_spline *spline,
                                   const bezq_spline *radii,
                                   const size_t span[]);

/* ---- Nets with any weights in rounded data ------------------------------ */

/* A net with unequal weights is taken as a spline of one span, here and by
 * bezq_radii, bezq_reduce_rounded and bezq_compare, and the last section says
 * what each answer means. Its radii are a net without weights, in one of the
 * three forms there. */

/* Any other net goes to bezq_degree_within or to bezq_fit_within. */
bezq_status bezq_weighted_degree_within(int degree[], bool *undecided,
                                        const bezq_net *net,
                                        const bezq_net *radii, bool keep_ends);
bezq_status bezq_weighted_fit_within(bezq_net *witness, const bezq_net *net,
                                     const bezq_net *radii, bool keep_ends,
                                     const int degree[]);

/* bezq_spline_lies_within for any two nets, which gives a witness's bound. */
bezq_status bezq_weighted_lies_within(bool *inside, mpq_ptr moved,
                                      const bezq_net *candidate,
                                      const bezq_net *net,
                                      const bezq_net *radii, bool keep_ends);

/* ---- Comparing splines -------------------------------------------------- */

/* Two splines have the same number of directions and the same dimension. Each
 * domain is scaled to [0, 1], and points at equal parameters are compared. */

/* Whether the spans have the same ends. */
bool bezq_spline_same_spans(const bezq_spline *a, const bezq_spline *b);

/* Whether the shapes are the same, whatever their degrees and knots. */
bezq_status bezq_spline_same_shape(bool *same, const bezq_spline *a,
                                   const bezq_spline *b);

/* The verdict under a tolerance. The order of a and b plays no part in it, and
 * with `keep_ends`, ends or corners that differ make it BEZQ_DIFFERENT. The
 * largest difference of the shapes in any coordinate lies between `lower` and
 * `upper`; `upper` is −1 if weights that are not positive left no bound.
 *
 * They are BEZQ_WITHIN if one passes for the other as in
 * bezq_spline_lies_within, and under D also if subdivision shows that upper ≤
 * D. They are BEZQ_DIFFERENT under D if lower > D. On intervals they are
 * BEZQ_DIFFERENT if neither passes; with unequal weights, which have no one
 * scale, only if they are farther apart than the intervals can take any point.
 * What is left, by that or by the budget, is BEZQ_UNDECIDED. */
bezq_status bezq_spline_compare(bezq_verdict *verdict, mpq_ptr lower,
                                mpq_ptr upper, const bezq_spline *a,
                                const bezq_spline *b,
                                const bezq_tolerance *tolerance);

/* Likewise for two nets with any weights. */
bezq_status bezq_weighted_compare(bezq_verdict *verdict, mpq_ptr lower,
                                  mpq_ptr upper, const bezq_net *a,
                                  const bezq_net *b,
                                  const bezq_tolerance *tolerance);

/* ---- Simplifying -------------------------------------------------------- */

typedef enum bezq_simplify_flag {
    /* The result must suit a CAD file or a drawing: each Cartesian coordinate,
     * weight and new knot is a decimal, weights are positive, and no degree
     * falls to 0. */
    BEZQ_SIMPLIFY_DECIMAL = 1,

    /* The shape is a segment of a drawing, which has no parameter. A cubic or a
     * quadratic that runs along its chord, and past neither end, becomes that
     * line; `moved` then bounds how far each is from the other. Any new knots
     * are evenly spaced, and it is the points of the result's spans that are
     * decimals under the other flag. */
    BEZQ_SIMPLIFY_DRAWN = 2
} bezq_simplify_flag;

/* The spline with the fewest control points that is found, by lowering degrees
 * and removing knots together. It passes bezq_spline_lies_within under the
 * tolerance, with the ends kept whatever `keep_ends` says; under D the spline
 * may first be clamped, or lose its common factors. With no tolerance the
 * result is bezq_spline_least. No point of the shape moves by more than `moved`
 * in any coordinate. If nothing with fewer points is found, the result is the
 * spline.
 *
 * A closed shape stays closed. Derivatives that agree across its seam still do,
 * exactly or as nearly as rounding allows, and so do the tangents there. The
 * numbers that move are the shortest decimals that the bound leaves room for,
 * taken one after another. Equal weights are dropped from a new spline.
 *
 * A `max_degree` above 0 needs a distance D. A higher degree then falls to it,
 * with as few new knots as are found, and the bound is checked on parts of the
 * spans, where it is closer. From 2 on, a curve keeps the directions of its
 * tangents at its ends and at any knot that could be a corner, and gains no
 * such knot; a surface's edges do likewise, though only to about 14 digits
 * where it stays unclamped. At a seam where a curve stands still and turns, the
 * two directions are kept, and not the derivatives. This fails with
 * BEZQ_CHANGES_SHAPE if D is too small for the search, below about 10⁻¹³ of the
 * largest coordinate; with BEZQ_ZERO_WEIGHT if a weight is not positive; and
 * with BEZQ_LIMIT_WORK.
 *
 * `flags` is a sum of bezq_simplify_flag, and `remarks` one of bezq_remark.
 * BEZQ_GAVE_UP says that the search stopped at a limit of the budget, with the
 * best that it had. BEZQ_HELD_UP says that a result was passed over because no
 * decimals were found for it, which may leave a degree above `max_degree`.
 * Unequal weights that are not all positive are simplified only exactly. */
bezq_status bezq_spline_simplify(bezq_spline *result, mpq_ptr moved,
                                 unsigned *remarks, const bezq_spline *spline,
                                 const bezq_tolerance *tolerance,
                                 int max_degree, unsigned flags);

/* Likewise for a net, taken as a spline of one span over [0, 1]. */
bezq_status bezq_simplify(bezq_spline *result, mpq_ptr moved, unsigned *remarks,
                          const bezq_net *net, const bezq_tolerance *tolerance,
                          int max_degree, unsigned flags);

/* ---- The drawn degree --------------------------------------------------- */

/* The least degree of a curve g such that this curve is g(h(t)), for a
 * polynomial h that keeps 0 and 1 and takes [0, 1] into itself. So g has the
 * same ends and covers the same points. This is a search. Fails with
 * BEZQ_UNDEFINED for a surface, and with BEZQ_UNEQUAL_WEIGHTS. */
bezq_status bezq_drawn_degree(int *degree, const bezq_net *curve);

/* That curve g, which has no weights. */
bezq_status bezq_reduce_drawn(bezq_net *result, const bezq_net *curve);

/* The highest drawn degree of a span. */
bezq_status bezq_spline_drawn_degree(int *degree, const bezq_spline *curve);

/* ---- Transforms --------------------------------------------------------- */

/* An affine map of space, held exactly even where its sines are irrational. */
typedef struct bezq_transform bezq_transform;

/* A new transform: the identity. */
bezq_transform *bezq_transform_new(void);

/* Frees the transform. NULL is allowed. */
void bezq_transform_free(bezq_transform *transform);

void bezq_transform_copy(bezq_transform *copy, const bezq_transform *transform);

/* Each of these adds a step that acts before all the earlier ones, as the next
 * item of SVG's transform attribute does. They fail with BEZQ_LIMIT_MEMORY once
 * an entry would be a sum of more than some thousand sines. */

/* The matrix has 3 rows and 4 columns: x′ is row 0 times (x, y, z, 1). */
bezq_status bezq_transform_matrix(bezq_transform *transform,
                                  const bezq_matrix *matrix);

/* About the z axis, from x towards y. */
bezq_status bezq_transform_turn(bezq_transform *transform, mpq_srcptr degrees);

/* Adds y·tan to x for the axis 0, and x·tan to y for the axis 1. Fails with
 * BEZQ_NOT_FINITE at a right angle. */
bezq_status bezq_transform_skew(bezq_transform *transform, int axis,
                                mpq_srcptr degrees);

/* Whether they are one map, however each was put together. True is always
 * right. So is false, if no angle's denominator has a prime factor above 5, as
 * no decimal's has. */
bool bezq_transform_same(const bezq_transform *a, const bezq_transform *b);

/* ---- Drawings ----------------------------------------------------------- */

/* A set of points in space that curves cover. A curve has 1 to 3 coordinates,
 * and those that it lacks are 0. */
typedef struct bezq_drawing bezq_drawing;

/* A new drawing, which is empty. */
bezq_drawing *bezq_drawing_new(void);

/* Frees the drawing. NULL is allowed. */
void bezq_drawing_free(bezq_drawing *drawing);

/* Takes away the curves and the transform. The budget stays. */
void bezq_drawing_clear(bezq_drawing *drawing);

/* The budget's memory bounds all the curves of the drawing together. */
void bezq_drawing_set_budget(bezq_drawing *drawing, const bezq_budget *budget);

/* Places the curves that are added from now on. NULL is the identity. */
void bezq_drawing_set_transform(bezq_drawing *drawing,
                                const bezq_transform *transform);

/* Weights may be zero or negative. Fails with BEZQ_ZERO_WEIGHT if the curve has
 * a pole in [0, 1], or comes too near to one to rule it out. */
bezq_status bezq_drawing_add_curve(bezq_drawing *drawing,
                                   const bezq_net *curve);

/* The part of a curve between two parameters, in either order, as far as its
 * domain reaches. NULL for both is the whole domain. */
bezq_status bezq_drawing_add_spline(bezq_drawing *drawing,
                                    const bezq_spline *curve, mpq_srcptr from,
                                    mpq_srcptr to);

/* An elliptical arc as SVG has it, from one row of nine numbers: x and y of its
 * start, two radii, the angle of the first radius in degrees, the flags for the
 * large arc and for the sweep, and x and y of its end. Radii that are too short
 * grow until they reach, a radius of 0 gives a line, and equal ends nothing. */
bezq_status bezq_drawing_add_arc(bezq_drawing *drawing, const bezq_matrix *arc);

/* The drawing as nets with positive weights, or NULL past the last. Where an
 * arc or a transform is irrational, they are only very near to it. The pointer
 * is good until the drawing is next written or freed. */
size_t bezq_drawing_count(const bezq_drawing *drawing);
const bezq_net *bezq_drawing_curve(const bezq_drawing *drawing, size_t index);

/* Encloses the Hausdorff distance: the farthest that any point of one drawing
 * lies from the other drawing. The verdict is BEZQ_SAME if upper = 0, else
 * BEZQ_WITHIN if upper ≤ `within`, BEZQ_DIFFERENT if lower > `within`, and
 * otherwise BEZQ_UNDECIDED.
 *
 * It aims at a verdict, and at upper − lower ≤ upper / 2^bits, for 1 ... 30
 * bits, unless upper ≤ `within` / 100. It stops at the work limit of a's
 * budget, and the enclosure always holds.
 *
 * If lower > 0, `worst` gets two rows: a point of one drawing that lies at
 * least so far from the other, and about the nearest point of that other. Both
 * are rounded to a decimal place below lower / 1000. `side` is 0 if the first
 * is a's, and 1 if it is b's. If lower = 0, there is no row.
 *
 * Fails with BEZQ_UNDEFINED if just one of the drawings is empty. */
bezq_status bezq_drawing_compare(bezq_verdict *verdict, mpq_ptr lower,
                                 mpq_ptr upper, bezq_matrix *worst, int *side,
                                 const bezq_drawing *a, const bezq_drawing *b,
                                 mpq_srcptr within, int bits);

/* ---- Constructions on a curve ------------------------------------------- */

/* These take a polynomial curve. A surface is BEZQ_BAD_ARGUMENT, unequal
 * weights are BEZQ_UNEQUAL_WEIGHTS, and results have no weights. */

/* How many shape parameters a curve of degree n has: n if that is even, and
 * n − 1 if it is odd. */
int bezq_shape_parameter_count(int degree);

/* The closed range of the parameter in column `index`, from 0, over which its
 * point stays on its edge and no blending function is negative. */
bezq_status bezq_shape_range(int *least, int *most, int degree, int index);

/* The shape-adjustable curve of Q₀ ... Qₙ, for n ≥ 2, as the Bézier curve of
 * degree n + 1 with the points aᵢ·Qᵢ₋₁ + (1 − aᵢ)·Qᵢ. Here (n + 1)·aᵢ is i − λ
 * in the first half and i + λ in the second, with the parameters taken in
 * order; the middle edge of an odd n takes none. They may lie outside their
 * ranges. With all of them 0, this is elevation. */
bezq_status bezq_make_shape(bezq_net *result, const bezq_net *curve,
                            const bezq_matrix *lambdas);

/* The function that multiplies control point `index` in that curve, as a curve
 * of degree n + 1 and dimension 1. */
bezq_status bezq_shape_blending(bezq_net *function, int degree,
                                const bezq_matrix *lambdas, int index);

/* Q + S·v over [0, t] and over [t, 1], each parametrised over [0, 1], for
 * 0 < t < 1. S is the two parabolas that rise from 0 at the ends to a level 1
 * at t, and `vector` has an entry per coordinate. `left` and `right` are
 * different nets; their degree is the curve's, but at least 2.
 *
 * With `keep_derivatives` it is at least 3, and the control point next to each
 * end first moves so that the result has Q's derivatives at 0 and 1. */
bezq_status bezq_make_bump(bezq_net *left, bezq_net *right,
                           const bezq_net *curve, mpq_srcptr t,
                           const bezq_matrix *vector, bool keep_derivatives);

/* ---- Curves from points ------------------------------------------------- */

/* `points` has a row per point. `knots` has one entry per point, or is NULL for
 * equal spacing. These obey the budget of their first output. */

/* The cubic from point `index` to the next, of the C¹ curve whose slope at each
 * point is that of the parabola through it and its two nearest neighbours in
 * order. Two points give a cubic of true degree 1 or 0. The knots must
 * increase; only those of the four points that shape this piece are checked. */
bezq_status bezq_make_interpolate(bezq_net *cubic, const bezq_matrix *points,
                                  const bezq_matrix *knots, int index);

/* The curve of this degree with the least sum of squared distances from each
 * point to the curve at its parameter. `worst` receives the first point that is
 * farthest, and `residual`, a different net from `curve`, that point minus the
 * curve's, as a curve of degree 0. `keep_ends` makes the first and last points
 * the curve's ends, and needs a degree of at least 1.
 *
 * The knots must not decrease. They are the parameters, unless one lies outside
 * [0, 1] or the ends are kept: then they are scaled to run from 0 to 1. Fails
 * with BEZQ_UNDEFINED if fewer than degree + 1 of them are different. */
bezq_status bezq_make_fit(bezq_net *curve, bezq_net *residual, int *worst,
                          const bezq_matrix *points, const bezq_matrix *knots,
                          int degree, bool keep_ends);

/* Its `residual` and `worst` for any curve, such as a fit that was rounded.
 * This obeys the curve's budget. */
bezq_status bezq_fit_residual(bezq_net *residual, int *worst,
                              const bezq_net *curve, const bezq_matrix *points,
                              const bezq_matrix *knots, bool keep_ends);

/* Whether bezq_make_fit scales these knots, and so changes them. */
bool bezq_fit_scales_knots(const bezq_matrix *knots, bool keep_ends);

/* ---- Ellipses ----------------------------------------------------------- */

/* The ellipse (a·cos φ, b·sin φ), for a, b > 0, is cut into equal ranges of φ,
 * from φ = 0. Each becomes a quadratic on the tangents at its ends (3 or more
 * pieces), or a cubic that has the curvature there too (2 or more).
 *
 * These use MPFR. They leave its flags and exponent range as they were, and
 * empty its caches for the calling thread. */

#define BEZQ_MAX_ELLIPSE_PIECES 10000

/* Piece `index`, from 0, with each coordinate correctly rounded as by
 * bezq_round_binary or bezq_round_digits, and with their failures. */
bezq_status bezq_make_ellipse_binary(bezq_net *piece, mpq_srcptr a,
                                     mpq_srcptr b, int degree, int pieces,
                                     int index, bezq_binary format);
bezq_status bezq_make_ellipse_digits(bezq_net *piece, mpq_srcptr a,
                                     mpq_srcptr b, int degree, int pieces,
                                     int index, int digits);

/* Encloses the largest radial error of the pieces before they are rounded, as a
 * fraction of the ellipse's radius in that direction, with upper − lower ≤
 * upper / 2^bits for 1 ... 1000 bits. Quadratics lie outside, cubics inside. */
bezq_status bezq_ellipse_error(mpq_ptr lower, mpq_ptr upper, int degree,
                               int pieces, int bits);

/* Encloses the same for one given plane curve, inside or outside: the largest
 * |√((x/a)² + (y/b)²) − 1|. It aims at that many bits, as bezq_largest_distance
 * does, and always holds. Fails with BEZQ_UNEQUAL_WEIGHTS. */
bezq_status bezq_radial_error(mpq_ptr lower, mpq_ptr upper,
                              const bezq_net *piece, mpq_srcptr a, mpq_srcptr b,
                              int bits);

/* ---- Measures of a curve ------------------------------------------------ */

/* These take curves, over [0, 1]; a surface is BEZQ_BAD_ARGUMENT. An answer
 * that need not be rational comes as an enclosure, which always holds, of 1 ...
 * 1000 `bits`. Finding it is a search, which may fail with BEZQ_LIMIT_WORK, and
 * fails with BEZQ_ZERO_WEIGHT if the weight function has a root in [0, 1]. */

/* The part over [from, to], parametrised over [0, 1], for 0 ≤ from ≤ to ≤ 1. */
bezq_status bezq_segment(bezq_net *part, const bezq_net *curve, mpq_srcptr from,
                         mpq_srcptr to);

/* The bounding box, between two different matrices of two rows: the least value
 * of each coordinate, and then the greatest. In each entry, upper − lower is at
 * most that side of the box over 2^bits. */
bezq_status bezq_bounds(bezq_matrix *lower, bezq_matrix *upper,
                        const bezq_net *curve, int bits);

/* The arc length, with upper − lower ≤ upper / 2^bits. Cusps are allowed, and a
 * part that is run over twice counts twice. */
bezq_status bezq_length(mpq_ptr lower, mpq_ptr upper, const bezq_net *curve,
                        int bits);

/* The different parameters at which a coordinate is 0, rising. Each has a row
 * of two numbers, at most 2^−bits apart: the root twice, or an open interval
 * that holds it and no other. Fails with BEZQ_UNDEFINED if the coordinate is 0
 * everywhere. */
bezq_status bezq_roots(bezq_matrix *roots, const bezq_net *curve,
                       int coordinate, int bits);

/* Parameters t and s at which two plane curves cross, a(t) = b(s), by rising t.
 * Each row is a closed box t₀, s₀, t₁, s₁, at most 2^−bits wide, that holds one
 * crossing, at which the tangents are not parallel. `complete` tells whether
 * the curves surely meet nowhere else. It is false if they touch or overlap,
 * and may be so if they nearly do, or if one ends on the other. Fails with
 * BEZQ_UNEQUAL_WEIGHTS. */
bezq_status bezq_crossings(bezq_matrix *boxes, bool *complete,
                           const bezq_net *a, const bezq_net *b, int bits);

/* ---- Errors of floating-point code -------------------------------------- */

/* |got − exact| in units of the format's spacing at `exact`. */
bezq_status bezq_error_ulps(mpq_ptr error, mpq_srcptr got, mpq_srcptr exact,
                            bezq_binary format);

/* |got − exact| / (2⁻ᵖ·scale), for p bits of precision and a positive scale. */
bezq_status bezq_error_scaled(mpq_ptr error, mpq_srcptr got, mpq_srcptr exact,
                              mpq_srcptr scale, bezq_binary format);

/* An operation reads a net and its own arguments; the others may be NULL.
 *
 * Its answer is a matrix with a row per point: the Cartesian coordinates, and
 * then the weight if the net has weights, except in BEZQ_EVAL's one row. Power
 * coefficients stay homogeneous, as in bezq_to_power. Parameters lie in
 * [0, 1]. */
typedef enum bezq_operation {
    BEZQ_ELEVATE = 0,   /* to degree[], nowhere below the net's */
    BEZQ_REDUCE = 1,    /* to degree[], nowhere above; no factor is cancelled */
    BEZQ_EVAL = 2,      /* at t, and s on a surface */
    BEZQ_SPLIT = 3,     /* a curve at t: the left part, then the right */
    BEZQ_TO_POWER = 4,  /* the net holds control points */
    BEZQ_FROM_POWER = 5 /* the net holds power coefficients */
} bezq_operation;

/* The exact answer and, in a different matrix, the scale of each of its entries
 * for bezq_error_scaled: the size of the data times the conditioning of the
 * operation, with a term for underflow. Fails with BEZQ_CHANGES_SHAPE and
 * BEZQ_ZERO_WEIGHT, and where the format cannot be held to an answer: with
 * BEZQ_OVERFLOW if a scale comes near its largest value, and with
 * BEZQ_UNDEFINED if rounding errors may swamp a weight or a reduction. */
bezq_status bezq_error_reference(bezq_matrix *exact, bezq_matrix *scale,
                                 bezq_operation operation, const bezq_net *net,
                                 const int degree[], mpq_srcptr t, mpq_srcptr s,
                                 bezq_binary format);

/* The scaled error that a stable algorithm stays within: 8·(N + 1), where N
 * adds up, over the directions, the higher of the net's degree and degree[].
 * The array may be NULL. */
long bezq_error_bound(const bezq_net *net, const int degree[]);

/* ---- Errors of more floating-point code --------------------------------- */

/* These do for other operations what bezq_error_reference does, with its form
 * of answer and its failures. A weight that is not positive is BEZQ_UNDEFINED.
 * A net becomes a spline by bezq_spline_set_net. */

bezq_status bezq_error_segment(bezq_matrix *exact, bezq_matrix *scale,
                               const bezq_net *curve, mpq_srcptr from,
                               mpq_srcptr to, bezq_binary format);

/* The derivative of these orders, one per direction; with zeros, the point.
 * Fails with BEZQ_UNDEFINED on a knot at which it may jump. */
bezq_status bezq_error_derivative(bezq_matrix *exact, bezq_matrix *scale,
                                  const bezq_spline *spline, mpq_srcptr u,
                                  mpq_srcptr v, const int order[],
                                  bezq_binary format);

/* A curve with this knot once more, and once less. */
bezq_status bezq_error_insert_knot(bezq_matrix *exact, bezq_matrix *scale,
                                   const bezq_spline *curve, mpq_srcptr knot,
                                   bezq_binary format);
bezq_status bezq_error_remove_knot(bezq_matrix *exact, bezq_matrix *scale,
                                   const bezq_spline *curve, mpq_srcptr knot,
                                   bezq_binary format);

/* To degree[], nowhere below the spline's. */
bezq_status bezq_error_elevate(bezq_matrix *exact, bezq_matrix *scale,
                               const bezq_spline *spline, const int degree[],
                               bezq_binary format);

/* As bezq_error_bound. */
long bezq_error_spline_bound(const bezq_spline *spline, const int degree[]);

/* One row: the largest scale that each coordinate of the first derivative has
 * anywhere. It serves for bounds, lengths, roots and crossings. */
bezq_status bezq_error_slope(bezq_matrix *scale, const bezq_net *curve,
                             bezq_binary format);

/* Whether (t, s) is next to a *clear* crossing, which no sound solver misses,
 * for one that brings each coordinate of a(t) − b(s) within `residual` of 0.
 * If so, its answer is within `margin` of t and of s. With J = (a′(t), −b′(s))
 * and maximum norms, a crossing is clear if
 *
 *   - |J⁻¹| times the distance from a(0) to any control point is at most 256;
 *   - the parameters within 2·margin + 2⁻¹⁰ of (t, s) lie in [0, 1];
 *   - there, the Jacobian times J⁻¹ is within 1/2 of the identity.
 *
 * Fails with BEZQ_UNDEFINED if it is not, and with BEZQ_UNEQUAL_WEIGHTS. */
bezq_status bezq_crossing_margin(mpq_ptr margin, const bezq_net *a,
                                 const bezq_net *b, mpq_srcptr t, mpq_srcptr s,
                                 mpq_srcptr residual);

/* Likewise for a root of a coordinate f, as the crossing of (M·t, f(t)) and
 * (M·s, 0), where M is the largest magnitude of f's control values. */
bezq_status bezq_root_margin(mpq_ptr margin, const bezq_net *curve,
                             int coordinate, mpq_srcptr t, mpq_srcptr residual);

/* ---- Algorithms at a chosen precision ----------------------------------- */

#define BEZQ_MAX_PRECISION 100000 /* bits */

typedef enum bezq_algorithm {
    BEZQ_MATRIX = 0,    /* (U·H)·E·H⁻¹: changes of degree and of basis */
    BEZQ_CLASSICAL = 1, /* the same, by steps and by differences */
    BEZQ_DE_CASTELJAU = 2, /* BEZQ_EVAL and BEZQ_SPLIT */
    BEZQ_HORNER = 3        /* BEZQ_EVAL, by Horner's rule on U·H */
} bezq_algorithm;

typedef enum bezq_rounding {
    BEZQ_TO_NEAREST = 0, /* ties to even */
    BEZQ_TOWARD_ZERO = 1,
    BEZQ_UPWARD = 2,
    BEZQ_DOWNWARD = 3
} bezq_rounding;

/* The answer that the algorithm gives when each input, each entry of H and H⁻¹
 * and the result of each arithmetic operation is rounded to 2 ...
 * BEZQ_MAX_PRECISION bits. 24 and 53 bits have the subnormals and the overflow
 * of binary32 and binary64; other precisions have MPFR's exponent range. A
 * reduction is carried out whether or not it keeps the shape. MPFR's flags and
 * settings stay as they were. Fails with BEZQ_UNDEFINED if the algorithm does
 * not do the operation, with BEZQ_NOT_FINITE, and with BEZQ_ZERO_WEIGHT. */
bezq_status bezq_simulate(bezq_matrix *answer, bezq_operation operation,
                          const bezq_net *net, const int degree[], mpq_srcptr t,
                          mpq_srcptr s, bezq_algorithm algorithm, int precision,
                          bezq_rounding rounding);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
