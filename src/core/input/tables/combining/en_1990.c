/* The combinations of EN 1990, for persistent design situations (expression 6.10) and characteristic (6.14b):
 *
 *     ULS = γG Σ G  +  γQ Q1  +  Σ γQ ψ0,i Qi        with γG = gamma G or gamma G inf
 *     SLS =    Σ G  +     Q1  +  Σ    ψ0,i Qi
 *
 * Each variable case leads in turn, or none acts. The variable cases fall into groups: those that share a
 * name under `exclusive`, and each of the others alone. From every group but the leader's, one case
 * accompanies or none does. So the combinations can be counted as products, and listed as an odometer lists
 * numbers.
 *
 * A case that holds only a sway, and has no action, is an imperfection. ULS takes each of those in turn,
 * times 1, as the loads that sway are factored already. */
#include "base/text.h"
#include "input/tables/combining/combining.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_GENERATED = 10000, NOBODY = -1 };

typedef struct {
    const char *name;
    double gamma_G, gamma_Q;
    int imperfection; /* a case, or NOBODY */
} family;

typedef struct {
    fs_combining *c;
    const fs_case_row *rows;
    int row_count, permanent_count, variable_count;
    /* For each row of a variable case. */
    int *group;         /* the first row of its group */
    int *next;          /* the next one, or NOBODY */
    int *chosen;        /* in a group's first row: the row that accompanies, or NOBODY */
    int *imperfections; /* cases */
    int imperfection_count;
    fs_ids names;
    int counts[2]; /* in ULS and in SLS */
} generator;

static const char *id_of(const generator *g, int row)
{
    return g->c->input->cases.items[g->rows[row].load_case].id;
}

static bool is_variable(const generator *g, int row)
{
    return g->rows[row].action == FS_VARIABLE;
}

static void form_groups(generator *g)
{
    for (int i = 0; i < g->row_count; i++) {
        g->permanent_count += g->rows[i].action == FS_PERMANENT;
        g->variable_count += is_variable(g, i);
        g->group[i] = i;
        g->next[i] = g->chosen[i] = NOBODY;
        const char *name = is_variable(g, i) ? g->rows[i].exclusive : NULL;
        for (int k = i - 1; name && k >= 0 && g->group[i] == i; k--)
            if (is_variable(g, k) && g->rows[k].exclusive && fs_same_name(g->rows[k].exclusive, name)) {
                g->group[i] = g->group[k];
                g->next[k] = i;
            }
    }
}

static void check_rows(const generator *g)
{
    fs_log *log = g->c->input->log;
    int groups = 0;
    for (int i = 0; i < g->row_count; i++)
        groups += is_variable(g, i) && g->group[i] == i;
    for (int i = 0; i < g->row_count; i++) {
        const fs_case_row *row = &g->rows[i];
        if (row->action == FS_NO_ACTION && g->c->input->model.cases[row->load_case].load_count > 0)
            fs_error(
                log, row->action_place,
                "case '%s' has no action, which EN 1990 needs; type permanent or variable under 'action'",
                id_of(g, i));
        else if (row->action == FS_PERMANENT && row->exclusive)
            fs_error(log, row->exclusive_place,
                     "case '%s' is permanent, so it always acts and cannot be exclusive; clear this, or make "
                     "it variable",
                     id_of(g, i));
        else if (is_variable(g, i) && row->psi0 < 0 && groups > 1)
            fs_error(log, row->psi0_place,
                     "case '%s' has no psi0, which it needs to accompany another variable case; type it "
                     "under 'psi0', from 0 to 1",
                     id_of(g, i));
        else if (is_variable(g, i) && row->exclusive && g->group[i] == i && g->next[i] == NOBODY)
            fs_warning(log, row->exclusive_place,
                       "no other loaded case has the name '%s' here, so case '%s' excludes none; give cases "
                       "that never act together the same name",
                       row->exclusive, id_of(g, i));
    }
}

static void require_every_case(const generator *g)
{
    fs_input *input = g->c->input;
    bool *has_row;
    if (!FS_NEW(&input->arena, has_row, input->cases.count))
        return;
    for (int i = 0; i < g->row_count; i++)
        has_row[g->rows[i].load_case] = true;
    for (int i = 0; i < input->cases.count; i++)
        if (!has_row[i] && input->model.cases[i].load_count > 0)
            fs_error(input->log, input->model.cases[i].place,
                     "case '%s' has no action, which EN 1990 needs; give it a row in Cases, as permanent or "
                     "variable",
                     input->model.cases[i].id);
}

