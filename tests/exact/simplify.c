/* Each result is measured by the Cox–de Boor recursion, not by the library. */
#include "bezq.h"
#include "exact/spline/de_boor.h"

static bezq_spline *result;
static mpq_t within, moved, x, y;
static unsigned remarks;
static const bezq_tolerance exactly = {0};
static const bezq_tolerance distance = {.kind = BEZQ_WITHIN_ABSOLUTE,
                                        .amount = within};

static void set_up(void)
{
    result = bezq_spline_new();
    mpq_inits(within, moved, x, y, NULL);
}

static void tear_down(void)
{
    bezq_spline_free(result);
    mpq_clears(within, moved, x, y, NULL);
}

TestSuite(simplify, .init = set_up, .fini = tear_down);

static bezq_status simplify(const bezq_spline *spline, const char *d,
                            int max_degree, unsigned flags)
{
    set_number(within, d != NULL ? d : "0");
    return bezq_spline_simplify(result, moved, &remarks, spline,
                                d != NULL ? &distance : &exactly, max_degree,
                                flags);
}

static void assert_result(int degree, const char *knots, const char *points)
{
    bezq_spline *const expected = spline_of(degree, knots, points, false);
    cr_assert(bezq_spline_equal(result, expected), "not %s", points);
    bezq_spline_free(expected);
}

static mpq_srcptr end_of(const bezq_spline *spline, int direction, int side)
{
    return bezq_spline_knot(
        spline, direction,
        side ? bezq_spline_points_along(spline, direction)
             : (size_t)bezq_spline_degree(spline, direction));
}

static bezq_net *derivative_at(const bezq_spline *spline, mpq_srcptr u,
                               mpq_srcptr v, int order)
{
    bezq_net *const vector = bezq_net_new();
    SUCCEEDS(
        bezq_spline_eval_derivative(vector, spline, u, v, (int[]){order, 0}));
    return vector;
}

static void assert_same_vectors(bezq_net *a, bezq_net *b)
{
    assert_same_net(a, b);
    bezq_net_free(a);
    bezq_net_free(b);
}

static void assert_bound_and_corners(uint64_t *state, const bezq_spline *stored)
{
    sampled_distance(x, state, stored, result);
    cr_assert(mpq_cmp(x, moved) <= 0 && mpq_cmp(moved, within) <= 0);
    for (int corner = 0; corner < 4; corner++) {
        mpq_srcptr u = end_of(stored, 0, corner / 2),
                   v = end_of(stored, 1, corner % 2);
        cr_assert(mpq_equal(u, end_of(result, 0, corner / 2)));
        assert_same_vectors(derivative_at(result, u, v, 0),
                            derivative_at(stored, u, v, 0));
    }
}

static void assert_decimals(void)
{
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, 200);
    for (size_t k = 0; k < bezq_spline_point_count(result); k++)
        for (int c = 0; c < bezq_spline_width(result); c++) {
            if (bezq_spline_coordinate(x, result, k, c) != BEZQ_OK)
                mpq_set(x, bezq_spline_entry(result, k, c));
            cr_assert(mpz_divisible_p(power, mpq_denref(x)));
        }
    mpz_clear(power);
}

/* The same shape with two more knots in each direction and maybe one degree,
 * rounded to 12 digits. */
static void bloat(bezq_spline *spline, uint64_t *state, bool elevate)
{
    const int degree[2] = {bezq_spline_degree(spline, 0) + elevate,
                           bezq_spline_degree(spline, 1)};
    SUCCEEDS(bezq_spline_change_degree(spline, spline, degree));
    for (int d = 0; d < bezq_spline_directions(spline); d++)
        for (int k = 0; k < 2; k++) {
            const size_t span = bezq_spline_span_count(spline, d) / 2;
            SUCCEEDS(bezq_spline_span_ends(x, y, spline, d, span));
            mpq_sub(y, y, x);
            mpq_div_2exp(y, y, (unsigned)random_between(state, 1, 2));
            mpq_add(x, x, y);
            SUCCEEDS(bezq_spline_insert_knot(spline, spline, d, x, 1));
        }
    SUCCEEDS(bezq_spline_round(spline, spline,
                               &(bezq_spelling){BEZQ_DIGITS, 0, 12}, true));
}

/* Raising the degree of an unclamped spline may make a weight negative. */
static bool has_negative_weight(const bezq_spline *spline)
{
    for (size_t k = 0;
         bezq_spline_is_rational(spline) && k < bezq_spline_point_count(spline);
         k++)
        if (mpq_sgn(bezq_spline_entry(spline, k,
                                      bezq_spline_dimension(spline))) <= 0)
            return true;
    return false;
}

