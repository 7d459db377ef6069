/* Cells to model: ranges known by their headings, the way back to cells, and spoilt workbooks. */
#include "check.h"

#include "input/input.h"

#include <string.h>

/* Rows end with '\n' and cells with '|'. Every value is text. */
static void add_range(fs_book *book, const char *name, const char *role, int top, const char *text)
{
    fs_sheet *sheet = fs_book_add_sheet(book, name);
    sheet->role = role;
    for (int row = top, column = 0; *text; text++) {
        size_t length = strcspn(text, "|\n");
        if (length > 0)
            fs_sheet_add(sheet, row, column, fs_text(fs_arena_text(&book->arena, text, length)));
        text += length;
        row += *text == '\n';
        column = *text == '\n' ? 0 : column + 1;
    }
}

/* Every table, each a range of one sheet, 100 rows after the last. */
static void add_everything(fs_book *book)
{
    const char *const ranges[] = {
        "id|x [mm]|y|support|kv|angle\n1|0|0|fixed\n2|2000|0||5|30\n3|2000|1\n4|0|1\n5|5000|1\n",
        "id|from|to|material|section|I [cm4]|hinge|depth2\na|3|5|steel|s|800|end\nb|2|5|steel|s|||0.5\n",
        "case|node|member|element|Fy|at|qy|qy2|to|dTy|gy|face|p|v\nG|||||||||| "
        "-9.8\nQ||a||4|1\nG||beams||||1|2|2\n"
        "Q||b|||||||10\nQ|||edge|||||||||3\nS|1||||||||||||0.01\nQ|||1||||||||2 3|3\n",
        "id|E [GPa]|nu|alpha|density\nsteel|210|0,3|1e-5|7.85\n",
        "id|shape|width|depth\ns|rectangle|0.2|0.4\n",
        "id|type|nodes|material\n1|Q4|1 2 3 4|steel\n",
        "setting|value\nforce|kN\nlength|m\ntype|plane strain\nsteps|b a\n",
        "id|start|end|k\n1|4|5|100\n",
        "group|member|element|face\nbeams|a\nbeams|b\nedge||1|3 4\n",
        "node|support\nedge|u\n",
        "combination|case|factor\nC|G|1.35\nC|Q|1.5\n",
        "id|path|quantity|member|at|train\nL|a b|V|a|1|T\n",
        "train|offset|load\nT|0|10\nT|1|20\n",
        " \n",
    };
    const char *const roles[] = {"Nodes", "Members", "Loads"};
    for (int i = 0; i < FS_COUNT(ranges); i++)
        add_range(book, "Sheet1", i < FS_COUNT(roles) ? roles[i] : FS_ROLE_BY_HEADINGS, 100 * i, ranges[i]);
}

typedef struct {
    fs_book book;
    fs_log log;
    fs_input *input;
} reading;

static void clear(reading *r)
{
    fs_input_free(r->input);
    fs_log_clear(&r->log);
    fs_book_clear(&r->book);
}

static void further_ranges_are_known_by_their_headings(void **state)
{
    (void)state;
    reading r = {0};
    add_everything(&r.book);
    assert_int_equal(fs_input_read(&r.book, &r.input, &r.log), FS_OK);
    assert_int_equal(fs_input_sheet_count(r.input), 13);
    const fs_model *model = fs_input_model(r.input);
    assert_int_equal(model->state, FS_PLANE_STRAIN);
    assert_int_equal(model->nodes[3].held, FS_BIT(FS_U));
    assert_near(model->members[0].beam.section.Iz, 8e-6, 1e-20);
    assert_near(model->members[0].beam.section.hy, 0.4, 0);
    assert_int_equal(model->step_members[0], 1);
    assert_int_equal(model->cases[0].load_count, 3);
    assert_int_equal(model->cases[3].term_count, 2);
    assert_int_equal(model->trains[0].axle_count, 2);
    const fs_influence *line = &model->influences[0];
    assert_true(!line->backward[0] && line->backward[1] && line->direction == FS_V &&
                line->unit_load[1] == -1);
    clear(&r);
}

static void a_range_of_members_may_be_elements_but_not_just_anything(void **state)
{
    (void)state;
    reading r = {0};
    add_range(&r.book, "S", "Nodes", 0, "id|x|y\n1|0|0\n2|1|0\n3|0|1\n");
    add_range(&r.book, "S", "Members", 10, "id|type|n1|n2|n3|E|nu\n1|T3|1|2|3|1|0\n");
    add_range(&r.book, "S", "Loads", 20, "");
    add_range(&r.book, "S", FS_ROLE_BY_HEADINGS, 30, "setting|value\ntype|plane stress\n");
    assert_int_equal(fs_input_read(&r.book, &r.input, &r.log), FS_OK);
    assert_int_equal(fs_input_model(r.input)->element_count, 1);
    fs_input_free(r.input);
    add_range(&r.book, "S", FS_ROLE_BY_HEADINGS, 40, "colour|size\nred|3\n");
    assert_int_equal(fs_input_read(&r.book, &r.input, &r.log), FS_BAD_INPUT);
    assert_null(r.input);
    assert_int_equal(r.log.total[FS_ERROR], 1);
    clear(&r);
}

