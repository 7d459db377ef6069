/* A part's primary vector: the sum over its loads, or over the cases of a combination. */
#include "steps/work/tools.h"

fs_expr fs_term_factor(fs_working *w, const fs_term *term)
{
    return fs_verified(w, fs_typed_or(w, term->place, "factor", FS_ZERO), term->factor, term->factor);
}

/* `sum` is R̄* for a member and R̄ for an element. An unloaded part has these cells too, unseen, since a
 * person may have put something there. */
static void add_primary(fs_working *w, fs_worked_part *p, int load_case, fs_array sum, const char *title)
{
    fs_loaded_part *in = &p->in[load_case];
    const fs_line *rows = fs_part_lines(w, p, FS_FORCES);
    const fs_block *shown[3];
    int count = 0;
    if (in->load_vectors)
        shown[count++] = in->load_vectors;
    if (p->part.kind == FS_FOR_MEMBER) {
        shown[count++] = in->local_primary =
            fs_add_step(w, fs_about(FS_STEP_LOCAL_PRIMARY, p->part.number, load_case), sum, rows,
                        fs_one_line(w, "R̄*", false));
        sum = fs_array_product(&w->graph, fs_transposed(&w->graph, p->T->cells), in->local_primary->cells);
    }
    shown[count++] = in->primary = fs_add_step(w, fs_about(FS_STEP_GLOBAL_PRIMARY, p->part.number, load_case),
                                               sum, rows, fs_one_line(w, "R̄", true));
    if (!title)
        return;
    fs_say(&w->layout, FS_STYLE_PLAIN, "%s", title);
    fs_show_beside(&w->layout, p->part.id, shown, count);
}

void fs_sum_primary(fs_working *w, fs_worked_part *p, int load_case)
{
    const fs_block *vectors = p->in[load_case].load_vectors;
    bool is_member = p->part.kind == FS_FOR_MEMBER;
    fs_array sum = fs_new_array(&w->graph, p->part.size, 1);
    for (int i = 0; vectors && i < p->part.size; i++)
        for (int j = 0; j < vectors->cells.columns; j++)
            sum.at[i] = (is_member ? fs_plus : fs_minus)(&w->graph, sum.at[i], FS_AT(vectors->cells, i, j));
    const char *title = is_member ? "Each load's primary vector in local axes, their sum R̄*, and R̄ = Tᵀ R̄*"
                                  : "Each load's equivalent nodal forces, and R̄, the opposite of their sum";
    add_primary(w, p, load_case, sum, vectors ? title : NULL);
}

void fs_combine_primary(fs_working *w, fs_worked_part *p, int combination)
{
    fs_expr_graph *g = &w->graph;
    const fs_case *whole = &w->model->cases[combination];
    fs_loaded_part *in = &p->in[combination];
    fs_array sum = fs_new_array(g, p->part.size, 1);
    bool loaded = false;
    for (const fs_term *term = whole->terms; term < whole->terms + whole->term_count; term++) {
        const fs_loaded_part *plain = &p->in[term->load_case];
        fs_expr factor = fs_term_factor(w, term);
        fs_array_add(g, sum, factor, (plain->local_primary ? plain->local_primary : plain->primary)->cells);
        fs_array_add(g, in->resultant, factor, plain->resultant);
        in->thermal_strain = fs_plus(g, in->thermal_strain, fs_times(g, factor, plain->thermal_strain));
        in->elongation = fs_plus(g, in->elongation, fs_times(g, factor, plain->elongation));
        loaded |= plain->load_vectors != NULL;
    }
    const char *title =
        fs_expr_text(g, "The primary vectors of %s %s, factored and added", p->part.word, p->part.id);
    add_primary(w, p, combination, sum, loaded ? title : NULL);
}
