/* The cell `panel`: its list of nodes, and the polygon that they make. */
#include "base/text.h"
#include "input/tables/floors.h"

#include <stdlib.h>
#include <string.h>

static const double MOST_ROUNDING = 0.02; /* of a coordinate, in metres */

typedef struct {
    fs_input *input;
    fs_record *record;
    int *nodes;
    int count, capacity;
} corner_list;

static bool is_node(const corner_list *list, const char *id)
{
    return fs_ids_find(&list->input->nodes, id) >= 0;
}

static void append(corner_list *list, const char *id)
{
    fs_input *input = list->input;
    if (list->record->faulty)
        return;
    if (!is_node(list, id) && input->groups.count > 0 && fs_ids_find(&input->groups, id) >= 0) {
        fs_record_error(list->record, FS_COL_PANEL,
                        "'%s' is a group, whose nodes have no order; list the panel's corner nodes, in order "
                        "around it",
                        id);
        return;
    }
    int node = fs_ids_resolve(&input->nodes, id, list->record, FS_COL_PANEL);
    double line[3];
    if (node < 0 || (list->count > 0 && !fs_line_between(input, list->nodes[list->count - 1], node, line)))
        return;
    if (FS_RESERVE(list->nodes, list->capacity, list->count + 1))
        list->nodes[list->count++] = node;
    else
        input->arena.failed = true;
}

/* Of the hyphen or the dash that the text begins with; otherwise 0. */
static size_t dash_length(const char *text)
{
    return *text == '-' ? 1 : strncmp(text, "–", 3) == 0 || strncmp(text, "—", 3) == 0 ? 3 : 0;
}

/* An id may hold dashes or spaces itself, so the longest that is defined counts. Returns what follows it. */
static const char *take_id(corner_list *list, const char *text)
{
    fs_id_text id = {""};
    const char *rest = NULL;
    for (const char *end = text + 1; !rest || (size_t)(end - text) < sizeof id.text; end++) {
        if (!strchr(" ,;", *end) && !dash_length(end))
            continue;
        fs_id_text typed = {""}, read;
        fs_append(typed.text, sizeof typed.text, "%.*s", (int)(end - text), text);
        if (fs_read_id(fs_text(typed.text), &read) && (!rest || is_node(list, read.text))) {
            id = read;
            rest = end;
        }
        if (strchr(",;", *end))
            break;
    }
    append(list, id.text);
    return rest ? rest : text + strlen(text);
}

static void read_list(corner_list *list, const char *typed)
{
    size_t size = strlen(typed) + 1;
    char *text = malloc(size);
    if (!text) {
        list->input->arena.failed = true;
        return;
    }
    fs_tidy(typed, text, size);
    if (!is_node(list, text) && list->input->groups.count > 0 && fs_ids_find(&list->input->groups, text) >= 0)
        append(list, text);
    for (const char *rest = text; *rest && !list->record->faulty;)
        if (strchr(" ,;", *rest) || dash_length(rest))
            rest += dash_length(rest) ? dash_length(rest) : 1;
        else
            rest = take_id(list, rest);
    free(text);
}

static void refuse_outline(const corner_list *list, const fs_polygon *outline, fs_polygon_fault fault)
{
    const fs_model *model = &list->input->model;
    const char *ids[2][2], *unit = model->length_unit ? model->length_unit : "";
    for (int i = 0; i < 2; i++)
        for (int end = 0; end < 2; end++)
            ids[i][end] = model->nodes[list->nodes[(fault.at[i] + end) % list->count]].id;
    if (fault.kind == FS_NO_AREA)
        fs_record_error(list->record, FS_COL_PANEL,
                        "this panel has no area, as its corners lie on one line; check their ids and "
                        "coordinates");
    else if (fault.kind == FS_CROSSED)
        fs_record_error(list->record, FS_COL_PANEL,
                        "this panel crosses itself, as its edges from '%s' to '%s' and from '%s' to '%s' "
                        "meet; list each corner once, in order around the panel",
                        ids[0][0], ids[0][1], ids[1][0], ids[1][1]);
    else
        fs_record_error(list->record, FS_COL_PANEL,
                        "this panel is not flat but warped: its corners lie up to %.3g%s%s off their mean "
                        "plane, where %.3g would pass as rounding; check their coordinates and their order, "
                        "or divide it into flat panels, such as triangles",
                        fault.warp, *unit ? " " : "", unit, outline->tolerance);
}

static bool make_outline(const corner_list *list, fs_panel *panel, fs_polygon *outline)
{
    fs_input *input = list->input;
    int *kept;
    const double **x;
    fs_uv *corners;
    if (!FS_NEW(&input->arena, kept, list->count) || !FS_NEW(&input->arena, x, list->count) ||
        !FS_NEW(&input->arena, corners, list->count))
        return false;
    for (int c = 0; c < list->count; c++) {
        kept[c] = list->nodes[c];
        x[c] = input->model.nodes[kept[c]].x;
        input->orients[kept[c]] = true; /* it is in use, though perhaps by no member */
    }
    panel->corners = kept;
    panel->corner_count = list->count;
    double most_tolerance = input->model.length_unit ? MOST_ROUNDING / input->units.length : INFINITY;
    fs_polygon_fault fault = fs_polygon_make(outline, x, list->count, most_tolerance, corners);
    if (fault.kind != FS_SOUND_POLYGON)
        refuse_outline(list, outline, fault);
    return fault.kind == FS_SOUND_POLYGON;
}

bool fs_read_corners(fs_input *input, fs_record *record, fs_panel *panel, fs_polygon *outline)
{
    corner_list list = {.input = input, .record = record};
    fs_id_text buffer;
    read_list(&list, fs_list_in(record, FS_COL_PANEL, &buffer));
    double line[3];
    if (list.count > 1 && !fs_line_between(input, list.nodes[0], list.nodes[list.count - 1], line))
        list.count--;
    if (list.count < 3 && !record->faulty)
        fs_record_error(record, FS_COL_PANEL,
                        "a panel needs at least three corners, and this has %d; list its corner nodes in "
                        "order, with spaces between",
                        list.count);
    bool is_sound = list.count >= 3 && !record->faulty && make_outline(&list, panel, outline);
    free(list.nodes);
    return is_sound;
}
