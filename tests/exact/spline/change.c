/* The exact operations on splines, against the Cox–de Boor recursion. */
#include "exact/spline/de_boor.h"

static void degrees_of(int degree[2], const bezq_spline *spline)
{
    degree[0] = bezq_spline_degree(spline, 0);
    degree[1] = bezq_spline_degree(spline, 1);
}

/* Inserts a knot inside a random span, and tells where. */
static int insert_somewhere(bezq_spline *spline, mpq_ptr u, int times,
                            uint64_t *state)
{
    const int d = random_between(state, 1, bezq_spline_directions(spline)) - 1;
    const size_t span = random_word(state) % bezq_spline_span_count(spline, d);
    random_parameter(u, state, spline, d, span);
    SUCCEEDS(bezq_spline_insert_knot(spline, spline, d, u, times));
    return d;
}

Test(spline_change, points_and_derivatives)
{
    uint64_t state = test_seed(1);
    bezq_net *const point = bezq_net_new();
    mpq_t u, v, value;
    mpq_inits(u, v, value, NULL);
    for (int round = 0; round < 300; round++) {
        bezq_spline *const spline = any_spline(&state);
        const bool surface = bezq_spline_directions(spline) == 2;
        const size_t span =
            random_word(&state) % bezq_spline_span_count(spline, 0);
        random_parameter(u, &state, spline, 0, span);
        if (round % 3 == 0)
            SUCCEEDS(bezq_spline_span_ends(u, v, spline, 0, span));
        if (surface)
            random_parameter(v, &state, spline, 1, 0);
        SUCCEEDS(bezq_spline_eval(point, spline, u, surface ? v : NULL));
        de_boor_coordinate(value, spline, 1, u, v);
        cr_assert(mpq_equal(value, bezq_net_entry(point, 0, 1)));

        const int order[2] = {round % 4, round / 4 % 2};
        SUCCEEDS(bezq_spline_eval_derivative(point, spline, u,
                                             surface ? v : NULL, order));
        de_boor(value, spline, 0, u, v, order);
        cr_assert(bezq_spline_is_rational(spline) ||
                  mpq_equal(value, bezq_net_entry(point, 0, 0)));
        bezq_spline_free(spline);
    }
    mpq_clears(u, v, value, NULL);
    bezq_net_free(point);
}

/* x = u / (4 − u), since the weight falls from 4 to 2; x′ = 4 / (4 − u)². */
Test(spline_change, the_domain_ends_on_the_last_span)
{
    bezq_spline *const spline = spline_of(1, "0; 0; 2; 2", "0 4; 1 2", true);
    bezq_net *const point = bezq_net_new();
    mpq_t u;
    mpq_init(u);
    set_number(u, "2");
    SUCCEEDS(bezq_spline_eval(point, spline, u, NULL));
    assert_entries(point, "1");
    set_number(u, "1");
    SUCCEEDS(bezq_spline_eval_derivative(point, spline, u, NULL, (int[]){1}));
    assert_entries(point, "4/9");
    cr_assert(bezq_spline_eval(point, spline, u, u) == BEZQ_BAD_ARGUMENT);
    set_number(u, "2.001");
    cr_assert(bezq_spline_eval(point, spline, u, NULL) == BEZQ_BAD_ARGUMENT);
    assert_entries(point, "4/9");
    mpq_clear(u);
    bezq_net_free(point);
    bezq_spline_free(spline);
}

Test(spline_change, removal_undoes_insertion)
{
    uint64_t state = test_seed(2);
    bezq_spline *const changed = bezq_spline_new();
    mpq_t u, x;
    mpq_inits(u, x, NULL);
    for (int round = 0; round < 200; round++) {
        bezq_spline *const spline = any_spline(&state);
        bezq_spline_copy(changed, spline);
        const int d = insert_somewhere(changed, u, 1, &state);
        const int p = bezq_spline_degree(spline, d);
        const int more = random_between(&state, 0, p);
        SUCCEEDS(bezq_spline_insert_knot(changed, changed, d, u, more));
        cr_assert(bezq_spline_insert_knot(changed, changed, d, u,
                                          p + 1 - more) == BEZQ_BAD_ARGUMENT);
        cr_assert(bezq_spline_points_along(changed, d) ==
                  bezq_spline_points_along(spline, d) + 1 + (size_t)more);
        assert_same_values(&state, changed, spline);
        SUCCEEDS(bezq_spline_remove_knot(changed, changed, d, u, more + 1));
        cr_assert(bezq_spline_equal(changed, spline));
        cr_assert(bezq_spline_remove_knot(changed, changed, d, u, 1) ==
                  BEZQ_BAD_ARGUMENT);
        bezq_spline_free(spline);
    }
    mpq_clears(u, x, NULL);
    bezq_spline_free(changed);
}