static void find_imperfections(generator *g)
{
    const fs_model *model = &g->c->input->model;
    for (int c = 0; c < model->case_count; c++) {
        const fs_case_row *row = g->rows;
        while (row < g->rows + g->row_count && (row->load_case != c || row->action == FS_NO_ACTION))
            row++;
        bool has_action = row < g->rows + g->row_count;
        if (!has_action && fs_holds_only_sway(&model->cases[c]))
            g->imperfections[g->imperfection_count++] = c;
        else if (has_action && fs_norm(model->cases[c].sway) > 0)
            fs_warning(
                g->c->input->log, row->action_place,
                "case '%s' has an action, so its sway comes and goes with it and takes its factors, on top "
                "of those of the loads that sway; to have it in all of ULS as typed, give the sway a case "
                "of its own, without an action",
                model->cases[c].id);
    }
}

/* The first of the group, from that row on, that gives a new combination beside the leader. With ψ0 = 0 it
 * is absent; and of two with ψ0 = 1 it does not matter which leads, so the first does. */
static int companion_from(const generator *g, int row, int leader)
{
    while (row != NOBODY &&
           (g->rows[row].psi0 == 0 || (g->rows[row].psi0 == 1 && g->rows[leader].psi0 == 1 && row < leader)))
        row = g->next[row];
    return row;
}

static bool heads_other_group(const generator *g, int row, int leader)
{
    return is_variable(g, row) && g->group[row] == row && g->group[leader] != row;
}

/* Of one family, but for that without variable cases. It stops counting far past the limit. */
static double count_with_leaders(const generator *g)
{
    double count = 0;
    for (int leader = 0; leader < g->row_count && count < 1e9; leader++) {
        double product = is_variable(g, leader);
        for (int first = 0; first < g->row_count && product > 0 && product < 1e9; first++) {
            int choices = 1;
            for (int row = first;
                 heads_other_group(g, first, leader) && (row = companion_from(g, row, leader)) != NOBODY;
                 row = g->next[row])
                choices++;
            product *= choices;
        }
        count += product;
    }
    return count;
}

/* False once every choice has been made, and then none is. */
static bool choose_next(generator *g, int leader)
{
    for (int first = 0; first < g->row_count; first++) {
        if (!heads_other_group(g, first, leader))
            continue;
        int *chosen = &g->chosen[first];
        *chosen = companion_from(g, *chosen == NOBODY ? first : g->next[*chosen], leader);
        if (*chosen != NOBODY)
            return true;
    }
    return false;
}

/* 1.5 × 0.6 is to be the 0.9 of the name, and not a last bit less. */
static void add_term(fs_draft *draft, const fs_case_row *row, double factor)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%.12g", factor);
    draft->terms[draft->term_count++] = (fs_term){row->load_case, strtod(digits, NULL), FS_NOWHERE};
}

static void add_combination(generator *g, const family *f, int leader, int *count_in_set)
{
    fs_draft draft = {.place = g->c->rule.place, .set = f->name};
    int most = g->permanent_count + 2;
    for (int i = 0; i < g->row_count; i++)
        most += g->chosen[i] != NOBODY;
    if (!FS_NEW(&g->c->input->arena, draft.terms, most))
        return;
    for (int i = 0; i < g->row_count && f->gamma_G > 0; i++)
        if (g->rows[i].action == FS_PERMANENT)
            add_term(&draft, &g->rows[i], f->gamma_G);
    if (leader != NOBODY)
        add_term(&draft, &g->rows[leader], f->gamma_Q);
    for (int i = 0; i < g->row_count; i++)
        if (g->chosen[g->group[i]] == i)
            add_term(&draft, &g->rows[i], f->gamma_Q * g->rows[i].psi0);
    if (draft.term_count > 0 && f->imperfection != NOBODY)
        draft.terms[draft.term_count++] = (fs_term){f->imperfection, 1, FS_NOWHERE};
    if (draft.term_count > 0 && fs_add_draft(g->c, draft))
        fs_name_generated(g->c, &g->names, ++*count_in_set);
}

