#include "review/links.h"

#include "base/text.h"
#include "model/doubt.h"
#include "review/readings.h"

#include <math.h>

static const double NO_LEVER = 1e-4; /* of the structure's size */

/* The largest distance between the lines of the link's forces on its two nodes, where no moment of the link
 * makes up for it. */
static double lever_of(const fs_model *model, const fs_link *link)
{
    double line[3], down[3], lever = 0;
    for (int i = 0; i < 3; i++)
        line[i] = model->nodes[link->node].x[i] - model->nodes[link->master].x[i];
    fs_model_down(model, down);
    if (link->type != FS_EQUAL_MOVEMENT)
        return link->type == FS_DIAPHRAGM ? fabs(fs_dot(line, down)) : 0;
    for (int d = FS_U; d <= FS_W; d++)
        if (FS_HAS(link->directions, d))
            lever = fmax(lever, hypot(line[(d + 1) % 3], line[(d + 2) % 3]));
    return lever;
}

/* The first link of that type with a lever, or NULL; and how many there are. */
static const fs_link *first_with_lever(const fs_model *model, fs_link_type type, int *count)
{
    const fs_link *first = NULL;
    double least = NO_LEVER * fs_model_size(model);
    *count = 0;
    for (int i = 0; i < model->link_count; i++)
        if (model->links[i].type == type && lever_of(model, &model->links[i]) > least && (*count)++ == 0)
            first = &model->links[i];
    return first;
}

fs_status fs_review_links(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    if (model->link_count == 0)
        return FS_OK;
    int count;
    const fs_link *link = first_with_lever(model, FS_DIAPHRAGM, &count);
    if (link)
        fs_warn_of_doubt(log, model->silenced, FS_DOUBT_DIAPHRAGM, link->place,
                         "node '%s' is not level with its master '%s'%s, so the diaphragm's forces make a "
                         "couple that nothing carries; give each floor its own master, at its level",
                         model->nodes[link->node].id, model->nodes[link->master].id,
                         fs_others_alike(count, "node").text);
    link = first_with_lever(model, FS_EQUAL_MOVEMENT, &count);
    if (link)
        fs_note(
            log, link->place,
            "nodes '%s' and '%s' lie apart across a direction that ties them%s, so the link's forces make "
            "a couple that no support carries; a rigid link would pass it on",
            model->nodes[link->node].id, model->nodes[link->master].id, fs_others_alike(count, "link").text);
    return FS_OK;
}