static void assert_origin(fs_origin origin, const char *address, bool given, double value, double factor)
{
    assert_string_equal(fs_address_of(origin.place.row, origin.place.column).text, address);
    assert_int_equal(origin.given, given);
    assert_near(origin.value, value, 1e-15 * value);
    assert_near(origin.factor, factor, 0);
}

static void values_lead_back_to_their_cells(void **state)
{
    (void)state;
    reading r = {0};
    add_everything(&r.book);
    assert_int_equal(fs_input_read(&r.book, &r.input, &r.log), FS_OK);
    const fs_model *model = fs_input_model(r.input);
    assert_origin(fs_input_origin(r.input, model->nodes[1].place, "x"), "B3", true, 2, 1e-3);
    assert_origin(fs_input_origin(r.input, model->members[0].place, "I"), "F102", true, 8e-6, 1e-8);
    assert_origin(fs_input_origin(r.input, model->members[1].place, "I"), "F103", false, 0, 1e-8);
    assert_origin(fs_input_origin(r.input, model->members[1].place, "E"), "B302", true, 2.1e8, 1e6);
    assert_origin(fs_input_origin(r.input, model->members[1].place, "shape"), "B402", true, FS_RECTANGLE, 1);
    assert_origin(fs_input_origin(r.input, model->loads[1].place, "qy2"), "H204", true, 2, 1);
    assert_origin(fs_input_origin(r.input, model->cases[3].terms[1].place, "factor"), "C1003", true, 1.5, 1);
    assert_null(fs_input_origin(r.input, model->members[0].place, "Iy").place.sheet);
    assert_null(fs_input_origin(r.input, model->members[0].place, "As").place.sheet);
    clear(&r);
}

static unsigned random_below(uint64_t *seed, int count)
{
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)(*seed >> 33) % (unsigned)count;
}

static fs_cell *any_cell(const fs_book *book, uint64_t *seed)
{
    const fs_sheet *sheet = book->sheets[random_below(seed, book->count)];
    return &sheet->cells[random_below(seed, sheet->count)];
}

static void assert_sound(const fs_model *model)
{
    for (const fs_member *member = model->members; member < model->members + model->member_count; member++) {
        assert_in_range(member->node[1], 0, model->node_count - 1);
        assert_true(member->beam.length > 0 && member->beam.E > 0 &&
                    fs_beam_section_at(&member->beam, 0).A > 0);
    }
    for (const fs_load *load = model->loads; load < model->loads + model->load_count; load++) {
        assert_true(isfinite(fs_norm(load->value)));
        if (load->kind == FS_MEMBER_LINE)
            assert_true(0 <= load->from && load->from < load->to &&
                        load->to <= model->members[load->target].beam.length);
    }
}

static void a_spoilt_workbook_gives_a_sound_model_or_an_error(void **state)
{
    (void)state;
    const fs_value odd[] = {fs_number(0),
                            fs_number(-1),
                            fs_number(1e-300),
                            fs_number(1e49),
                            fs_number(NAN),
                            fs_text(""),
                            fs_text("\xff["),
                            fs_text(", ;"),
                            {.kind = FS_DATE, .number = 1},
                            {.kind = FS_BOOLEAN, .number = 1},
                            {.kind = FS_UNCOMPUTED, .number = 0}};
    int accepted = 0;
    for (uint64_t trial = 0, seed = 1; trial < 1000; trial++) {
        reading r = {0};
        add_everything(&r.book);
        for (unsigned slips = 1 + random_below(&seed, 3); slips > 0; slips--) {
            fs_value value =
                trial % 2 ? odd[random_below(&seed, FS_COUNT(odd))] : any_cell(&r.book, &seed)->value;
            any_cell(&r.book, &seed)->value = value;
        }
        fs_status status = fs_input_read(&r.book, &r.input, &r.log);
        assert_int_equal(status, r.log.total[FS_ERROR] > 0 ? FS_BAD_INPUT : FS_OK);
        if (status == FS_OK)
            assert_sound(fs_input_model(r.input));
        accepted += status == FS_OK;
        clear(&r);
    }
    assert_true(accepted > 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(further_ranges_are_known_by_their_headings),
        cmocka_unit_test(a_range_of_members_may_be_elements_but_not_just_anything),
        cmocka_unit_test(values_lead_back_to_their_cells),
        cmocka_unit_test(a_spoilt_workbook_gives_a_sound_model_or_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