static void add_family(generator *g, const family *f, int *count_in_set)
{
    add_combination(g, f, NOBODY, count_in_set);
    for (int leader = 0; leader < g->row_count; leader++)
        for (bool more = is_variable(g, leader); more && !g->c->input->arena.failed;
             more = choose_next(g, leader))
            add_combination(g, f, leader, count_in_set);
}

static void generate(generator *g)
{
    fs_input *input = g->c->input;
    const fs_combination_rule *rule = &g->c->rule;
    int leans = g->imperfection_count > 0 ? g->imperfection_count : 1;
    bool has_inferior = g->permanent_count > 0 && rule->gamma_G_inf != rule->gamma_G;
    double count = (1 + leans * (1.0 + has_inferior)) * count_with_leaders(g);
    if (g->permanent_count > 0)
        count += 1 + leans * (1.0 + (has_inferior && rule->gamma_G_inf > 0));
    if (count > MOST_GENERATED) {
        fs_error(input->log, rule->place,
                 "%d variable cases give %s%.0f combinations, and at most %d are generated; give cases that "
                 "never act "
                 "together, such as the directions of wind, one name under 'exclusive' in Cases, or join "
                 "cases that always do",
                 g->variable_count, count > 1e9 ? "more than " : "", count > 1e9 ? 1e9 : count,
                 MOST_GENERATED);
        return;
    }
    if (!fs_ids_start(&g->names, &input->tables[FS_TABLE_CASES], (int)count, "combination", &input->arena))
        return;
    for (int i = 0; i < leans; i++) {
        int lean = g->imperfection_count > 0 ? g->imperfections[i] : NOBODY;
        add_family(g, &(family){"ULS", rule->gamma_G, rule->gamma_Q, lean}, &g->counts[0]);
        if (has_inferior)
            add_family(g, &(family){"ULS", rule->gamma_G_inf, rule->gamma_Q, lean}, &g->counts[0]);
    }
    add_family(g, &(family){"SLS", 1, 1, NOBODY}, &g->counts[1]);
    fs_note(input->log, rule->place,
            "EN 1990 gives %d combinations in the set ULS (expression 6.10, with gamma G %g or %g and gamma "
            "Q %g) and "
            "%d in the set SLS (characteristic)",
            g->counts[0], rule->gamma_G, rule->gamma_G_inf, rule->gamma_Q, g->counts[1]);
}

/* Beside typed combinations, the setting may be a remark on where they come from. */
static void tell_of_missing_actions(const fs_combining *c)
{
    bool may_be_remark = c->count > 0;
    fs_log_add(c->input->log, may_be_remark ? FS_WARNING : FS_ERROR, c->rule.place,
               "no combinations %s generated, as no table Cases gives the actions; add one with the columns "
               "case, action "
               "(permanent or variable) and psi0, or clear this",
               may_be_remark ? "are" : "can be");
}

void fs_generate_combinations(fs_combining *c)
{
    fs_input *input = c->input;
    const fs_input_table *table = &input->tables[FS_TABLE_CASES];
    const fs_input_column *actions = fs_column_typed(table, FS_COL_ACTION);
    if (actions && !c->rule.place.sheet)
        fs_note(
            input->log, fs_input_table_place(table, actions->heading),
            "the actions have no effect as yet; to generate the sets ULS and SLS from them, add the setting "
            "combinations with the value EN 1990");
    /* After an error, cases or their values may be missing. */
    if (!c->rule.generates || input->log->total[FS_ERROR] > 0)
        return;
    if (table->row_count == 0 || (c->count > 0 && !fs_has_values(table, FS_COL_ACTION))) {
        tell_of_missing_actions(c);
        return;
    }
    generator g = {c, c->case_rows, c->case_row_count, .permanent_count = 0};
    if (!FS_NEW(&input->arena, g.group, g.row_count) || !FS_NEW(&input->arena, g.next, g.row_count) ||
        !FS_NEW(&input->arena, g.chosen, g.row_count) ||
        !FS_NEW(&input->arena, g.imperfections, input->model.case_count))
        return;
    form_groups(&g);
    check_rows(&g);
    require_every_case(&g);
    find_imperfections(&g);
    if (input->log->total[FS_ERROR] == 0)
        generate(&g);
}
