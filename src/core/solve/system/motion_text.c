/* Names the nodes that move furthest, and the directions in which they do. Nodes that move alike are named in
 * the order of their ids, so the words do not depend on the order of the rows. */
#include "solve/system/motion_text.h"

#include "base/text.h"
#include "model/names.h"
#include "solve/system/member.h"

#include <math.h>
#include <string.h>

#define WORTH_NAMING 1e-4 /* of the largest motion */
#define ALIKE 1.001       /* the ratio within which two nodes move equally far */
#define TURNING_RANK 1e-2 /* puts a node that only turns after those that travel */
enum { NAMED_NODES = 12, NAMED_PARTS = 8 };

typedef struct {
    const fs_model *model;
    double (*u)[FS_DIRECTIONS];
    double lever;
    double least; /* movement that is worth naming */
} motion;

static double movement(const motion *m, int node, int direction)
{
    return fabs(m->u[node][direction]) * (direction < FS_PHI_X ? 1 : m->lever);
}

static double largest_movement(const motion *m, int node)
{
    double largest = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        largest = fmax(largest, movement(m, node, d));
    return largest;
}

static double rank(const motion *m, int node)
{
    return fs_norm(m->u[node]) + TURNING_RANK * m->lever * fs_norm(m->u[node] + FS_PHI_X);
}

static bool comes_before(const motion *m, int node, int other)
{
    double own = rank(m, node), others = rank(m, other);
    if (own > ALIKE * others || others > ALIKE * own)
        return own > others;
    return fs_compare_ids(m->model->nodes[node].id, m->model->nodes[other].id) < 0;
}

/* An insertion sort that keeps the first NAMED_NODES. Returns how many nodes move in all. */
static int find_leading_nodes(const motion *m, int leading[NAMED_NODES + 1])
{
    int moving = 0;
    for (int n = 0; n < m->model->node_count; n++) {
        if (!(largest_movement(m, n) >= m->least))
            continue;
        int at = moving < NAMED_NODES ? moving : NAMED_NODES;
        for (; at > 0 && comes_before(m, n, leading[at - 1]); at--)
            leading[at] = leading[at - 1];
        leading[at] = n;
        moving++;
    }
    return moving;
}

fs_place fs_name_motion(const fs_model *model, double (*u)[FS_DIRECTIONS], double lever, char *text,
                        size_t size)
{
    motion m = {.model = model, .u = u, .lever = lever};
    for (int n = 0; n < model->node_count; n++)
        m.least = fmax(m.least, WORTH_NAMING * largest_movement(&m, n));

    int leading[NAMED_NODES + 1] = {0};
    int moving = find_leading_nodes(&m, leading);
    text[0] = '\0';
    for (int i = 0; i < moving && i < NAMED_NODES; i++) {
        char directions[40] = "";
        for (int d = 0; d < FS_DIRECTIONS; d++)
            if (movement(&m, leading[i], d) >= m.least)
                fs_append_item(directions, sizeof directions, "%s", fs_displacement_name(model, d));
        fs_append_item(text, size, "node %s (%s)", model->nodes[leading[i]].id, directions);
    }
    if (moving > NAMED_NODES)
        fs_append(text, size, " and %d more", moving - NAMED_NODES);
    return moving ? model->nodes[leading[0]].place : FS_NOWHERE;
}

int fs_compare_ids(const char *a, const char *b)
{
    size_t length = strlen(a), other_length = strlen(b);
    if (length != other_length)
        return length < other_length ? -1 : 1;
    return strcmp(a, b);
}

static void add_names(char *text, size_t size, const char *kind, fs_name_list *names)
{
    if (names->count > 0)
        fs_append(text, size, "%s%s%s %s", text[0] ? "; " : "", kind, names->count > 1 ? "s" : "",
                  fs_name_list_finish(names));
}

void fs_name_slack_supports(const fs_model *model, const bool *slack, char *text, size_t size)
{
    char of_springs[200] = "", of_nodes[200] = "";
    fs_name_list springs = {.text = of_springs, .size = sizeof of_springs, .most = NAMED_PARTS};
    fs_name_list nodes = {.text = of_nodes, .size = sizeof of_nodes, .most = NAMED_PARTS};
    for (int s = 0; s < model->spring_count; s++)
        if (slack[fs_spring_state(model, s)])
            fs_name_list_add(&springs, model->springs[s].id);
    for (int n = 0; n < model->node_count; n++)
        if (slack[fs_support_state(model, n)])
            fs_name_list_add(&nodes, model->nodes[n].id);
    text[0] = '\0';
    add_names(text, size, "spring", &springs);
    add_names(text, size, "support", &nodes);
}