Test(simplify, undoes_refinement_and_rounding)
{
    uint64_t state = test_seed(151);
    for (int round = 0; round < 60; round++) {
        bezq_spline *const spline = any_spline(&state);
        const size_t needed = bezq_spline_point_count(spline);
        const bool is_flat = bezq_spline_degree(spline, 0) == 0 ||
                             (bezq_spline_directions(spline) == 2 &&
                              bezq_spline_degree(spline, 1) == 0);
        bloat(spline, &state, round % 2 == 0);
        SUCCEEDS(simplify(spline, "1e-5", 0, 0));
        assert_bound_and_corners(&state, spline);
        cr_assert(is_flat || has_negative_weight(spline) ||
                      bezq_spline_point_count(result) <= needed,
                  "round %d: %zu for %zu", round,
                  bezq_spline_point_count(result), needed);
        SUCCEEDS(simplify(spline, round % 3 ? "1e-5" : "3", 0,
                          BEZQ_SIMPLIFY_DECIMAL));
        assert_bound_and_corners(&state, spline);
        assert_decimals();
        cr_assert(bezq_spline_point_count(result) <=
                  bezq_spline_point_count(spline));
        bezq_spline_free(spline);
    }
}

Test(simplify, exact_results_may_have_no_decimals)
{
    /* The quadratic 0, 1/3, 1 with a knot put in at 0.3. */
    bezq_spline *const spline =
        spline_of(2, "0; 0; 0; 0.3; 1; 1; 1", "0; 0.1; 16/30; 1", false);
    SUCCEEDS(simplify(spline, NULL, 0, 0));
    assert_result(2, "0; 0; 0; 1; 1; 1", "0; 1/3; 1");
    SUCCEEDS(simplify(spline, NULL, 0, BEZQ_SIMPLIFY_DECIMAL));
    cr_assert(bezq_spline_equal(result, spline) && remarks == BEZQ_HELD_UP);
    /* Point 2 has 0.7 of the middle one, so 0.33 moves it by 0.00233... */
    SUCCEEDS(simplify(spline, "0.003", 0, BEZQ_SIMPLIFY_DECIMAL));
    assert_result(2, "0; 0; 0; 1; 1; 1", "0; 0.33; 1");
    assert_number(moved, "0.00234");
    cr_assert(remarks == 0);
    SUCCEEDS(simplify(spline, "0.002", 0, BEZQ_SIMPLIFY_DECIMAL));
    assert_result(2, "0; 0; 0; 1; 1; 1", "0; 0.333; 1");
    bezq_spline_free(spline);
}

Test(simplify, the_bound_may_be_reached_but_not_passed)
{
    bezq_spline *const spline =
        spline_of(1, "0; 0; 1; 2; 2", "0 0; 1 0.1; 2 0", false);
    SUCCEEDS(simplify(spline, "0.1", 0, 0));
    assert_result(1, "0; 0; 2; 2", "0 0; 2 0");
    SUCCEEDS(simplify(spline, "0.09999999999999999999", 0, 0));
    cr_assert(bezq_spline_equal(result, spline) && mpq_sgn(moved) == 0);
    bezq_spline_free(spline);
}

Test(simplify, sees_radii_that_doubles_do_not)
{
    uint64_t state = test_seed(152);
    bezq_spline *const spline = spline_of(
        2, "0; 0; 0; 1; 3; 3; 3", "1 2; 13/7 31/7; 29/11 5/11; 5 1", false);
    SUCCEEDS(bezq_spline_change_degree(spline, spline, (int[]){4}));
    SUCCEEDS(bezq_spline_round(spline, spline,
                               &(bezq_spelling){BEZQ_DIGITS, 0, 20}, true));
    SUCCEEDS(simplify(spline, "1e-19", 0, BEZQ_SIMPLIFY_DECIMAL));
    cr_assert(bezq_spline_point_count(result) == 4);
    assert_bound_and_corners(&state, spline);
    bezq_spline_free(spline);
}

/* The height has more digits than the tolerance needs. */
Test(simplify, a_plane_curve_stays_in_its_plane)
{
    bezq_spline *const spline =
        spline_of(2, "0; 0; 0; 1; 3; 3; 3", "1 0; 13/7 0; 29/11 0; 5 0", false);
    SUCCEEDS(bezq_spline_change_degree(spline, spline, (int[]){4}));
    SUCCEEDS(bezq_spline_round(spline, spline,
                               &(bezq_spelling){BEZQ_DIGITS, 0, 20}, true));
    set_number(y, "0.12345678901234567890123456");
    for (size_t k = 0; k < bezq_spline_point_count(spline); k++)
        SUCCEEDS(bezq_spline_set_entry(spline, k, 1, y));
    SUCCEEDS(simplify(spline, "1e-19", 0, BEZQ_SIMPLIFY_DECIMAL));
    cr_assert(bezq_spline_point_count(result) == 4);
    for (size_t k = 0; k < 4; k++)
        cr_assert(mpq_equal(bezq_spline_entry(result, k, 1), y));
    bezq_spline_free(spline);
}

