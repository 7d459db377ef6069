/* A generated combination is called by its formula, in a spelling that no other has and that reads back. */
#include "base/text.h"
#include "input/tables/combining/combining.h"

#include <string.h>

enum { MOST_ADDED_ZEROS = 6 };

typedef struct {
    char text[1400];
} formula_text;

static formula_text formula_of(const fs_combining *c, const fs_draft *draft, bool quotes, int added_zeros)
{
    formula_text formula = {""};
    for (int i = 0; i < draft->term_count; i++) {
        fs_number_text factor = fs_format_number(draft->terms[i].factor);
        const char *quote = quotes ? "\"" : "";
        fs_append(formula.text, sizeof formula, "%s%s%s%.*s %s%s%s", i > 0 ? " + " : "", factor.text,
                  strpbrk(factor.text, ".eE") ? "" : ".0", i == 0 ? added_zeros : 0, "000000", quote,
                  c->input->cases.items[draft->terms[i].load_case].id, quote);
    }
    return formula;
}

static bool reads_back(fs_combining *c, const fs_draft *draft, const char *text)
{
    if (strlen(text) >= sizeof(fs_id_text))
        return false;
    fs_load_formula formula;
    bool agrees = fs_read_combination_formula(c, text, 0, -1, &formula) && formula.count == draft->term_count;
    for (int i = 0; agrees && i < formula.count; i++)
        agrees = formula.terms[i].name == draft->terms[i].load_case &&
                 formula.terms[i].factor == draft->terms[i].factor;
    fs_forget_formula(c, &formula);
    return agrees;
}

static bool is_free(fs_combining *c, fs_ids *taken, const char *name)
{
    return fs_ids_exact(taken, name) < 0 && fs_ids_find(&c->ids, name) < 0 &&
           fs_ids_find(&c->input->cases, name) < 0;
}

/* "1.0 G" is in both sets, so the second is "1.00 G". */
static bool find_spelling(fs_combining *c, fs_ids *taken, const fs_draft *draft, formula_text *name)
{
    for (int zeros = 0; zeros <= MOST_ADDED_ZEROS; zeros++) {
        *name = formula_of(c, draft, false, zeros);
        if (!is_free(c, taken, name->text))
            continue;
        if (reads_back(c, draft, name->text))
            return true;
        *name = formula_of(c, draft, true, zeros);
        if (is_free(c, taken, name->text))
            return reads_back(c, draft, name->text);
    }
    return false;
}

void fs_name_generated(fs_combining *c, fs_ids *taken, int number_in_set)
{
    fs_draft *draft = &c->drafts[c->count - 1];
    formula_text name;
    if (!find_spelling(c, taken, draft, &name)) {
        name.text[0] = '\0';
        fs_append(name.text, sizeof name, "%s %d", draft->set, number_in_set);
        for (int again = 2; !is_free(c, taken, name.text); again++) {
            name.text[0] = '\0';
            fs_append(name.text, sizeof name, "%s %d (%d)", draft->set, number_in_set, again);
        }
        fs_note(c->input->log, draft->place, "combination '%s', whose formula would not do as a name, is %s",
                name.text, formula_of(c, draft, false, 0).text);
    }
    int index = fs_ids_add(taken, name.text, NULL, &c->input->arena);
    draft->id = index >= 0 ? taken->items[index].id : "";
}
