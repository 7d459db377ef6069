/* One unit of the SVG is one typographic point. Looks are attributes, not a style sheet, which word
 * processors would ignore. */
#include "formats/svg/svg.h"
#include "formats/common/escape.h"

#include "diagram/paper/lettering.h"

static const double ROW_WIDTH = 1.5 * FS_PAGE_WIDTH + 45, MARGIN = 8, LINE = 24;
static const double BASELINE = 0.35; /* below the middle of a line of text, in ems */
static const double PIXELS_PER_POINT = 4.0 / 3;

/* To a hundredth, without printf: a large mesh has millions. */
static void write_coordinate(FILE *svg, double value)
{
    char text[24], *first = text + sizeof text;
    long hundredths = lround(fabs(value) * 100);
    for (int place = 0; place < 3 || hundredths > 0; place++, hundredths /= 10) {
        bool started = first < text + sizeof text;
        if (place == 2 && started)
            *--first = '.';
        if (place >= 2 || started || hundredths % 10 != 0)
            *--first = (char)('0' + hundredths % 10);
    }
    if (value <= -0.005)
        *--first = '-';
    fwrite(first, 1, (size_t)(text + sizeof text - first), svg);
}

static void write_points(FILE *svg, const fs_xy *points, int count)
{
    for (int i = 0; i < count; i++) {
        putc(i == 0 ? 'M' : i == 1 ? 'L' : ' ', svg);
        write_coordinate(svg, points[i].x);
        putc(',', svg);
        write_coordinate(svg, points[i].y);
    }
}

static void write_look(FILE *svg, const fs_pen_style *style, bool filled)
{
    fprintf(svg, "class=\"%s\" stroke=\"#%06x\" stroke-width=\"%g\"", style->name, style->colour,
            style->width);
    if (style->dashed)
        fputs(" stroke-dasharray=\"4 3\"", svg);
    if (filled)
        fprintf(svg, " fill=\"#%06x\"", style->fill);
    if (filled && style->opacity < 1)
        fprintf(svg, " fill-opacity=\"%g\"", style->opacity);
}

/* Paths that follow each other in one look share an element, up to a length that XML parsers accept. */
static void write_paths(FILE *svg, const fs_figure *figure)
{
    enum { MOST_SHARING = 500 };
    for (const fs_path *path = figure->paths, *end = path + figure->path_count; path < end;) {
        const fs_path *first = path;
        const fs_pen_style *style = fs_pen_style_of(first->pen);
        fputs(style->dot > 0 ? "<circle " : "<path ", svg);
        write_look(svg, style, first->filled);
        if (style->dot > 0) {
            fs_xy centre = figure->points[path++->first];
            fprintf(svg, " cx=\"%.2f\" cy=\"%.2f\" r=\"%g\"/>\n", centre.x, centre.y, style->dot / 2);
            continue;
        }
        fputs(" d=\"", svg);
        for (; path < end && path < first + MOST_SHARING && path->pen == first->pen &&
               path->filled == first->filled;
             path++) {
            write_points(svg, &figure->points[path->first], path->count);
            if (style->medium == FS_FILLS) /* its line covers the seams between neighbours */
                putc('z', svg);
        }
        fputs("\"/>\n", svg);
    }
}

static void write_text(FILE *svg, const char *kind, fs_xy centre, double size, unsigned colour,
                       const char *text)
{
    fprintf(svg, "<text class=\"%s\" x=\"%.2f\" y=\"%.2f\" fill=\"#%06x\"", kind, centre.x,
            centre.y + BASELINE * size, colour);
    if (size != FS_FONT_SIZE)
        fprintf(svg, " font-size=\"%g\" font-weight=\"bold\"", size);
    putc('>', svg);
    write_escaped(svg, text);
    fputs("</text>\n", svg);
}

static void write_figure(FILE *svg, const fs_figure *figure, fs_box box, fs_xy corner)
{
    fprintf(svg, "<g class=\"figure\" data-figure=\"%s\"", figure->name);
    if (figure->load_case) {
        fputs(" data-case=\"", svg);
        write_escaped(svg, figure->load_case);
        putc('"', svg);
    }
    fprintf(svg, " transform=\"translate(%g %g)\">\n", corner.x - box.low.x, corner.y - box.low.y);
    write_text(svg, "title", (fs_xy){(box.low.x + box.high.x) / 2, box.low.y + FS_TITLE_HEIGHT / 2.0},
               FS_TITLE_SIZE, fs_pen_style_of(FS_PEN_MEMBER)->colour, figure->title);
    write_paths(svg, figure);
    for (int i = 0; i < figure->label_count; i++) {
        const fs_label *label = &figure->labels[i];
        const fs_pen_style *style = fs_pen_style_of(label->pen);
        write_text(svg, style->name, label->centre, FS_FONT_SIZE, style->colour, label->text);
    }
    fputs("</g>\n", svg);
}

static fs_xy size_of_rows(const fs_drawing *drawing, double width)
{
    fs_xy size = {0, 0};
    for (int first = 0; first < drawing->count;) {
        fs_figure_row row = fs_drawing_row(drawing, first, width);
        size = (fs_xy){fmax(size.x, row.size.x), size.y + row.size.y};
        first += row.count;
    }
    return size;
}

void write_svg(FILE *svg, const fs_drawing *drawing, const char *title, const char *note)
{
    enum { HEADING_SIZE = 13 };
    fs_xy size = size_of_rows(drawing, ROW_WIDTH);
    double text_width = fmax(1.1 * HEADING_SIZE * fs_text_width(title), FS_FONT_SIZE * fs_text_width(note));
    double width = ceil(fmax(size.x, fmin(text_width, 2 * ROW_WIDTH))) + 2 * MARGIN;
    double top = MARGIN + (title[0] ? LINE : 0), height = top + size.y + MARGIN + (note[0] ? LINE : 0);
    fprintf(svg,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %g %g\" "
            "font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" font-size=\"%d\" "
            "text-anchor=\"middle\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n",
            width * PIXELS_PER_POINT, height * PIXELS_PER_POINT, width, height, FS_FONT_SIZE);
    unsigned ink = fs_pen_style_of(FS_PEN_MEMBER)->colour;
    if (title[0])
        write_text(svg, "heading", (fs_xy){width / 2, MARGIN + LINE / 2}, HEADING_SIZE, ink, title);
    for (int first = 0; first < drawing->count;) {
        fs_figure_row row = fs_drawing_row(drawing, first, ROW_WIDTH);
        fs_xy corner = {round((width - row.size.x) / 2), top};
        for (; first < row.first + row.count; first++) {
            fs_box box = fs_box_in_row(&drawing->figures[first], &row);
            write_figure(svg, &drawing->figures[first], box, corner);
            corner.x += fs_box_size(box).x;
        }
        top += row.size.y;
    }
    if (note[0])
        write_text(svg, "note", (fs_xy){width / 2, top + LINE / 2}, FS_FONT_SIZE, ink, note);
    fputs("</svg>\n", svg);
}
