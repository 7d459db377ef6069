#include "report/mesh_summary.h"

#include "base/text.h"
#include "report/quantity.h"
#include "report/stresses.h"

#include <math.h>

/* A right triangle of 11 to 1, or a rectangle of 23 to 1. */
static const double SLENDER = 0.01;
enum { LISTED = 20 };

typedef struct {
    int count; /* of the slender elements */
    int kept;
    struct {
        int element;
        double ratio;
    } worst[LISTED + 1]; /* the most slender first */
} slender_list;

static void keep_if_among_worst(slender_list *list, int element, double ratio)
{
    int place = list->kept;
    for (; place > 0 && ratio < list->worst[place - 1].ratio; place--)
        list->worst[place] = list->worst[place - 1];
    list->worst[place].element = element;
    list->worst[place].ratio = ratio;
    if (list->kept < LISTED)
        list->kept++;
}

static slender_list find_slender(const fs_model *model)
{
    slender_list list = {0};
    for (int e = 0; e < model->element_count; e++) {
        fs_solid solid;
        fs_element_solid(model, &model->elements[e], &solid);
        double ratio = fs_solid_shape_ratio(&solid);
        list.count += ratio < SLENDER;
        keep_if_among_worst(&list, e, ratio);
    }
    return list;
}

static void put_headings(fs_page *page, int row, const char *const *headings, int count)
{
    for (int i = 0; i < count; i++)
        fs_page_put(page, row, i, FS_STYLE_HEADING, fs_text(headings[i]));
}

static void summarise_shapes(const fs_model *model, fs_page *page, int *row)
{
    slender_list list = find_slender(model);
    fs_page_put(page, (*row)++, 0, FS_STYLE_SECTION, fs_text("Shape of the elements"));
    fs_page_print(
        page, (*row)++, 0, FS_STYLE_REMARK,
        "The ratio area / perimeter² is 0.048 for an equilateral triangle and 0.0625 for a square.");
    int shown = list.count < LISTED ? list.count : LISTED;
    if (list.count == 0)
        fs_page_print(page, (*row)++, 0, FS_STYLE_PLAIN, "No element is below %g. The least:", SLENDER);
    else
        fs_page_print(page, (*row)++, 0, FS_STYLE_ALERT,
                      "Slender elements (below %g): %d. Mesh again there.%s", SLENDER, list.count,
                      shown < list.count ? " The most slender:" : "");
    put_headings(page, (*row)++, (const char *const[]){"element", "ratio"}, 2);
    for (int i = 0; i == 0 || i < shown; i++, ++*row) {
        fs_page_put(page, *row, 0, FS_STYLE_WORD, fs_id_value(model->elements[list.worst[i].element].id));
        fs_page_put(page, *row, 1, FS_STYLE_ENTRY, fs_number(list.worst[i].ratio));
    }
    ++*row;
}

static const fs_nodal_stress *widest_spread(const fs_stresses *stresses)
{
    const fs_nodal_stress *widest = stresses->nodal;
    for (int i = 1; i < stresses->nodal_count; i++)
        if (stresses->nodal[i].spread > widest->spread)
            widest = &stresses->nodal[i];
    return widest;
}

static fs_status put_error(const fs_stresses *stresses, const fs_solution *solution, int load_case,
                           fs_page *page, int row)
{
    const fs_model *model = solution->model;
    fs_mesh_error error = fs_estimate_error(stresses, solution, load_case);
    const fs_nodal_stress *widest = widest_spread(stresses);
    if (!isfinite(error.share) || !isfinite(widest->spread))
        return FS_OVERFLOW;
    fs_page_put(page, row, 0, FS_STYLE_WORD, fs_id_value(model->cases[load_case].id));
    fs_page_put(page, row, 1, FS_STYLE_ENTRY, fs_number(100 * error.share));
    if (error.element >= 0)
        fs_page_put(page, row, 2, FS_STYLE_WORD, fs_id_value(model->elements[error.element].id));
    fs_page_put(page, row, 3, FS_STYLE_ENTRY, fs_number(fs_shown(model, FS_STRESS, widest->spread)));
    if (widest->spread > 0)
        fs_page_put(page, row, 4, FS_STYLE_WORD, fs_id_value(model->nodes[widest->node].id));
    return FS_OK;
}

static fs_status summarise_errors(const fs_solution *solution, fs_page *page, int *row)
{
    const fs_model *model = solution->model;
    const char *unit = fs_unit_name(model, FS_STRESS);
    char spread[64] = "spread";
    if (unit[0])
        fs_append(spread, sizeof spread, " [%s]", unit);
    fs_page_put(page, (*row)++, 0, FS_STYLE_SECTION, fs_text("Estimated error of the stresses"));
    fs_page_print(page, (*row)++, 0, FS_STYLE_REMARK,
                  "How far the elements disagree at their nodes. Refine the mesh at the places named.");
    put_headings(page, (*row)++, (const char *const[]){"case", "error [%]", "in element", spread, "at node"},
                 5);
    fs_stresses stresses = {0};
    fs_status status = FS_OK;
    for (int c = 0; status == FS_OK && c < model->case_count; c++) {
        if (!solution->responses[c].is_stable)
            continue;
        status = fs_stresses_fill(&stresses, solution, c);
        if (status == FS_OK)
            status = put_error(&stresses, solution, c, page, (*row)++);
    }
    fs_stresses_clear(&stresses);
    ++*row;
    return status;
}

fs_status fs_summarise_mesh(const fs_solution *solution, fs_page *page, int *row)
{
    if (solution->model->element_count == 0)
        return FS_OK;
    summarise_shapes(solution->model, page, row);
    return summarise_errors(solution, page, row);
}
