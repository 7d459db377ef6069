/* A figure as a scatter chart: a series for each pen, with an empty row between its paths, and one series
 * that carries all the labels. The axes are hidden, and count tenths of a point on the paper. */
#include "formats/xlsx/write/charts.h"
#include "formats/xlsx/write/sheet.h"
#include "formats/xlsx/write/workarounds.h"

static const double UNITS_PER_POINT = 10, PIXELS_PER_POINT = 4.0 / 3;
static const double ROW_HEIGHT = 12, PAGE_HEIGHT = 745;                    /* in points */
static const double LIBRARY_CHART_WIDTH = 480, LIBRARY_CHART_HEIGHT = 288; /* in pixels */
enum { X_COLUMN = 3, Y_COLUMN, NOTE_ROWS = 4, MOST_BREAKS = 1023 };

typedef struct {
    xlsx_sheet *sheet;
    lxw_worksheet *library;
    int row; /* for the next point */
} chart_sheet;

typedef struct {
    int first, end;
} row_range;

static fs_xy in_units(fs_xy point)
{
    return (fs_xy){round(point.x * UNITS_PER_POINT), round(-point.y * UNITS_PER_POINT)};
}

static void put_point(chart_sheet *out, fs_xy units)
{
    xlsx_look plain = {.style = FS_STYLE_PLAIN};
    sheet_put(out->sheet, out->row, X_COLUMN, fs_number(units.x), NULL, plain);
    sheet_put(out->sheet, out->row++, Y_COLUMN, fs_number(units.y), NULL, plain);
}

static lxw_chart_series *add_series(chart_sheet *out, lxw_chart *chart, const char *name, row_range rows)
{
    lxw_chart_series *series = chart_add_series(chart, NULL, NULL);
    if (!series) {
        writer_fail(out->sheet->writer, FS_NO_MEMORY);
        return NULL;
    }
    chart_series_set_name(series, name);
    chart_series_set_categories(series, out->sheet->name, rows.first, X_COLUMN, rows.end - 1, X_COLUMN);
    chart_series_set_values(series, out->sheet->name, rows.first, Y_COLUMN, rows.end - 1, Y_COLUMN);
    leave_out_cached_points(series);
    return series;
}

/* A path that starts where the last one ended goes on from it: after a gap Calc would drop its first point.
 */
static row_range put_paths(chart_sheet *out, const fs_figure *figure, fs_pen pen)
{
    bool dots = fs_pen_style_of(pen)->dot > 0;
    int first = out->row;
    fs_xy last = {0, 0};
    for (const fs_path *path = figure->paths; path < figure->paths + figure->path_count; path++)
        for (int i = 0; i < path->count && path->pen == pen; i++) {
            fs_xy point = in_units(figure->points[path->first + i]);
            if (out->row > first && point.x == last.x && point.y == last.y)
                continue;
            if (out->row > first && i == 0 && !dots)
                out->row++;
            put_point(out, point);
            last = point;
        }
    return (row_range){first, out->row};
}

/* Calc draws no border around a marker, so a ring is two series: its `inside` on a larger dot. */
static void add_pen(chart_sheet *out, lxw_chart *chart, fs_pen pen, row_range rows, bool inside)
{
    const fs_pen_style *style = fs_pen_style_of(pen);
    lxw_chart_series *series = rows.end > rows.first ? add_series(out, chart, style->name, rows) : NULL;
    if (!series)
        return;
    lxw_chart_line line = {.color = style->colour, .width = (float)style->width, .none = style->dot > 0};
    if (style->dashed)
        line.dash_type = LXW_CHART_LINE_DASH_DASH;
    chart_series_set_line(series, &line);
    if (style->dot > 0) {
        chart_series_set_marker_type(series, LXW_CHART_MARKER_CIRCLE);
        chart_series_set_marker_size(series, (uint8_t)lround(style->dot + (inside ? -1 : 1) * style->width));
        chart_series_set_marker_line(series, &line);
        chart_series_set_marker_fill(series,
                                     &(lxw_chart_fill){.color = inside ? style->fill : style->colour});
    }
}

