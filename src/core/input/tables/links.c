/* Links: nodes that follow a master. */
#include "base/text.h"
#include "input/parse/space.h"
#include "input/tables/reader.h"

#include <math.h>
#include <stdlib.h>

/* The links in the order of their rows. */
typedef struct {
    fs_link *links;
    int count, capacity;
    int (*mover)[FS_DIRECTIONS]; /* for each node: the link that moves it in that direction, + 1 */
} link_list;

static unsigned diaphragm_directions(const fs_model *model)
{
    if (model->space != FS_SPACE)
        return FS_BIT(FS_U);
    return FS_BIT(FS_U) |
           (model->y_is_up ? FS_BIT(FS_W) | FS_BIT(FS_PHI_Y) : FS_BIT(FS_V) | FS_BIT(FS_PHI_Z));
}

/* A sheet such as Rigid links or Diaphragms needs no column for the type. */
static const char *type_named_by(const fs_sheet *sheet)
{
    fs_key key = fs_key_of(sheet->name);
    if (fs_table_by_rule(sheet->name) != FS_TABLE_LINKS)
        return NULL;
    return fs_key_mentions(&key, "diaphragm|floor") ? "diaphragm"
           : fs_key_mentions(&key, "rigid")         ? "rigid"
                                                    : NULL;
}

static void read_type(const fs_model *model, fs_record *record, fs_link *link)
{
    fs_id_text typed;
    const char *type = fs_given(record, FS_COL_LINK_TYPE) ? fs_id_in(record, FS_COL_LINK_TYPE, &typed)
                                                          : type_named_by(record->table->sheet);
    if (!type) {
        fs_record_error(record, FS_COL_LINK_TYPE,
                        "this link has no type; in the column type give rigid, diaphragm, or the directions "
                        "that are equal");
        return;
    }
    const fs_choice *word = fs_schema_find_choice(FS_COL_LINK_TYPE, type);
    link->type = word ? (fs_link_type)word->value : FS_EQUAL_MOVEMENT;
    if (!word)
        link->directions = fs_directions_in(record, FS_COL_LINK_TYPE);
    else
        link->directions =
            link->type == FS_DIAPHRAGM ? diaphragm_directions(model) : fs_space_directions(model->space);
    if (!record->faulty && !link->directions)
        fs_record_error(record, FS_COL_LINK_TYPE,
                        "this link ties nothing; type rigid, diaphragm or directions, or clear the row");
}

/* The first of those global directions that the node's support holds, if only in part; or -1. */
static int held_among(const fs_node *node, unsigned directions)
{
    fs_axes axes = node->support_axes ? *node->support_axes : fs_global_axes();
    for (int d = 0; d < FS_DIRECTIONS; d++)
        for (int axis = 0; axis < 3 && FS_HAS(directions, d); axis++)
            if (FS_HAS(node->held, d - d % 3 + axis) && fabs(axes.R[axis][d % 3]) > 1e-12)
                return d;
    return -1;
}

static const char *name_of(const fs_record *record, int direction)
{
    return fs_schema_name_in(FS_COL_U + direction, record->table->space, record->table->swaps_y_and_z);
}

/* Takes out of the link what an earlier row has said already. False after an error. */
static bool is_only_mover(const fs_model *model, const link_list *list, fs_record *record, fs_link *link)
{
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        if (!FS_HAS(link->directions, d) || !list->mover[link->node][d])
            continue;
        const fs_link *other = &list->links[list->mover[link->node][d] - 1];
        if (other->master != link->master || other->type != link->type) {
            fs_record_error(record, FS_COL_LINKED_NODE,
                            "node '%s' already follows node '%s' in %s, by %s!%s; keep one link for each "
                            "direction, or make this node the master of the other",
                            model->nodes[link->node].id, model->nodes[other->master].id, name_of(record, d),
                            other->place.sheet, fs_address_of(other->place.row, other->place.column).text);
            return false;
        }
        link->directions &= ~FS_BIT(d);
    }
    return true;
}

