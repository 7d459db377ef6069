/* A stream of rows -> sheets. */
#include "base/text.h"
#include "formats/xlsx/write/sheet.h"
#include "formats/xlsx/write/writer.h"

#include <math.h>
#include <string.h>

/* The first rows are held back, so that a column's number format can suit its values. */
enum { SAMPLED_ROWS = 400, FILTER_BUTTON_WIDTH = 2 };

typedef struct table_stream {
    const char *name;
    xlsx_sheet *sheet;
    int sheet_count, row;
    fs_heading headings[FS_MAX_COLUMNS];
    int column_count;
    double largest[FS_MIXED + 1]; /* by measure, in the sample */
    fs_value *sample;
    int sampled;
    bool streaming;
} table_stream;

static void begin_sheet(xlsx_writer *writer, table_stream *table)
{
    char name[64] = "";
    table->sheet_count++;
    fs_append(name, sizeof name, table->sheet_count > 1 ? "%s %d" : "%s", table->name, table->sheet_count);
    table->sheet = writer_add_sheet(writer, name);
    table->row = 1;
    if (!table->sheet)
        return;
    sheet_begin_row(table->sheet, 0, HEADER_HEIGHT);
    for (int i = 0; i < table->column_count; i++) {
        int style = table->headings[i].measure == FS_LABEL ? STYLE_HEADER : STYLE_NUMBER_HEADER;
        sheet_put_fitted(table->sheet, 0, i, fs_text(table->headings[i].text), (xlsx_look){.style = style});
        table->sheet->widths[i] += FILTER_BUTTON_WIDTH;
    }
}

static void end_sheet(xlsx_writer *writer, const table_stream *table)
{
    if (writer->status != FS_OK)
        return;
    lxw_worksheet *library = table->sheet->library;
    sheet_fit_columns(table->sheet, 3, NULL);
    writer_mark_as_result(table->sheet);
    worksheet_freeze_panes(library, 1, 0);
    worksheet_set_tab_color(library, RESULT_COLOUR);
    writer_expect(writer, worksheet_repeat_rows(library, 0, 0));
    writer_expect(writer, worksheet_autofilter(library, 0, 0, table->row - 1, table->column_count - 1));
}

static void find_largest(const table_stream *table, const fs_value *row, double largest[FS_MIXED + 1])
{
    for (int i = 0; i < table->column_count; i++) {
        fs_measure measure = table->headings[i].measure;
        if (row[i].kind == FS_NUMBER)
            largest[measure] = fmax(largest[measure], fabs(row[i].number));
    }
}

/* Columns of one measure share their decimals, but in a row of quite another size, as of a unit load. */
static xlsx_digits digits_of(const table_stream *table, fs_measure measure, double value, double in_row)
{
    if (measure == FS_MIXED || measure == FS_PURE_NUMBER)
        return digits_for_number(value);
    double usual = table->largest[measure];
    bool too_small = measure != FS_POSITION && in_row > 0 && in_row < 1e-4 * usual;
    return digits_for_range(too_small || in_row > 1e3 * usual ? in_row : usual,
                            measure == FS_POSITION ? 4 : 6);
}

static xlsx_look look_of(const table_stream *table, int column, fs_value value, const double *in_row)
{
    enum { SENTENCE = 24 };
    fs_measure measure = table->headings[column].measure;
    if (value.kind == FS_NUMBER && measure != FS_LABEL)
        return (xlsx_look){.style = STYLE_RESULT,
                           .digits = digits_of(table, measure, value.number, in_row[measure])};
    bool is_sentence = value.kind == FS_TEXT && strlen(value.text) > SENTENCE;
    return (xlsx_look){.style = is_sentence ? STYLE_LEFT : STYLE_CENTRED};
}

static void write_row(xlsx_writer *writer, table_stream *table, const fs_value *values)
{
    if (table->row == FS_SHEET_ROWS) {
        end_sheet(writer, table);
        begin_sheet(writer, table);
    }
    double in_row[FS_MIXED + 1] = {0};
    find_largest(table, values, in_row);
    for (int i = 0; i < table->column_count && writer->status == FS_OK; i++)
        if (values[i].kind != FS_EMPTY)
            sheet_put_fitted(table->sheet, table->row, i, values[i], look_of(table, i, values[i], in_row));
    table->row++;
}

static void write_sample(xlsx_writer *writer, table_stream *table)
{
    for (int row = 0; row < table->sampled; row++)
        find_largest(table, &table->sample[row * table->column_count], table->largest);
    for (int row = 0; row < table->sampled; row++)
        write_row(writer, table, &table->sample[row * table->column_count]);
    table->streaming = true;
}

static fs_status take_header(void *context, const fs_heading *headings, int count)
{
    xlsx_writer *writer = context;
    if (writer->status != FS_OK)
        return writer->status;
    table_stream *table = writer->table;
    memcpy(table->headings, headings, (size_t)count * sizeof *headings);
    table->column_count = count;
    if (!FS_NEW(&writer->arena, table->sample, SAMPLED_ROWS * count))
        writer_fail(writer, FS_NO_MEMORY);
    begin_sheet(writer, table);
    return writer->status;
}

static fs_status take_row(void *context, const fs_value *values, int count)
{
    xlsx_writer *writer = context;
    if (writer->status != FS_OK)
        return writer->status;
    table_stream *table = writer->table;
    if (table->streaming) {
        write_row(writer, table, values);
    } else {
        memcpy(&table->sample[table->sampled++ * count], values, (size_t)count * sizeof *values);
        if (table->sampled == SAMPLED_ROWS)
            write_sample(writer, table);
    }
    return writer->status;
}

fs_sink writer_begin_table(xlsx_writer *writer, const char *name)
{
    if (FS_NEW(&writer->arena, writer->table, 1))
        writer->table->name = name;
    else
        writer_fail(writer, FS_NO_MEMORY);
    return (fs_sink){take_header, take_row, writer};
}

void writer_end_table(xlsx_writer *writer)
{
    table_stream *table = writer->table;
    if (writer->status != FS_OK || !table->sheet)
        return;
    if (!table->streaming)
        write_sample(writer, table);
    end_sheet(writer, table);
}
