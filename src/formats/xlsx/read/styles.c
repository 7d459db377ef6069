/* XLSX stores a date or a percentage as a plain number; only the cell's number format tells that it is one.
 */
#include "formats/xlsx/read/xlsx.h"

#include "formats/common/literals.h"

/* ECMA-376 part 1, 18.8.30, with the East Asian and Thai formats. */
static bool is_built_in_date(int id)
{
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
           (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
}

/* Past a literal, a padding or a [colour, condition or locale]; `code` itself if it starts none. */
static const char *skip_decoration(const char *code)
{
    if (strchr("\\_*", *code) && code[1])
        return code + 2;
    bool elapsed_time = *code == '[' && code[1 + strspn(code + 1, "hHmMsS")] == ']';
    if (*code == '"' || (*code == '[' && !elapsed_time)) {
        const char *closing = strchrnul(code + 1, *code == '"' ? '"' : ']');
        return closing + (*closing != '\0');
    }
    return code;
}

/* Whichever comes first decides, so that `0.0 mm` is a number and `mm:ss.0` a time. */
static bool is_date_format(const char *code)
{
    while (*code && *code != ';') {
        const char *next = skip_decoration(code);
        if (next != code) {
            code = next;
            continue;
        }
        if (strchr("0#?@", *code) || strncasecmp(code, "General", 7) == 0 ||
            strncasecmp(code, "Standard", 8) == 0)
            return false;
        if (strchr("dDmMyYhHsS", *code++))
            return true;
    }
    return false;
}

static number_look look_of_format(const char *code)
{
    if (is_date_format(code))
        return AS_DATE;
    while (*code && *code != ';' && *code != '%') {
        const char *next = skip_decoration(code);
        code = next == code ? code + 1 : next;
    }
    return *code == '%' ? AS_PERCENTAGE : AS_NUMBER;
}

static number_look built_in_look(int id)
{
    if (is_built_in_date(id))
        return AS_DATE;
    return id == 9 || id == 10 || id == 67 || id == 68 ? AS_PERCENTAGE : AS_NUMBER;
}

enum { IN_STYLES = XML_FIRST_STATE, IN_FORMATS, IN_CELL_STYLES };

typedef struct {
    xlsx_workbook *workbook;
    lookup formats; /* by id; number: its number_look */
    bool has_cell_styles;
} style_sheet;

static void add_format(style_sheet *styles, const xml_element *element)
{
    const char *id = xml_attribute(element, NS_NONE, "numFmtId");
    const char *code = xml_attribute(element, NS_NONE, "formatCode");
    if (id && code)
        reader_allocated(styles->workbook->reader,
                         lookup_add(&styles->formats, id, NULL, look_of_format(code)));
}

static void add_cell_style(style_sheet *styles, const xml_element *element)
{
    xlsx_workbook *workbook = styles->workbook;
    const char *id = xml_attribute(element, NS_NONE, "numFmtId");
    const lookup_entry *format = id ? lookup_find(&styles->formats, id) : NULL;
    bool room = FS_RESERVE(workbook->looks, workbook->style_capacity, workbook->style_count + 1);
    if (reader_allocated(workbook->reader, room))
        workbook->looks[workbook->style_count++] =
            format ? (number_look)format->number : built_in_look(parse_count(id));
}

static int start(void *context, int parent, const xml_element *element)
{
    style_sheet *styles = context;
    if (parent == XML_ROOT)
        return IN_STYLES;
    if (parent == IN_FORMATS && xml_is(element, NS_SHEET, "numFmt"))
        add_format(styles, element);
    if (parent == IN_CELL_STYLES && xml_is(element, NS_SHEET, "xf"))
        add_cell_style(styles, element);
    if (parent != IN_STYLES || styles->has_cell_styles)
        return XML_SKIP;
    if (xml_is(element, NS_SHEET, "cellXfs")) {
        lookup_sort(&styles->formats);
        styles->has_cell_styles = true;
        return IN_CELL_STYLES;
    }
    return xml_is(element, NS_SHEET, "numFmts") ? IN_FORMATS : XML_SKIP;
}

void xlsx_read_styles(xlsx_workbook *workbook, const char *part)
{
    static const xml_grammar grammar = {NS_SHEET, "styleSheet", start, NULL, NULL};
    style_sheet styles = {.workbook = workbook};
    xml_parse(workbook->package, part, &grammar, &styles);
    lookup_clear(&styles.formats);
}