/* Calc draws the first series on top and Excel the last, so what must be on top stands at both ends. */
static void add_pens(chart_sheet *out, lxw_chart *chart, const fs_figure *figure)
{
    static const fs_pen ON_TOP[] = {FS_PEN_MEMBER, FS_PEN_SHAPE, FS_PEN_HINGE};
    row_range rows[FS_PENS];
    for (fs_pen pen = 0; pen < FS_PENS; pen++)
        rows[pen] = put_paths(out, figure, pen);
    add_pen(out, chart, FS_PEN_HINGE, rows[FS_PEN_HINGE], true);
    for (int pen = FS_PENS - 1; pen >= 0; pen--)
        add_pen(out, chart, pen, rows[pen], false);
    for (int i = 0; i < FS_COUNT(ON_TOP); i++)
        add_pen(out, chart, ON_TOP[i], rows[ON_TOP[i]], false);
    add_pen(out, chart, FS_PEN_HINGE, rows[FS_PEN_HINGE], true);
}

static lxw_chart_font font_of(fs_pen pen, double size)
{
    return (lxw_chart_font){.name = "Arial", .size = size, .color = fs_pen_style_of(pen)->colour};
}

static void set_label_texts(xlsx_writer *writer, lxw_chart_series *series, const fs_figure *figure)
{
    fs_arena arena = {0};
    lxw_chart_data_label *labels, **list;
    lxw_chart_font *fonts;
    FS_NEW(&arena, labels, figure->label_count);
    FS_NEW(&arena, fonts, figure->label_count);
    list = fs_arena_alloc(&arena, (size_t)figure->label_count + 1, sizeof(lxw_chart_data_label *));
    for (int i = 0; i < figure->label_count && !arena.failed; i++) {
        const char *text = figure->labels[i].text;
        fonts[i] = font_of(figure->labels[i].pen, FS_FONT_SIZE);
        /* The library would take a text that begins with = for a formula. */
        labels[i].value = fs_arena_print(&arena, "%s%s", text[0] == '=' ? " " : "", text);
        labels[i].font = &fonts[i];
        list[i] = &labels[i];
    }
    if (arena.failed)
        writer_fail(writer, FS_NO_MEMORY);
    else
        writer_expect(writer, chart_series_set_labels_custom(series, list));
    fs_arena_clear(&arena);
}

static void add_labels(chart_sheet *out, lxw_chart *chart, const fs_figure *figure)
{
    if (figure->label_count == 0)
        return;
    int first = out->row;
    for (int i = 0; i < figure->label_count; i++)
        put_point(out, in_units(figure->labels[i].centre));
    lxw_chart_series *series = add_series(out, chart, "labels", (row_range){first, out->row});
    if (!series)
        return;
    chart_series_set_line(series, &(lxw_chart_line){.none = true});
    lxw_chart_font font = font_of(FS_PEN_CAPTION, FS_FONT_SIZE);
    chart_series_set_labels(series);
    chart_series_set_labels_font(series, &font);
    chart_series_set_labels_position(series, LXW_CHART_LABEL_POSITION_CENTER);
    set_label_texts(out->sheet->writer, series, figure);
}

static void set_axis(lxw_chart_axis *axis, double min, double max)
{
    chart_axis_set_min(axis, min * UNITS_PER_POINT);
    chart_axis_set_max(axis, max * UNITS_PER_POINT);
    chart_axis_major_gridlines_set_visible(axis, false);
    chart_axis_off(axis);
}

static void set_frame(lxw_chart *chart, const fs_figure *figure, fs_box box)
{
    lxw_chart_font font = font_of(FS_PEN_MEMBER, FS_TITLE_SIZE);
    font.bold = true;
    chart_title_set_name(chart, figure->title);
    chart_title_set_name_font(chart, &font);
    chart_legend_set_position(chart, LXW_CHART_LEGEND_NONE);
    chart_chartarea_set_line(chart, &(lxw_chart_line){.none = true});
    chart_plotarea_set_fill(chart, &(lxw_chart_fill){.none = true});
    set_axis(chart->x_axis, box.low.x, box.high.x);
    set_axis(chart->y_axis, -box.high.y, -box.low.y);
}

/* Whole pixels, so that the chart's size and its axes agree exactly. */
static double in_pixels(double points)
{
    return ceil(points * PIXELS_PER_POINT - 1e-9);
}