static void add_link(fs_input *input, link_list *list, fs_record *record, fs_link link)
{
    const fs_node *node = &input->model.nodes[link.node];
    int held = held_among(node, link.directions);
    if (held >= 0) {
        fs_record_error(record, FS_COL_LINKED_NODE,
                        "node '%s' cannot follow its master in %s, as its support holds it; make it the "
                        "master, leave it out of the link, or use a spring for the support",
                        node->id, name_of(record, held));
        return;
    }
    if (!is_only_mover(&input->model, list, record, &link) || !link.directions)
        return;
    if (!FS_RESERVE(list->links, list->capacity, list->count + 1)) {
        input->arena.failed = record->faulty = true;
        return;
    }
    list->links[list->count++] = link;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        if (FS_HAS(link.directions, d))
            list->mover[link.node][d] = list->count;
}

static void read_row(fs_input *input, link_list *list, fs_record *record)
{
    if (record->faulty)
        return;
    fs_link link = {.place = fs_record_place(record, FS_COL_LINKED_NODE)};
    read_type(&input->model, record, &link);
    link.master = fs_ids_refer(&input->nodes, record, FS_COL_MASTER);
    fs_target single;
    fs_targets nodes = fs_targets_in(input, record, FS_COL_LINKED_NODE, FS_A_NODE, &single);
    for (int i = 0; i < nodes.count && !record->faulty; i++) {
        link.node = nodes.targets[i].index;
        if (link.node != link.master)
            add_link(input, list, record, link);
        else if (nodes.count == 1)
            fs_record_error(record, FS_COL_MASTER, "node '%s' cannot be its own master; name another",
                            input->model.nodes[link.node].id);
    }
}

/* A depth-first walk from each node to its masters, with its own stack, as a chain may be very long. */
typedef struct {
    enum { UNSEEN, ON_THE_WAY, DONE } state;
    int next_direction;
    int came_from; /* a node, or -1 */
} node_walk;

static void refuse_circle(fs_input *input, const fs_link *link)
{
    const fs_node *nodes = input->model.nodes;
    fs_error(input->log, link->place,
             "the links go round in a circle: node '%s' follows node '%s', which in turn follows it; let all "
             "of them follow one master",
             nodes[link->node].id, nodes[link->master].id);
}

static int lowest_direction(unsigned directions)
{
    int d = 0;
    while (!FS_HAS(directions, d))
        d++;
    return d;
}

/* Appends the links of `node` to the model's, each after those that move its master. */
static void append_in_order(fs_input *input, const link_list *list, node_walk *walks, int node)
{
    fs_model *model = &input->model;
    walks[node] = (node_walk){ON_THE_WAY, 0, -1};
    while (node >= 0) {
        node_walk *walk = &walks[node];
        if (walk->next_direction == FS_DIRECTIONS) {
            walk->state = DONE;
            node = walk->came_from;
            continue;
        }
        int d = walk->next_direction, mover = list->mover[node][d];
        const fs_link *link = mover ? &list->links[mover - 1] : NULL;
        if (!link || lowest_direction(link->directions) != d) {
            walk->next_direction++;
        } else if (walks[link->master].state == UNSEEN) {
            walks[link->master] = (node_walk){ON_THE_WAY, 0, node};
            node = link->master;
        } else {
            if (walks[link->master].state == ON_THE_WAY)
                refuse_circle(input, link);
            model->links[model->link_count++] = *link;
            walk->next_direction++;
        }
    }
}

void fs_read_links(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_LINKS];
    fs_model *model = &input->model;
    link_list list = {0};
    node_walk *walks;
    if (table->row_count == 0 || !FS_NEW(&input->arena, list.mover, model->node_count) ||
        !FS_NEW(&input->arena, walks, model->node_count))
        return;
    fs_record record;
    for (fs_record_start(&record, table, input->log); !input->arena.failed && fs_record_next(&record);)
        read_row(input, &list, &record);
    if (FS_NEW(&input->arena, model->links, list.count))
        for (int i = 0; i < list.count; i++)
            if (walks[list.links[i].node].state == UNSEEN)
                append_in_order(input, &list, walks, list.links[i].node);
    free(list.links);
}