/* ---- Seams -------------------------------------------------------------- */

static void assert_smooth_seam(int order, mpq_srcptr v)
{
    for (int k = 0; k <= order; k++)
        assert_same_vectors(derivative_at(result, end_of(result, 0, 0), v, k),
                            derivative_at(result, end_of(result, 0, 1), v, k));
}

static const char LOOP_KNOTS[] =
    "-3; -2; -1; 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12; 13; 14; 15";

Test(simplify, periodic_curves_stay_as_smooth)
{
    uint64_t state = test_seed(153);
    for (int round = 0; round < 4; round++) {
        bezq_spline *const loop =
            spline_of(3, LOOP_KNOTS,
                      "10 0 1; 8.7 5 1; 5 8.7 1; 0 10 1; -5 8.7 1; -8.7 5 "
                      "1.01; -10 0 1; -8.7 -5 1; -5 -8.7 1;"
                      "0 -10 1; 5 -8.7 1; 8.7 -5 1; 10 0 1; 8.7 5 1; 5 8.7 1",
                      round >= 2);
        const unsigned flags = round % 2 ? BEZQ_SIMPLIFY_DECIMAL : 0;
        SUCCEEDS(simplify(loop, "0.5", 0, flags));
        cr_assert(bezq_spline_point_count(result) < 15, "round %d", round);
        assert_bound_and_corners(&state, loop);
        assert_smooth_seam(2, NULL);
        if (flags != 0)
            assert_decimals();
        SUCCEEDS(simplify(loop, "0.01", 2, 0));
        assert_bound_and_corners(&state, loop);
        assert_smooth_seam(1, NULL);
        bezq_spline_free(loop);
    }
}

/* The loop's x and y, scaled along a profile that is nearly straight. */
Test(simplify, a_tube_stays_closed_and_its_tip_a_point)
{
    static const char *const ring[] = {"9 0",   "9 3",  "6 9",  "0 9",  "-9 6",
                                       "-9 -6", "0 -9", "6 -9", "9 -3", "9 0"};
    static const char *const radius[] = {"0", "0.251", "0.5", "0.749", "1.2"};
    uint64_t state = test_seed(154);
    bezq_spline *const tube = bezq_spline_new();
    bezq_matrix *const knots[2] = {bezq_matrix_new(), bezq_matrix_new()};
    for (int d = 0; d < 2; d++) {
        const int spans = d == 0 ? 8 : 3;
        SUCCEEDS(bezq_matrix_reset(knots[d], 1, spans + 5));
        for (int k = 2; k < spans + 5; k++) {
            mpq_set_si(x, k - 2 < spans ? k - 2 : spans, 1);
            SUCCEEDS(bezq_matrix_set_entry(knots[d], 0, k, x));
        }
    }
    SUCCEEDS(
        bezq_spline_reset_surface(tube, 2, 2, knots[0], knots[1], 3, false));
    for (size_t k = 0; k < 50; k++) {
        bezq_net *const point = curve_of(ring[k / 5]);
        set_number(y, radius[k % 5]);
        for (int c = 0; c < 3; c++) {
            set_number(x, "0.123456789");
            if (c < 2)
                mpq_mul(x, y, bezq_net_entry(point, 0, c));
            else
                mpq_add(x, x, y);
            SUCCEEDS(bezq_spline_set_entry(tube, k, c, x));
        }
        bezq_net_free(point);
    }
    SUCCEEDS(simplify(tube, "0.9", 0, BEZQ_SIMPLIFY_DECIMAL));
    cr_assert(bezq_spline_point_count(result) < 50);
    assert_bound_and_corners(&state, tube);
    assert_decimals();
    set_number(y, "1.7");
    assert_smooth_seam(1, y);
    assert_same_vectors(derivative_at(result, y, end_of(tube, 1, 0), 0),
                        curve_of("0 0 0.123456789"));
    bezq_matrix_free(knots[0]);
    bezq_matrix_free(knots[1]);
    bezq_spline_free(tube);
}

/* ---- A highest degree --------------------------------------------------- */

