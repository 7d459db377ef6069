/* Supports that push up but do not pull down. The rows for one node add up, so the direction that lets go is
 * known only when all are read. */
#include "base/text.h"
#include "input/tables/reader.h"

#include <math.h>
#include <string.h>

/* cos 80°: an axis that is flatter than this carries no weight worth the name. */
static const double LEAST_STEEPNESS = 0.17;

static bool says_lift_off(const char *words)
{
    char bare[sizeof(fs_id_text)] = "";
    size_t used = 0;
    for (; *words && used + 1 < sizeof bare; words++)
        if (!strchr("()+", *words))
            bare[used++] = *words;
    fs_key key = fs_key_of(bare);
    return fs_key_among(&key, "lift-off|lifts off|with lift-off|uplift|with uplift|compression only|"
                              "only compression|no tension|tensionless");
}

/* Steps past the words for lift-off, if the list begins with them. */
static bool skip_lift_off(const char **list)
{
    enum { MOST_WORDS = 3 };
    fs_id_text phrase = {""}, word;
    const char *rest = *list;
    for (int i = 0; i < MOST_WORDS && fs_next_id(&rest, &word); i++) {
        fs_append(phrase.text, sizeof phrase.text, "%s", word.text);
        if (says_lift_off(phrase.text)) {
            *list = rest;
            return true;
        }
    }
    return false;
}

bool fs_take_lift_off(const char *support, fs_id_text *rest)
{
    bool lifts = false;
    fs_id_text word;
    rest->text[0] = '\0';
    for (;;) {
        if (skip_lift_off(&support))
            lifts = true;
        else if (fs_next_id(&support, &word))
            fs_append(rest->text, sizeof rest->text, "%s%s", rest->text[0] ? " " : "", word.text);
        else
            return lifts;
    }
}

int fs_roller_direction(const fs_model *model)
{
    return model->space == FS_PLANE_XY || model->y_is_up ? FS_V : FS_W;
}

/* How far that axis of the support points up, from -1 to 1. */
static double rise_of(const fs_model *model, const fs_node *node, int axis)
{
    double down[3];
    fs_model_down(model, down);
    return node->support_axes ? -fs_dot(node->support_axes->R[axis], down) : -down[axis];
}

/* Of those axes the steepest, or -1. Between two that are as steep, the roller's is taken. */
static int steepest_of(const fs_model *model, const fs_node *node, unsigned axes)
{
    int steepest = -1;
    double most = LEAST_STEEPNESS;
    for (int i = 0; i < 3; i++) {
        int axis = (fs_roller_direction(model) + i) % 3;
        double steepness = fabs(rise_of(model, node, axis));
        if (FS_HAS(axes, axis) && steepness > most + 1e-9) {
            steepest = axis;
            most = steepness;
        }
    }
    return steepest;
}

static void settle_node(fs_input *input, fs_node *node, const fs_lift_rows *rows)
{
    const fs_model *model = &input->model;
    int axis = steepest_of(model, node, rows->lifting | rows->others), roller = fs_roller_direction(model);
    if (axis < 0 && rows->may_be_roller) {
        node->held |= FS_BIT(roller);
        axis = steepest_of(model, node, FS_BIT(roller));
    }
    if (axis < 0) {
        fs_error(input->log, rows->place,
                 "node '%s' cannot lift off, as its support does not hold it up; type roller lift-off, or "
                 "for contact from the side use a row of Springs with compression in only",
                 node->id);
    } else if (FS_HAS(rows->lifting & rows->others, axis)) {
        fs_error(input->log, rows->place,
                 "node '%s' cannot lift off, as another row of its support holds it down; type lift-off in "
                 "both, or for a spring that holds it down use a row of Springs",
                 node->id);
    } else {
        node->lift_direction = axis;
        node->lift_sign = rise_of(model, node, axis) > 0 ? 1 : -1;
    }
}

void fs_settle_lift_off(fs_input *input)
{
    for (int n = 0; n < input->model.node_count; n++)
        if (input->lift_rows[n].place.sheet && !input->nodes.items[n].faulty)
            settle_node(input, &input->model.nodes[n], &input->lift_rows[n]);
}
