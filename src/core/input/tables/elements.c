#include "element/solid/hooke.h"
#include "input/tables/reader.h"

#include <string.h>

/* The nodes that a row lists. `count` runs on past the room in `index`. */
typedef struct {
    int index[FS_MAX_SOLID_NODES];
    int count;
} node_list;

static void add_node(fs_input *input, fs_record *record, fs_column_id column, const char *id,
                     node_list *nodes)
{
    int node = fs_ids_resolve(&input->nodes, id, record, column);
    if (nodes->count < FS_MAX_SOLID_NODES) {
        for (int i = 0; i < nodes->count; i++)
            if (node >= 0 && nodes->index[i] == node)
                fs_record_error(record, column, "node '%s' is listed twice; name each node once", id);
        nodes->index[nodes->count] = node;
    }
    nodes->count++;
}

static node_list nodes_in(fs_input *input, fs_record *record, fs_column_id column)
{
    node_list nodes = {.count = 0};
    fs_id_text buffer, id;
    for (const char *list = fs_list_in(record, column, &buffer); fs_next_id(&list, &id);)
        add_node(input, record, column, id.text, &nodes);
    return nodes;
}

/* Rows of different types share n1 to n20, so the spare ones may be filled with 0. */
static node_list nodes_in_columns(fs_input *input, fs_record *record, int expected)
{
    node_list nodes = {.count = 0};
    for (int n = 0; n < FS_MAX_SOLID_NODES; n++) {
        fs_id_text id;
        fs_id_in(record, FS_COL_N1 + n, &id);
        if (fs_given(record, FS_COL_N1 + n) && (n < expected || strcmp(id.text, "0") != 0))
            add_node(input, record, FS_COL_N1 + n, id.text, &nodes);
    }
    return nodes;
}

static void read_element_nodes(fs_input *input, fs_record *record, fs_element *element)
{
    int expected = fs_solid_node_count(element->type), *kept;
    fs_column_id numbered = fs_first_given(record, FS_COL_N1, FS_COL_N20);
    if (numbered != FS_NO_COLUMN && fs_given(record, FS_COL_ELEMENT_NODES)) {
        fs_record_error(record, numbered,
                        "the nodes are given twice; use either the list in nodes or n1, n2 and so on");
        return;
    }
    node_list nodes = numbered == FS_NO_COLUMN ? nodes_in(input, record, FS_COL_ELEMENT_NODES)
                                               : nodes_in_columns(input, record, expected);
    if (nodes.count != expected)
        fs_record_error(record, numbered == FS_NO_COLUMN ? FS_COL_ELEMENT_NODES : numbered,
                        "a %s has %d nodes, not %d; list their ids with spaces between",
                        fs_solid_type_name(element->type), expected, nodes.count);
    else if (FS_NEW(&input->arena, kept, expected))
        element->nodes = memcpy(kept, nodes.index, (size_t)expected * sizeof *kept);
}

static void read_element_material(const fs_model *model, fs_record *record, fs_element *element)
{
    element->E = fs_number_in(record, FS_COL_E);
    element->nu = fs_number_in(record, FS_COL_NU);
    element->alpha = fs_number_in(record, FS_COL_ALPHA);
    element->density = fs_number_in(record, FS_COL_DENSITY);
    bool by_G = fs_overrides(record, FS_COL_G, FS_COL_NU);
    if (record->entries[FS_COL_G].is_listed) {
        fs_record_error(record, FS_COL_G,
                        "timber is not isotropic, as elements are; to take it as if it were, give nu");
        return;
    }
    if (by_G)
        element->nu = element->E / (2 * fs_number_in(record, FS_COL_G)) - 1;
    if (element->E == 0)
        fs_refuse_missing(record, FS_COL_E, "");
    if (!by_G && !fs_given(record, FS_COL_NU))
        fs_refuse_missing(record, FS_COL_NU, "");
    const char *fault = element->E > 0 ? fs_hooke_fault(model->state, element->E, element->nu) : NULL;
    if (fault)
        fs_record_error(record, by_G ? FS_COL_G : FS_COL_NU, "%s", fault);
}

static bool suits_space(fs_record *record, fs_solid_type type, fs_space space)
{
    if ((fs_solid_dimension(type) == 3) == (space == FS_SPACE))
        return true;
    fs_record_error(record, FS_COL_ELEMENT_TYPE, "a %s is a %s", fs_solid_type_name(type),
                    space == FS_SPACE
                        ? "plane element, but Nodes has x, y and z; give the nodes two coordinates"
                        : "solid, but the model is plane; give the nodes x, y and z");
    return false;
}

