#include "review/floors.h"

#include "input/schema/names.h"
#include "model/doubt.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static const double STEEPEST_ROOF = 0.25; /* the cosine of about 75°; a steeper panel is a wall */

/* "Wind uplift", but also W, W2, Wx and WL. */
static bool may_lift(const char *load_case)
{
    fs_key key = fs_key_of(load_case);
    int letters = 0;
    while (isalpha((unsigned char)key.text[letters]))
        letters++;
    return (key.text[0] == 'w' && letters <= 3) || fs_key_among(&key, "up") ||
           fs_key_mentions(&key,
                           "wind|lift|upward|suction|sog|buoy|water|heave|blast|vítr|sání|wiatr|ssanie");
}

bool fs_warn_of_upward_floors(const fs_model *model, bool has_downward_load, fs_log *log)
{
    double down[3];
    fs_model_down(model, down);
    const fs_panel *first = NULL;
    for (int i = 0; i < model->panel_count; i++) {
        const fs_panel *panel = &model->panels[i];
        double downward = fs_dot(panel->p, down);
        if (fabs(fs_dot(panel->normal, down)) < STEEPEST_ROOF || may_lift(model->cases[panel->load_case].id))
            continue;
        if (downward > 0)
            return false;
        /* A load with a sideways part is no weight. */
        if (!first && -downward > 0.999 * fs_norm(panel->p) &&
            (has_downward_load || panel->is_typed_downward))
            first = panel;
    }
    char up = model->y_is_up ? 'y' : 'z';
    if (first && first->is_typed_downward)
        fs_warn_of_doubt(log, model->silenced, FS_DOUBT_UP, first->place,
                         "this column is positive downward, so this floor load acts upward, and none acts "
                         "down; drop the minus sign, or if it is uplift, say so in its case's name");
    else if (first)
        fs_warn_of_doubt(log, model->silenced, FS_DOUBT_UP, first->place,
                         "this floor load acts upward, as %c points up in this model, and none acts down; "
                         "make p%c negative, or if it is uplift, say so in its case's name",
                         up, up);
    return first != NULL;
}