/* For plane vectors, the first of which is not 0. */
static void assert_one_direction(bezq_net *a, bezq_net *b)
{
    mpq_mul(x, bezq_net_entry(a, 0, 0), bezq_net_entry(b, 0, 1));
    mpq_mul(y, bezq_net_entry(a, 0, 1), bezq_net_entry(b, 0, 0));
    cr_assert(mpq_equal(x, y));
    for (int c = 0; c < 2; c++)
        cr_assert(mpq_sgn(bezq_net_entry(a, 0, c)) ==
                  mpq_sgn(bezq_net_entry(b, 0, c)));
    bezq_net_free(a);
    bezq_net_free(b);
}

Test(simplify, any_shape_falls_to_a_degree)
{
    uint64_t state = test_seed(155);
    for (int round = 0; round < 30; round++) {
        const int most = 1 + round % 3;
        const bool surface = round % 5 == 4;
        bezq_spline *const spline =
            random_spline(&state, random_between(&state, 2, 5),
                          surface ? 3 : -1, surface ? 1 : 3, 2, round % 4 == 0);
        SUCCEEDS(simplify(spline, surface ? "2" : "0.25", most, 0));
        cr_assert(bezq_spline_degree(result, 0) <= most &&
                  bezq_spline_degree(result, 1) <= most);
        assert_bound_and_corners(&state, spline);
        /* A surface that stays unclamped has no control points on its edges. */
        const bool has_edges =
            !surface ||
            (mpq_equal(bezq_spline_knot(result, 1, 0), end_of(result, 1, 0)) &&
             mpq_equal(bezq_spline_knot(result, 1,
                                        bezq_spline_knot_count(result, 1) - 1),
                       end_of(result, 1, 1)));
        for (int side = 0; side < 2 && most >= 2 && has_edges; side++) {
            mpq_srcptr u = end_of(spline, 0, side), v = end_of(spline, 1, 0);
            assert_one_direction(derivative_at(spline, u, v, 1),
                                 derivative_at(result, u, v, 1));
        }
        bezq_spline_free(spline);
    }
}

/* Two cubics that meet in one direction at two speeds. The first starts at
 * rest, towards (3, 4). */
Test(simplify, quadratics_make_no_new_corner)
{
    uint64_t state = test_seed(156);
    bezq_spline *const spline =
        spline_of(3, "0; 0; 0; 0; 1; 1; 1; 2; 2; 2; 2",
                  "0 0; 0 0; 30 40; 70 50; 90 55; 100 0; 150 -20", false);
    for (unsigned flags = 0; flags <= BEZQ_SIMPLIFY_DECIMAL; flags++) {
        SUCCEEDS(simplify(spline, "0.5", 2, flags));
        assert_bound_and_corners(&state, spline);
        assert_one_direction(
            curve_of("3 4"),
            derivative_at(result, end_of(spline, 0, 0), NULL, 1));
        bezq_net *const spans[2] = {bezq_net_new(), bezq_net_new()};
        for (size_t k = 1; k < bezq_spline_span_count(result, 0); k++) {
            bezq_net *const tangent[2] = {bezq_net_new(), bezq_net_new()};
            for (size_t side = 0; side < 2; side++) {
                SUCCEEDS(bezq_spline_span(spans[side], result,
                                          (size_t[]){k - 1 + side}));
                mpq_set_ui(x, 1 - side, 1);
                SUCCEEDS(bezq_eval_derivative(tangent[side], spans[side], x,
                                              NULL, (int[]){1}));
            }
            assert_one_direction(tangent[0], tangent[1]);
        }
        bezq_net_free(spans[0]);
        bezq_net_free(spans[1]);
    }
    assert_decimals();
    cr_assert(simplify(spline, "0", 2, 0) == BEZQ_CHANGES_SHAPE);
    cr_assert(simplify(spline, "1e-30", 2, 0) == BEZQ_CHANGES_SHAPE);
    cr_assert(simplify(spline, NULL, 2, 0) == BEZQ_BAD_ARGUMENT);
    bezq_spline_free(spline);
}

static void assert_moves_at_knots(void)
{
    for (size_t k = 1; k < bezq_spline_point_count(result); k++)
        cr_assert(!mpq_equal(bezq_spline_entry(result, k, 0),
                             bezq_spline_entry(result, k - 1, 0)) ||
                  !mpq_equal(bezq_spline_entry(result, k, 1),
                             bezq_spline_entry(result, k - 1, 1)));
}

