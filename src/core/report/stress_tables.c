/* The tables Stresses and Nodal stresses. */
#include "report/stresses.h"
#include "report/writers.h"

static void add_stress_columns(fs_rows *rows)
{
    for (int i = 0; i < FS_SHOWN_STRESSES; i++)
        fs_rows_column(rows, fs_stress_name(i), FS_STRESS);
}

static void put_stress(fs_rows *rows, const double stress[FS_COMPONENTS], double noise)
{
    double shown[FS_SHOWN_STRESSES];
    fs_shown_stresses(stress, noise, shown);
    for (int i = 0; i < FS_SHOWN_STRESSES; i++)
        fs_rows_put_number(rows, shown[i], 0);
}

static void write_elements(fs_rows *rows, const fs_stresses *stresses, const char *case_id)
{
    for (int e = 0; e < rows->model->element_count; e++) {
        if (!fs_rows_want_item(rows, e))
            continue;
        const fs_element_stress *centroid = &stresses->elements[e];
        fs_rows_put_id(rows, case_id);
        fs_rows_put_id(rows, rows->model->elements[e].id);
        put_stress(rows, centroid->stress, centroid->noise);
        for (int i = 0; i < FS_COMPONENTS; i++)
            fs_rows_put_number(rows, centroid->strain[i], 0);
        fs_rows_end_row(rows);
    }
}

static void write_nodes(fs_rows *rows, const fs_stresses *stresses, const char *case_id)
{
    for (int i = 0; i < stresses->nodal_count; i++) {
        const fs_nodal_stress *nodal = &stresses->nodal[i];
        if (!fs_rows_want_item(rows, nodal->node))
            continue;
        const fs_element *first = &rows->model->elements[nodal->element];
        fs_rows_put_id(rows, case_id);
        fs_rows_put_id(rows, rows->model->nodes[nodal->node].id);
        put_stress(rows, nodal->stress, nodal->noise);
        fs_rows_put_number(rows, nodal->spread, 0);
        fs_rows_put(rows, first->material ? fs_id_value(first->material) : fs_empty());
        fs_rows_put_id(rows, first->id);
        fs_rows_end_row(rows);
    }
}

static fs_status write_cases(fs_rows *rows, void (*write)(fs_rows *, const fs_stresses *, const char *))
{
    const fs_model *model = rows->model;
    fs_stresses stresses = {0};
    for (int c = 0; model->element_count > 0 && c < model->case_count; c++) {
        if (!fs_rows_want_case(rows, c))
            continue;
        rows->status = fs_stresses_fill(&stresses, rows->solution, c);
        if (rows->status == FS_OK)
            write(rows, &stresses, model->cases[c].id);
    }
    fs_stresses_clear(&stresses);
    return rows->status;
}

fs_status fs_write_stresses(fs_rows *rows)
{
    static const char *const strains[FS_COMPONENTS] = {"εx", "εy", "εz", "γxy", "γyz", "γzx"};
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "element", FS_LABEL);
    add_stress_columns(rows);
    for (int i = 0; i < FS_COMPONENTS; i++)
        fs_rows_column(rows, strains[i], FS_STRAIN);
    fs_rows_end_header(rows);
    return write_cases(rows, write_elements);
}

fs_status fs_write_nodal_stresses(fs_rows *rows)
{
    fs_rows_column(rows, "case", FS_LABEL);
    fs_rows_column(rows, "node", FS_LABEL);
    add_stress_columns(rows);
    fs_rows_column(rows, "spread", FS_STRESS);
    fs_rows_column(rows, "material", FS_LABEL);
    fs_rows_column(rows, "element", FS_LABEL);
    fs_rows_end_header(rows);
    return write_cases(rows, write_nodes);
}
