#include "review/review.h"

#include "base/text.h"
#include "model/doubt.h"
#include "review/angles.h"
#include "review/depth.h"
#include "review/leaning.h"
#include "review/links.h"
#include "review/materials.h"
#include "review/upright.h"

#include <stdlib.h>

enum { NAMED_CASES = 8 };

static void warn_of_unused_cases(const fs_model *model, const bool *used, fs_log *log)
{
    char text[512] = "";
    fs_name_list names = {.text = text, .size = sizeof text, .most = NAMED_CASES};
    fs_place first = FS_NOWHERE;
    for (int c = 0; c < model->case_count; c++) {
        if (model->cases[c].is_combination || used[c])
            continue;
        if (names.count == 0)
            first = model->cases[c].place;
        fs_name_list_add(&names, model->cases[c].id);
    }
    bool one = names.count == 1;
    if (names.count > 0)
        fs_warn_of_doubt(
            log, model->silenced, FS_DOUBT_UNUSED_CASE, first,
            "%s %s %s in no combination, so Envelope and the governing values leave %s out; check "
            "the name here, or add %s to Combinations",
            one ? "case" : "cases", fs_name_list_finish(&names), one ? "is" : "are", one ? "it" : "them",
            one ? "it" : "them");
}

static fs_status review_cases(const fs_input *input, fs_log *log)
{
    const fs_model *model = fs_input_model(input);
    if (model->case_count == 0 || !model->cases[model->case_count - 1].is_combination)
        return FS_OK;
    bool *used = calloc((size_t)model->case_count, sizeof *used);
    if (!used)
        return FS_NO_MEMORY;
    for (const fs_case *c = model->cases; c < model->cases + model->case_count; c++)
        for (int t = 0; c->is_combination && t < c->term_count; t++)
            used[c->terms[t].load_case] = true;
    warn_of_unused_cases(model, used, log);
    free(used);
    return FS_OK;
}

fs_status fs_review_model(const fs_input *input, fs_log *log)
{
    static fs_status (*const looks[])(const fs_input *, fs_log *) = {
        fs_review_depths, fs_review_up, fs_review_leaning, fs_review_angles, fs_review_links, review_cases};
    fs_review_materials(input, log);
    fs_status status = FS_OK;
    for (int i = 0; i < FS_COUNT(looks) && status == FS_OK; i++)
        status = looks[i](input, log);
    return status;
}