/* A quadratic spline with two points in one place has a corner there. */
Test(simplify, rounding_makes_no_corner_of_a_tight_turn)
{
    static const char *const cases[][2] = {{"16 13; 6 5; 6 8; 12 13", "0.5"},
                                           {"11 18; 11 5; 3 7; 19 9", "3"}};
    uint64_t state = test_seed(158);
    for (int k = 0; k < 2; k++) {
        bezq_spline *const turn =
            spline_of(3, "0; 0; 0; 0; 1; 1; 1; 1", cases[k][0], false);
        SUCCEEDS(simplify(turn, cases[k][1], 2, 0));
        assert_bound_and_corners(&state, turn);
        assert_moves_at_knots();
        bezq_spline_free(turn);
    }
}

/* It leaves the origin along (3, 1), and returns along −(1, 3). */
Test(simplify, a_loop_at_rest_keeps_both_tangents)
{
    bezq_spline *const drop =
        spline_of(3, "0; 0; 0; 0; 1; 2; 3; 3; 3; 3",
                  "0 0; 0 0; 30 10; 10 30; 0 0; 0 0", false);
    SUCCEEDS(simplify(drop, "0.5", 2, 0));
    assert_one_direction(curve_of("3 1"),
                         derivative_at(result, end_of(drop, 0, 0), NULL, 1));
    assert_one_direction(curve_of("-1 -3"),
                         derivative_at(result, end_of(drop, 0, 1), NULL, 1));
    bezq_spline_free(drop);
}

/* The seam is at (P₀ + 4·P₁ + P₂)/6 = (59/6, 0). */
Test(simplify, a_seam_that_is_no_decimal_does_not_move)
{
    uint64_t state = test_seed(159);
    bezq_spline *const loop =
        spline_of(3, "0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 10",
                  "9 -9; 10 0; 10 9; -9 1; 9 -9; 10 0; 10 9", false);
    SUCCEEDS(simplify(loop, "0.1", 2, BEZQ_SIMPLIFY_DECIMAL));
    assert_bound_and_corners(&state, loop);
    cr_assert(remarks == BEZQ_HELD_UP);
    bezq_spline_free(loop);
}

/* ---- Drawings and budgets ----------------------------------------------- */

static int drawn_degree(const char *points, const char *d)
{
    bezq_net *const net = curve_of(points);
    set_number(within, d);
    SUCCEEDS(bezq_simplify(result, moved, &remarks, net, &distance, 0,
                           BEZQ_SIMPLIFY_DRAWN));
    bezq_net_free(net);
    return bezq_spline_degree(result, 0);
}

Test(simplify, a_straight_segment_is_a_line_unless_it_overshoots)
{
    cr_assert(drawn_degree("0 0; 0 0; 8 4; 8 4", "0") == 1);
    assert_result(1, "0; 0; 1; 1", "0 0; 8 4");
    /* With the points 0, 3, −6, 9 it is 9t·(2t − 1)², which touches 0. */
    cr_assert(drawn_degree("0 0; 3 3; -6 -6; 9 9", "0") == 1);
    cr_assert(drawn_degree("0 0; 3 3; -6.1 -6.1; 9 9", "0") == 3);
    cr_assert(drawn_degree("0 0; 9 0; 8 0", "0") == 2);
    cr_assert(drawn_degree("0 0; 0 0.1; 8 -0.1; 8 0", "0.1") == 1);
    assert_number(moved, "0.1");
    cr_assert(drawn_degree("0 0; 0 1; 8 -1; 8 0", "0.1") == 3);
}

static bool refuse(void *context, double done)
{
    (void)context;
    (void)done;
    return false;
}

Test(simplify, obeys_the_budget)
{
    uint64_t state = test_seed(157);
    bezq_spline *const spline =
        spline_of(3, "0; 0; 0; 0; 1; 1; 1; 1", "0 0; 1 5; 4 -5; 6 0", false);
    bezq_budget *const budget = bezq_budget_new();
    bloat(spline, &state, true);
    bezq_budget_set_work(budget, 100);
    bezq_spline_set_budget(spline, budget);
    SUCCEEDS(simplify(spline, "0.001", 0, 0));
    cr_assert(remarks == BEZQ_GAVE_UP);
    assert_bound_and_corners(&state, spline);
    cr_assert(simplify(spline, "0.001", 2, 0) == BEZQ_LIMIT_WORK);
    bezq_budget_set_work(budget, BEZQ_DEFAULT_WORK_LIMIT);
    bezq_budget_set_progress(budget, refuse, NULL);
    bezq_spline_set_budget(spline, budget);
    cr_assert(simplify(spline, "1e-9", 1, 0) == BEZQ_CANCELLED);
    bezq_budget_free(budget);
    bezq_spline_free(spline);
}