Test(spline_change, a_needed_knot_stays_and_an_end_is_clamped)
{
    bezq_spline *const spline =
        spline_of(2, "0; 1; 2; 3; 4; 5; 6", "0; 2; 6; 0", false);
    bezq_spline *const clamped =
        spline_of(2, "2; 2; 2; 3; 4; 5; 6", "1; 2; 6; 0", false);
    mpq_t u;
    mpq_init(u);
    set_number(u, "3");
    cr_assert(bezq_spline_remove_knot(spline, spline, 0, u, 1) ==
              BEZQ_CHANGES_SHAPE);
    set_number(u, "2");
    SUCCEEDS(bezq_spline_insert_knot(spline, spline, 0, u, 2));
    cr_assert(bezq_spline_equal(spline, clamped));
    mpq_clear(u);
    bezq_spline_free(spline);
    bezq_spline_free(clamped);
}

Test(spline_change, lowering_undoes_raising)
{
    uint64_t state = test_seed(3);
    bezq_spline *const raised = bezq_spline_new();
    for (int round = 0; round < 200; round++) {
        bezq_spline *const spline = any_spline(&state);
        int own[2], found[2] = {0, 0};
        degrees_of(own, spline);
        const bool far = round % 50 == 0 && bezq_spline_directions(spline) == 1;
        const int high[2] = {own[0] + (far ? 45 : 2), own[1] + round % 3};
        SUCCEEDS(bezq_spline_change_degree(raised, spline, high));
        assert_same_values(&state, spline, raised);
        SUCCEEDS(bezq_spline_true_degree(found, raised));
        cr_assert(found[0] == own[0] && found[1] == own[1]);
        found[0]--;
        cr_assert(bezq_spline_change_degree(raised, raised, found) ==
                  (found[0] < 0 ? BEZQ_BAD_ARGUMENT : BEZQ_CHANGES_SHAPE));
        SUCCEEDS(bezq_spline_reduce(raised, raised));
        cr_assert(bezq_spline_equal(raised, spline));
        bezq_spline_free(spline);
    }
    bezq_spline_free(raised);
}

/* Random points need all their knots, so only idle points can go. */
Test(spline_change, the_least_spline_forgets_what_was_added)
{
    uint64_t state = test_seed(4);
    bezq_spline *const least = bezq_spline_new();
    bezq_spline *const grown = bezq_spline_new();
    mpq_t u;
    mpq_init(u);
    for (int round = 0; round < 150; round++) {
        bezq_spline *const spline = any_spline(&state);
        int degree[2];
        degrees_of(degree, spline);
        SUCCEEDS(bezq_spline_least(least, spline));
        assert_same_values(&state, spline, least);
        cr_assert(bezq_spline_span_count(least, 0) ==
                  bezq_spline_span_count(spline, 0));
        degree[0] += round % 3;
        SUCCEEDS(bezq_spline_change_degree(grown, least, degree));
        insert_somewhere(grown, u, 1, &state);
        insert_somewhere(grown, u, 1, &state);
        size_t count = 0;
        SUCCEEDS(bezq_spline_least_point_count(&count, grown));
        cr_assert(count == bezq_spline_point_count(least));
        SUCCEEDS(bezq_spline_least(grown, grown));
        cr_assert(bezq_spline_equal(grown, least));
        bezq_spline_free(spline);
    }
    mpq_clear(u);
    bezq_spline_free(least);
    bezq_spline_free(grown);
}

/* The line x = u, times the weight 1 + u on one span and 2u on the next. */
Test(spline_change, common_factors_are_cancelled)
{
    bezq_spline *const spline = spline_of(
        2, "0; 0; 0; 1; 1; 2; 2; 2", "0 1; 1/3 3/2; 1 2; 4/3 3; 2 4", true);
    bezq_spline *const line = spline_of(1, "0; 0; 2; 2", "0 1; 2 1", true);
    int degree = 0;
    size_t count = 0;
    SUCCEEDS(bezq_spline_true_degree(&degree, spline));
    SUCCEEDS(bezq_spline_least_point_count(&count, spline));
    cr_assert(degree == 1 && count == 2);
    SUCCEEDS(bezq_spline_reduce(spline, spline));
    cr_assert(bezq_spline_equal(spline, line));
    bezq_spline_free(spline);
    bezq_spline_free(line);
}

static void assert_span_degrees(const bezq_spline *spline, uint64_t *state)
{
    const size_t columns = bezq_spline_span_count(spline, 1);
    bezq_net *const net = bezq_net_new();
    for (size_t k = 0; k < bezq_spline_span_count(spline, 0); k++) {
        const size_t span[2] = {k, columns ? random_word(state) % columns : 0};
        int quick[2] = {0, 0}, exact[2] = {0, 0};
        bool equal = false;
        SUCCEEDS(bezq_spline_span_degree(quick, &equal, spline, span));
        SUCCEEDS(bezq_spline_span(net, spline, span));
        SUCCEEDS(bezq_true_degree(exact, net));
        cr_assert(quick[0] == exact[0] && quick[1] == exact[1]);
        cr_assert(equal == (bezq_net_drop_weights(net, net) == BEZQ_OK));
    }
    bezq_net_free(net);
}

