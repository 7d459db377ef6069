/* Finds a workbook's parts by following relationships from the root of the package. */
#include "formats/xlsx/read/xlsx.h"

#include "base/text.h"
#include "formats/common/literals.h"

#include <stdlib.h>

typedef enum { TO_WORKBOOK, TO_WORKSHEET, TO_STRINGS, TO_STYLES, TO_OTHER } relation_kind;

static relation_kind kind_of(const char *type)
{
    static const char *const endings[] = {"/officeDocument", "/worksheet", "/sharedStrings", "/styles"};
    const char *ending = strrchr(type, '/');
    for (int kind = 0; ending && kind < FS_COUNT(endings); kind++)
        if (strcasecmp(ending, endings[kind]) == 0)
            return (relation_kind)kind;
    return TO_OTHER;
}

typedef struct {
    book_reader *reader;
    const char *source;
    lookup by_id; /* text: the target; number: the kind */
} relations;

static int start_relation(void *context, int parent, const xml_element *element)
{
    relations *found = context;
    if (parent == XML_ROOT)
        return XML_FIRST_STATE;
    const char *id = xml_attribute(element, NS_NONE, "Id");
    const char *type = xml_attribute(element, NS_NONE, "Type");
    const char *target = xml_attribute(element, NS_NONE, "Target");
    if (xml_is(element, NS_PACKAGE, "Relationship") && id && type && target)
        reader_allocated(found->reader, lookup_add(&found->by_id, id, target, (int)kind_of(type)));
    return XML_SKIP;
}

/* The caller clears `by_id`. */
static relations read_relations(const archive *package, const char *source)
{
    static const xml_grammar grammar = {NS_PACKAGE, "Relationships", start_relation, NULL, NULL};
    const char *slash = strrchr(source, '/');
    const char *file = slash ? slash + 1 : source;
    part_name part = {""};
    fs_append(part.text, sizeof part.text, "%.*s_rels/%s.rels", (int)(file - source), source, file);

    relations found = {.reader = package->reader, .source = source};
    xml_parse(package, part.text, &grammar, &found);
    lookup_sort(&found.by_id);
    return found;
}

/* Empty if there is none. */
static part_name related_part(const relations *found, relation_kind kind)
{
    for (int i = 0; i < found->by_id.count; i++)
        if (found->by_id.entries[i].number == (int)kind)
            return resolve_part(found->source, found->by_id.entries[i].text);
    return (part_name){""};
}

typedef struct {
    xlsx_workbook *workbook;
    const relations *relations;
    lookup wanted; /* in the workbook's order; key: the part; number: the sheet's index in the book */
} sheet_list;

static void list_sheet(sheet_list *list, const xml_element *element)
{
    book_reader *reader = list->workbook->reader;
    const char *name = xml_attribute(element, NS_NONE, "name");
    const char *id = xml_attribute(element, NS_RELATIONSHIP, "id");
    if (!name || !id || !*id)
        return;
    const lookup_entry *relation = lookup_find(&list->relations->by_id, id);
    if (relation && relation->number != TO_WORKSHEET)
        return;
    fs_sheet *sheet = reader_add_sheet(reader, name);
    if (sheet && !relation) {
        reader_enter_sheet(reader, sheet);
        reader_damaged(reader, sheet_place(sheet), "this sheet is listed, but missing");
        reader_leave_sheet(reader);
    } else if (sheet) {
        part_name part = resolve_part(list->relations->source, relation->text);
        reader_allocated(reader, lookup_add(&list->wanted, part.text, NULL, reader->book->count - 1));
    }
}

static void read_calculation_mode(xlsx_workbook *workbook, const xml_element *element)
{
    const char *mode = xml_attribute(element, NS_NONE, "calcMode");
    const char *on_save = xml_attribute(element, NS_NONE, "calcOnSave");
    workbook->asks_recalculation = parse_flag(xml_attribute(element, NS_NONE, "fullCalcOnLoad"));
    workbook->saved_unrecalculated = mode && strcmp(mode, "manual") == 0 && on_save && !parse_flag(on_save);
}

static int start_in_workbook(void *context, int parent, const xml_element *element)
{
    enum { IN_WORKBOOK = XML_FIRST_STATE, IN_SHEETS };
    sheet_list *list = context;
    if (parent == XML_ROOT)
        return IN_WORKBOOK;
    if (xml_is(element, NS_SHEET, "sheets"))
        return IN_SHEETS;
    if (parent == IN_SHEETS && xml_is(element, NS_SHEET, "sheet"))
        list_sheet(list, element);
    else if (xml_is(element, NS_SHEET, "workbookPr"))
        list->workbook->dates_from_1904 = parse_flag(xml_attribute(element, NS_NONE, "date1904"));
    else if (xml_is(element, NS_SHEET, "calcPr"))
        read_calculation_mode(list->workbook, element);
    return XML_SKIP;
}

static void read_workbook(const archive *package, const char *part)
{
    static const xml_grammar grammar = {NS_SHEET, "workbook", start_in_workbook, NULL, NULL};
    book_reader *reader = package->reader;
    xlsx_workbook workbook = {.package = package, .reader = reader};
    relations found = read_relations(package, part);
    sheet_list list = {.workbook = &workbook, .relations = &found};
    xml_parse(package, part, &grammar, &list);

    part_name strings = related_part(&found, TO_STRINGS), styles = related_part(&found, TO_STYLES);
    if (*strings.text && archive_has(package, strings.text))
        xlsx_read_strings(&workbook, strings.text);
    if (*styles.text && archive_has(package, styles.text))
        xlsx_read_styles(&workbook, styles.text);
    for (int i = 0; i < list.wanted.count && reader->status == FS_OK; i++) {
        const lookup_entry *sheet = &list.wanted.entries[i];
        xlsx_read_sheet(&workbook, sheet->key, reader->book->sheets[sheet->number]);
    }
    free(workbook.strings);
    free(workbook.looks);
    lookup_clear(&list.wanted);
    lookup_clear(&found.by_id);
}

void read_xlsx(const archive *package)
{
    relations root = read_relations(package, "");
    part_name workbook = related_part(&root, TO_WORKBOOK);
    lookup_clear(&root.by_id);

    const char *extension = strrchr(workbook.text, '.');
    if (!*workbook.text)
        reader_damaged(package->reader, FS_NOWHERE, "it names no workbook part");
    else if (extension && strcmp(extension, ".bin") == 0)
        reader_refuse(package->reader, FS_NOWHERE, "this is a binary workbook (.xlsb); save it as .xlsx");
    else
        read_workbook(package, workbook.text);
}
