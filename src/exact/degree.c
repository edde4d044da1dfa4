/* The true degree: n, less the multiplicity of 1 + x in the scaled polynomial.
 *
 * Words settle small lines. For the others, residues give a lower bound, which
 * settles "no defect"; anything less is confirmed by exact division. */
#include "exact/degree.h"

#include "exact/kernel/modular.h"
#include "exact/kernel/words.h"

/* The highest degree of the lines, or -1 if words cannot tell. */
static int degree_in_words(struct lines lines)
{
    const int n = lines.net->shape.degree[lines.direction];
    const size_t count = bzq_line_count(lines.net, lines.direction);
    int highest = 0;
    for (size_t k = lines.first; k < count && highest < n; k += lines.step) {
        const struct line line = bzq_line(lines.net, lines.direction, k);
        const int degree = bzq_words_degree(&line);
        if (degree < 0)
            return -1;
        highest = degree > highest ? degree : highest;
    }
    return highest;
}

static bezq_status degree_in_integers(int *degree, struct lines lines,
                                      struct meter *meter)
{
    const bezq_net *const net = lines.net;
    const int first = 2 * lines.direction, count = 2 * net->shape.directions;
    lines.net = BZQ_DURING(net, meter, first, first + 1, count);
    *degree = bzq_modular_degree(lines);
    lines.net = BZQ_DURING(net, meter, first + 1, first + 2, count);
    return bzq_confirm_degree(degree, lines);
}

static bezq_status degree_of_lines(int degree[], const bezq_net *net,
                                   size_t first, size_t step)
{
    const bool surface = net->shape.directions == 2;
    int found[2] = {0, 0};
    for (int direction = 0; direction <= surface; direction++)
        found[direction] =
            degree_in_words((struct lines){net, direction, first, step});
    if (found[0] < 0 || found[1] < 0) {
        struct meter meter = bzq_net_meter(net);
        for (int d = 0; d < 2; d++) {
            const struct lines lines = {net, d, first, step};
            const bezq_status status =
                found[d] < 0 ? degree_in_integers(&found[d], lines, &meter)
                             : BEZQ_OK;
            if (status != BEZQ_OK)
                return status;
        }
    }
    degree[0] = found[0];
    if (surface)
        degree[1] = found[1];
    return BEZQ_OK;
}

static bezq_status degree_with_weights(int degree[], const bezq_net *net)
{
    struct meter meter = bzq_net_meter(net);
    bezq_net *reduced = NULL;
    bezq_status status = BEZQ_OK;
    if (!bzq_surely_coprime(BZQ_DURING(net, &meter, 0, 1, 3))) {
        reduced = bezq_net_new();
        status = bezq_reduce(reduced, BZQ_DURING(net, &meter, 1, 3, 3));
    }
    for (int d = 0; d < net->shape.directions && status == BEZQ_OK; d++)
        degree[d] = bezq_net_degree(reduced != NULL ? reduced : net, d);
    bezq_net_free(reduced);
    return status;
}

bezq_status bezq_true_degree(int degree[], const bezq_net *net)
{
    const bezq_status status = bzq_check_weights(net);
    if (status != BEZQ_OK)
        return status;
    return bzq_has_equal_weights(net) ? degree_of_lines(degree, net, 0, 1)
                                      : degree_with_weights(degree, net);
}

bezq_status bezq_coordinate_degree(int degree[], const bezq_net *net,
                                   int coordinate)
{
    if (coordinate < 0 || coordinate >= net->shape.dimension)
        return BEZQ_BAD_ARGUMENT;
    if (!net->shape.rational)
        return degree_of_lines(degree, net, (size_t)coordinate,
                               bzq_width(&net->shape));

    struct shape shape = net->shape;
    shape.dimension = 1;
    bezq_net *const alone = bezq_net_new();
    bezq_status status = bzq_reshape(alone, &shape, &net->budget);
    for (size_t i = 0; i < bzq_point_count(&shape) && status == BEZQ_OK; i++) {
        mpq_srcptr point = bzq_point(net, i);
        mpq_set(bzq_point(alone, i), point + coordinate);
        mpq_set(bzq_point(alone, i) + 1, point + net->shape.dimension);
    }
    const bezq_net view = bzq_metered(alone, net->meter);
    if (status == BEZQ_OK)
        status = bezq_true_degree(degree, &view);
    bezq_net_free(alone);
    return status;
}