static void check_shape(const fs_model *model, fs_record *record, const fs_element *element)
{
    fs_solid solid;
    fs_element_solid(model, element, &solid);
    const char *fault = fs_solid_fault(&solid);
    fs_column_id numbered = fs_first_given(record, FS_COL_N1, FS_COL_N20);
    if (fault)
        fs_record_error(record, numbered == FS_NO_COLUMN ? FS_COL_ELEMENT_NODES : numbered, "element '%s' %s",
                        element->id, fault);
}

static void read_element(fs_input *input, fs_record *record)
{
    fs_model *model = &input->model;
    fs_lenders lenders = fs_borrow_properties(input, record);
    bool readable = !record->faulty;
    int index = fs_ids_define(&input->elements, record, FS_COL_ELEMENT_ID, &input->arena);
    if (index < 0)
        return;
    fs_defined_id *item = &input->elements.items[index];
    fs_element *element = &model->elements[model->element_count++];
    *element = (fs_element){.id = item->id,
                            .place = fs_record_place(record, FS_COL_ELEMENT_ID),
                            .type = (fs_solid_type)fs_choice_in(record, FS_COL_ELEMENT_TYPE),
                            .material = lenders.material,
                            .thickness = fs_number_or(record, FS_COL_THICKNESS, 1)};
    if (readable && suits_space(record, element->type, model->space)) {
        read_element_nodes(input, record, element);
        if (!record->faulty && element->nodes)
            check_shape(model, record, element);
        read_element_material(model, record, element);
    }
    item->faulty = record->faulty;
    item->has_alpha = fs_given(record, FS_COL_ALPHA);
    item->has_density = fs_given(record, FS_COL_DENSITY);
}

static void check_stress_state(fs_input *input)
{
    const fs_model *model = &input->model;
    fs_record *settings = &input->settings;
    const fs_input_table *table = &input->tables[FS_TABLE_ELEMENTS];
    const fs_input_column *thickness = fs_input_table_find(table, FS_COL_THICKNESS);
    if (!fs_given(settings, FS_COL_STRESS_STATE)) {
        if (model->space != FS_SPACE && model->element_count > 0 && !settings->faulty)
            fs_error(input->log, model->elements[0].place,
                     "plane elements need the setting 'type'; in Settings, set it to one of: %s",
                     fs_choices_in_words(FS_COL_STRESS_STATE).text);
    } else if (model->space == FS_SPACE || model->element_count == 0) {
        fs_record_warning(settings, FS_COL_STRESS_STATE,
                          "type has no effect without plane elements; clear it");
    } else if (model->state == FS_AXISYMMETRIC && model->member_count > 0) {
        fs_error(input->log, model->members[0].place,
                 "a member is not a ring, so an axisymmetric model cannot have one; use elements or springs");
    } else if (model->state == FS_AXISYMMETRIC && thickness && thickness->first) {
        fs_warning(
            input->log, fs_input_table_place(table, thickness->first),
            "thickness has no meaning in an axisymmetric model, whose elements are whole rings; clear it");
    }
}

void fs_read_elements(fs_input *input)
{
    const fs_input_table *table = &input->tables[FS_TABLE_ELEMENTS];
    if (!FS_NEW(&input->arena, input->model.elements, fs_count_rows(table)))
        return;
    fs_record record;
    for (fs_record_start(&record, table, input->log); fs_record_next(&record);)
        if (record.is_bare)
            fs_skip_bare_row(input, &record, &input->elements);
        else
            read_element(input, &record);
    check_stress_state(input);
}

int fs_face_in(fs_input *input, fs_record *record, fs_column_id column, int element)
{
    const fs_element *owner = &input->model.elements[element];
    bool was_faulty = record->faulty;
    record->faulty = false;
    node_list corners = nodes_in(input, record, column);
    bool readable = !record->faulty;
    record->faulty |= was_faulty;
    if (!readable)
        return -1;
    int face = -1, count = fs_solid_node_count(owner->type), found = 0, own[FS_MAX_SOLID_NODES];
    for (int i = 0; i < corners.count && i < count; i++)
        for (int n = 0; n < count; n++)
            if (owner->nodes[n] == corners.index[i])
                own[found++] = n;
    if (found == corners.count)
        face = fs_solid_find_face(owner->type, own, found);
    if (face < 0)
        fs_record_error(record, column, "'%s' is not %s of element '%s'; list the %d corner nodes of one",
                        fs_quote(record->entries[column].cell->value).text,
                        fs_solid_dimension(owner->type) == 2 ? "an edge" : "a face", owner->id,
                        fs_solid_face_corner_count(owner->type));
    return face;
}