static void add_chart(chart_sheet *out, const fs_figure *figure, fs_box box, int row, double left)
{
    xlsx_writer *writer = out->sheet->writer;
    if (!may_call_library(writer))
        return;
    lxw_chart *chart = workbook_add_chart(writer->looks.book, LXW_CHART_SCATTER_STRAIGHT);
    if (!chart) {
        writer_fail(writer, FS_NO_MEMORY);
        return;
    }
    fs_xy pixels = {in_pixels(fs_box_size(box).x), in_pixels(fs_box_size(box).y)};
    box.high = fs_xy_step(box.low, 1 / PIXELS_PER_POINT, pixels);
    add_pens(out, chart, figure);
    add_labels(out, chart, figure);
    set_frame(chart, figure, box);
    lxw_chart_options options = {.x_offset = (int32_t)in_pixels(left),
                                 .x_scale = pixels.x / LIBRARY_CHART_WIDTH,
                                 .y_scale = pixels.y / LIBRARY_CHART_HEIGHT,
                                 .object_position = LXW_OBJECT_MOVE_DONT_SIZE,
                                 .description = (char *)figure->title};
    if (writer->status == FS_OK)
        writer_expect(writer, worksheet_insert_chart_opt(out->library, row, 0, chart, &options));
}

/* The charts lie within one column, whose width differs from one spreadsheet to another: a chart that
 * spanned columns would be stretched with them. Returns the column's width in points. */
static double set_columns(lxw_worksheet *library, const fs_drawing *drawing)
{
    double widest = FS_PAGE_WIDTH;
    for (int i = 0; i < drawing->count; i++)
        widest = fmax(widest, fs_box_size(drawing->figures[i].box).x);
    worksheet_set_column_pixels(library, 0, 0, (uint32_t)in_pixels(1.04 * widest), NULL);
    return widest;
}

static void write_notes(xlsx_sheet *sheet, const fs_drawing *drawing, const char *remedy)
{
    xlsx_look remark = {.style = FS_STYLE_REMARK}, alert = {.style = FS_STYLE_ALERT};
    if (drawing->count > 0)
        sheet_put(sheet, 0, X_COLUMN, fs_text("The charts' points, in tenths of a point on paper"), NULL,
                  remark);
    if (drawing->omitted[0]) {
        char text[sizeof drawing->omitted + 16];
        snprintf(text, sizeof text, "In this sheet %s:", drawing->omitted);
        sheet_put(sheet, 1, 0, fs_text(text), NULL, alert);
        sheet_put(sheet, 2, 0, fs_text(remedy), NULL, alert);
    }
}

void write_charts(xlsx_sheet *sheet, const fs_drawing *drawing, const char *remedy)
{
    chart_sheet out = {sheet, writer_library_sheet(sheet), NOTE_ROWS};
    if (!out.library)
        return;
    worksheet_set_default_row(out.library, ROW_HEIGHT, false);
    worksheet_gridlines(out.library, LXW_HIDE_ALL_GRIDLINES);
    set_up_printing(out.library, false);
    double width = set_columns(out.library, drawing);
    write_notes(sheet, drawing, remedy);

    lxw_row_t breaks[MOST_BREAKS + 1] = {0};
    int break_count = 0, top = drawing->omitted[0] ? NOTE_ROWS : 0, page_top = 0;
    for (int first = 0; first < drawing->count;) {
        fs_figure_row row = fs_drawing_row(drawing, first, 1.02 * width);
        int rows = (int)ceil(row.size.y / ROW_HEIGHT + 0.1);
        if ((top + rows - page_top) * ROW_HEIGHT > PAGE_HEIGHT && first > 0 && break_count < MOST_BREAKS)
            breaks[break_count++] = page_top = top;
        for (double left = fmax(width - row.size.x, 0) / 2; first < row.first + row.count; first++) {
            fs_box box = fs_box_in_row(&drawing->figures[first], &row);
            add_chart(&out, &drawing->figures[first], box, top, left);
            left += fs_box_size(box).x;
        }
        top += rows;
    }
    if (break_count > 0)
        writer_expect(sheet->writer, worksheet_set_h_pagebreaks(out.library, breaks));
    writer_expect(sheet->writer, worksheet_print_area(out.library, 0, 0, top - 1, 0));
}
