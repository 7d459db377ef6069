/* FRAME_VALUE: finds one cell of a result table, and refuses to choose between rows that differ. */
#include "base/text.h"
#include "functions/frame.h"
#include "functions/routines.h"
#include "input/schema/names.h"

#include <math.h>
#include <string.h>

static const double ROUNDING = 1e-9;

/* The columns that `id` and `position` pick rows by: of each list, the first that the table has. */
static const char *const id_columns[] = {"line",    "member", "spring", "node",
                                         "element", "mode",   "level",  NULL};
static const char *const position_columns[] = {"distance", "end", "position", "quantity", "mode", "at", NULL};
static const char *const case_columns[] = {"case", NULL};

typedef struct {
    int column;       /* -1 if the table has none */
    const char *name; /* of that column */
    fs_value wanted;  /* empty: any */
} key;

typedef struct {
    cell_call *call;
    key id, position, load_case;
    bool has_sets;
    int column;
    int matches;
    fs_value found, other; /* `other` is a value of another matching row that differs, if `ambiguous` */
    bool ambiguous;
} search;

static key find_key(const fs_heading *headings, int count, const char *const *names, int taken)
{
    for (; *names; names++)
        for (int i = 0; i < count; i++)
            if (i != taken && strcmp(headings[i].name, *names) == 0)
                return (key){i, *names, fs_empty()};
    return (key){-1, "", fs_empty()};
}

/* Letter case and stars count in a symbol, since v, v* and V are different things. Greek may be spelt out. */
static bool is_name_of(const char *typed, const char *name)
{
    bool is_symbol = (unsigned char)name[0] < 128 && strlen(name) <= 2;
    return strcmp(typed, name) == 0 || (!is_symbol && !strchr(typed, '*') == !strchr(name, '*') &&
                                        strcmp(fs_key_of(typed).text, fs_key_of(name).text) == 0);
}

/* Ends the table at its header. */
static fs_status study_header(void *context, const fs_heading *headings, int count)
{
    search *s = context;
    const char *typed = word(s->call, "column");
    s->id = find_key(headings, count, id_columns, -1);
    s->position = find_key(headings, count, position_columns, s->id.column);
    s->load_case = find_key(headings, count, case_columns, -1);
    s->has_sets = strcmp(headings[count - 1].name, "set") == 0;
    char columns[512] = "";
    for (int i = 0; i < count; i++) {
        if (is_name_of(typed, headings[i].name) || strcmp(typed, headings[i].text) == 0)
            s->column = i;
        fs_append_item(columns, sizeof columns, "%s", headings[i].name);
    }
    if (s->column < 0)
        refuse(s->call, "the table has no column \"%s\"; it has %s", typed, columns);
    return FS_CANNOT_WRITE;
}

static fs_status skip_header(void *context, const fs_heading *headings, int count)
{
    (void)context;
    (void)headings;
    (void)count;
    return FS_OK;
}

static bool same_value(fs_value a, fs_value b, double tolerance)
{
    if (a.kind != b.kind)
        return false;
    if (a.kind == FS_NUMBER)
        return fabs(a.number - b.number) <= tolerance * fabs(a.number);
    return a.kind != FS_TEXT || strcmp(a.text, b.text) == 0;
}

static bool is_at_position(const key *position, const fs_value *values)
{
    if (position->wanted.kind == FS_EMPTY)
        return true;
    fs_value here = values[position->column];
    if (here.kind == FS_TEXT && position->wanted.kind == FS_TEXT)
        return is_name_of(position->wanted.text, here.text);
    return same_value(here, position->wanted, ROUNDING);
}

/* Drifts has a height where other tables have an id. */
static bool is_level(const search *s)
{
    return strcmp(s->id.name, "level") == 0;
}

static fs_status take_row(void *context, const fs_value *values, int count)
{
    (void)count;
    search *s = context;
    if (!same_value(values[s->id.column], s->id.wanted, is_level(s) ? ROUNDING : 0) ||
        !is_at_position(&s->position, values))
        return FS_OK;
    if (s->matches++ == 0) {
        s->found = values[s->column];
    } else if (!same_value(s->found, values[s->column], ROUNDING)) {
        s->other = values[s->column];
        s->ambiguous = true;
    }
    return FS_OK;
}

static const char *item_id(const fs_model *model, fs_items items, int index)
{
    switch (items) {
    case FS_OF_NODES:
        return index < model->node_count ? model->nodes[index].id : NULL;
    case FS_OF_MEMBERS:
        return index < model->member_count ? model->members[index].id : NULL;
    case FS_OF_SPRINGS:
        return index < model->spring_count ? model->springs[index].id : NULL;
    default:
        return index < model->element_count ? model->elements[index].id : NULL;
    }
}