Test(spline_change, residues_give_the_degree_of_a_span)
{
    uint64_t state = test_seed(5);
    for (int round = 0; round < 200; round++) {
        bezq_spline *const spline = any_spline(&state);
        int degree[2];
        degrees_of(degree, spline);
        degree[round % 2] += round % 3;
        SUCCEEDS(bezq_spline_change_degree(spline, spline, degree));
        assert_span_degrees(spline, &state);
        bezq_spline_free(spline);
    }

    /* The prime 2³² − 5 in a denominator, a span's length and a difference. */
    static const char *const cases[][2] = {
        {"0; 0; 0; 1/4294967291; 1; 1; 1", "0; 1; 5; 2"},
        {"0; 0; 0; 1; 4294967291; 4294967291; 4294967291", "0; 1; 5; 2"},
        {"0; 0; 0; 1; 2; 2; 2", "0; 0; 4294967291; 0"}};
    for (int k = 0; k < 3; k++) {
        bezq_spline *const spline =
            spline_of(2, cases[k][0], cases[k][1], false);
        size_t count = 0;
        assert_span_degrees(spline, &state);
        SUCCEEDS(bezq_spline_least_point_count(&count, spline));
        cr_assert(count == 4);
        bezq_spline_free(spline);
    }
}

/* The last derivative of any coordinate that is not zero at a random place. */
static int de_boor_degree(const bezq_spline *spline, size_t span,
                          uint64_t *state)
{
    int degree = 0;
    mpq_t u, value;
    mpq_inits(u, value, NULL);
    random_parameter(u, state, spline, 0, span);
    for (int k = 1; k <= bezq_spline_degree(spline, 0); k++)
        for (int c = 0; c < bezq_spline_width(spline); c++) {
            de_boor(value, spline, c, u, u, (int[]){k, 0});
            degree = mpq_sgn(value) != 0 ? k : degree;
        }
    mpq_clears(u, value, NULL);
    return degree;
}

/* Multiples of the prime 2³² − 5 hide every coefficient from the residues. */
Test(spline_change, a_spans_degree_is_its_last_derivative)
{
    uint64_t state = test_seed(7);
    mpq_t prime, value;
    mpq_inits(prime, value, NULL);
    set_number(prime, "4294967291");
    for (int round = 0; round < 120; round++) {
        const int p = round % 4;
        bezq_spline *const spline = random_spline(&state, p, -1, 4, 2, false);
        SUCCEEDS(
            bezq_spline_change_degree(spline, spline, (int[]){p + round % 3}));
        for (size_t k = 0; k < bezq_spline_point_count(spline); k++)
            for (int c = 0; c < round % 5 && c < 2; c++) {
                mpq_mul(value, bezq_spline_entry(spline, k, c), prime);
                SUCCEEDS(bezq_spline_set_entry(spline, k, c, value));
            }
        for (size_t span = 0; span < bezq_spline_span_count(spline, 0);
             span++) {
            int degree = -1;
            SUCCEEDS(bezq_spline_span_degree(&degree, NULL, spline, &span));
            cr_assert(degree == de_boor_degree(spline, span, &state));
        }
        bezq_spline_free(spline);
    }
    mpq_clears(prime, value, NULL);
}

Test(spline_change, rounding_takes_the_stored_numbers)
{
    bezq_spline *const spline =
        spline_of(1, "0; 0; 1/3; 1; 1", "1/3 2/3; 2/3 1; 1 1/7", true);
    bezq_spline *const expected =
        spline_of(1, "0; 0; .33; 1; 1", ".33 .67; .67 1; 1 .14", true);
    bezq_spline *const narrow = spline_of(0, "1; 1.001", "5", false);
    const bezq_spelling two = {.notation = BEZQ_DIGITS, .digits = 2};
    SUCCEEDS(bezq_spline_round(spline, spline, &two, false));
    cr_assert(bezq_spline_equal(spline, expected));
    cr_assert(bezq_spline_round(spline, narrow, &two, false) == BEZQ_UNDEFINED);
    SUCCEEDS(bezq_spline_round(spline, narrow, &two, true));
    cr_assert(bezq_spline_equal(spline, narrow));
    bezq_spline_free(spline);
    bezq_spline_free(expected);
    bezq_spline_free(narrow);
}

static bool refuse(void *context, double done)
{
    *(double *)context = done;
    return false;
}

Test(spline_change, obeys_its_budget)
{
    uint64_t state = 6;
    bezq_spline *const spline = random_spline(&state, 3, -1, 20000, 3, false);
    bezq_spline *const result = bezq_spline_new();
    bezq_budget *const budget = bezq_budget_new();
    double done = -1;
    bezq_budget_set_progress(budget, refuse, &done);
    bezq_spline_set_budget(spline, budget);
    cr_assert(bezq_spline_change_degree(result, spline, (int[]){5}) ==
              BEZQ_CANCELLED);
    cr_assert(done > 0 && done < 1);
    bezq_budget_set_memory(budget, 100000);
    bezq_spline_set_budget(spline, budget);
    cr_assert(bezq_spline_change_degree(result, spline, (int[]){5}) ==
              BEZQ_LIMIT_MEMORY);
    cr_assert(bezq_spline_directions(result) == 0);
    cr_assert(bezq_spline_reduce(result, result) == BEZQ_BAD_ARGUMENT);
    bezq_budget_free(budget);
    bezq_spline_free(result);
    bezq_spline_free(spline);
}