static bool select_item(search *s, const fs_model *model, fs_items items, const char *id, int *item)
{
    s->id.wanted = is_level(s) ? argument_named(s->call, "id")->value : fs_id_value(id);
    if (items == FS_OF_NOTHING)
        return true;
    for (*item = 0; item_id(model, items, *item); ++*item)
        if (strcmp(item_id(model, items, *item), id) == 0)
            return true;
    return refuse(s->call, "the model has no %s %s", s->id.name, id);
}

static bool select_distance(search *s, const fs_member *member, fs_selection *selection)
{
    cell_call *call = s->call;
    double length = member->beam.length, x = number(call, "position");
    if (word(call, "position")) {
        bool at_end = fs_same_name(word(call, "position"), "end");
        x = at_end ? length : fs_same_name(word(call, "position"), "start") ? 0 : -length;
    }
    if (x < -ROUNDING * length || x > (1 + ROUNDING) * length)
        return refuse(call, "position must be start, end, or a distance from 0 to %g", length);
    if (strcmp(s->position.name, "position") == 0) {
        selection->position = fmin(fmax(x, 0), length);
        return true;
    }
    s->position.wanted = fs_text(x < length / 2 ? "start" : "end");
    return fmin(x, length - x) <= ROUNDING * length || refuse(call, "position must be start or end");
}

static bool select_position(search *s, const fs_model *model, fs_selection *selection)
{
    cell_call *call = s->call;
    if (s->position.column < 0)
        return may_be_empty(call, "position") ||
               refuse(call, "this table has no positions: leave position out");
    bool along_member = strcmp(s->position.name, "position") == 0 || strcmp(s->position.name, "end") == 0;
    if (!given(call, "position"))
        return strcmp(s->position.name, "at") == 0 ||
               refuse(call, "this table has a row for each %s: give one as the position", s->position.name);
    if (along_member)
        return select_distance(s, &model->members[selection->item], selection);
    s->position.wanted = argument_named(call, "position")->value;
    return true;
}

static bool select_case(const search *s, const fs_solution *solution, fs_selection *selection)
{
    int *index = &selection->load_case;
    if (!chosen_cases(s->call, solution, selection))
        return false;
    if (s->has_sets && selection->set < 0 && solution->model->set_count > 1)
        return refuse(s->call,
                      "this table has rows for each set of combinations: give one, such as %s, as the case",
                      solution->model->sets[!solution->model->sets[0][0]]);
    if (s->load_case.column < 0 || fs_analysis_of(solution->model->analysis)->vibrates)
        return true;
    if (*index < 0 && selection->set >= 0)
        return refuse(s->call,
                      "this table has a row for each combination: give one as the case, and not a set");
    return *index >= 0 || default_case(s->call, solution, index);
}

static void give_found(const search *s, const char *id)
{
    cell_call *call = s->call;
    const char *column = word(call, "column");
    if (s->matches == 0)
        fail(call, NOT_AVAILABLE, "the table has no row for %s %s%s", s->id.name, id,
             s->position.wanted.kind == FS_EMPTY ? "" : " at that position");
    else if (s->ambiguous && s->found.kind == FS_NUMBER && s->other.kind == FS_NUMBER)
        fail(call, NOT_AVAILABLE,
             "%s is both %g and %g there: ask just before or after a jump, or see FRAME_SOLVE", column,
             s->found.number, s->other.number);
    else if (s->ambiguous)
        fail(call, NOT_AVAILABLE, "%s %s has several rows: see them with FRAME_SOLVE", s->id.name, id);
    else if (s->found.kind == FS_EMPTY)
        fail(call, NOT_AVAILABLE, "the model does not determine %s of %s %s", column, s->id.name, id);
    else
        call->value = s->found;
}

void frame_value(cell_call *call)
{
    const fs_job *a = solved_model(call);
    const fs_table *table = a ? chosen_table(call, a->solution->model) : NULL;
    if (!table)
        return;
    const fs_model *model = a->solution->model;
    search s = {.call = call, .column = -1};
    fs_selection selection = FS_EVERYTHING;
    fs_id_text id = id_argument(call, "id");
    if (fs_table_write(table, a->solution, selection, &(fs_sink){study_header, take_row, &s}) == FS_NO_MEMORY)
        fail_for_memory(call);
    if (!call->error && select_case(&s, a->solution, &selection) &&
        select_item(&s, model, table->items, id.text, &selection.item) &&
        select_position(&s, model, &selection) &&
        write_table(call, table, a->solution, selection, &(fs_sink){skip_header, take_row, &s}))
        give_found(&s, id.text);
}
