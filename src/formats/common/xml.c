#include "formats/common/xml.h"

#include "base/text.h"

#include <expat.h>
#include <malloc.h>
#include <stdlib.h>

enum { MAX_DEPTH = 100, MAX_PARSER_BYTES = 16 << 20, CHUNK_BYTES = 1 << 16, SEPARATOR = '\n' };

typedef struct {
    XML_Parser parser;
    book_reader *reader;
    const char *part;
    const xml_grammar *grammar;
    void *context;
    int depth;
    int states[MAX_DEPTH + 1];
} xml_parsing;

/* expat keeps a whole tag, and every distinct name, in memory. Its allocator takes no context, so the count
 * that caps it belongs to the thread. So does the record of failures, some of which expat reports as faults
 * of the XML. */
static _Thread_local size_t parser_bytes;
static _Thread_local bool parser_capped, parser_starved;

static void *capped_realloc(void *block, size_t size)
{
    size_t others = parser_bytes - malloc_usable_size(block);
    if (size > MAX_PARSER_BYTES || others + size > MAX_PARSER_BYTES) {
        parser_capped = true;
        return NULL;
    }
    void *resized = realloc(block, size ? size : 1);
    parser_starved |= !resized;
    if (resized)
        parser_bytes = others + malloc_usable_size(resized);
    return resized;
}

static void *capped_malloc(size_t size)
{
    return capped_realloc(NULL, size);
}

static void capped_free(void *block)
{
    parser_bytes -= malloc_usable_size(block);
    free(block);
}

#define URI(text) text, sizeof(text) - 1

static const struct {
    const char *uri;
    size_t length;
    xml_namespace space;
} namespaces[] = {
    {URI("http://schemas.openxmlformats.org/spreadsheetml/2006/main"), NS_SHEET},
    {URI("urn:oasis:names:tc:opendocument:xmlns:table:1.0"), NS_TABLE},
    {URI("urn:oasis:names:tc:opendocument:xmlns:office:1.0"), NS_OFFICE},
    {URI("urn:oasis:names:tc:opendocument:xmlns:text:1.0"), NS_TEXT},
    {URI("urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"), NS_CALC},
    {URI("urn:oasis:names:tc:opendocument:xmlns:manifest:1.0"), NS_MANIFEST},
    {URI("http://purl.oclc.org/ooxml/spreadsheetml/main"), NS_SHEET},
    {URI("http://schemas.openxmlformats.org/package/2006/relationships"), NS_PACKAGE},
    {URI("http://schemas.openxmlformats.org/officeDocument/2006/relationships"), NS_RELATIONSHIP},
    {URI("http://purl.oclc.org/ooxml/officeDocument/relationships"), NS_RELATIONSHIP},
};

static xml_namespace namespace_of(const char *uri, size_t length)
{
    for (int i = 0; i < FS_COUNT(namespaces); i++)
        if (namespaces[i].length == length && memcmp(namespaces[i].uri, uri, length) == 0)
            return namespaces[i].space;
    return NS_OTHER;
}

const char *xml_attribute(const xml_element *element, xml_namespace space, const char *name)
{
    for (const char **pair = element->attributes; pair[0]; pair += 2) {
        if (space == NS_NONE) {
            if (pair[0][0] == name[0] && strcmp(pair[0], name) == 0)
                return pair[1];
            continue;
        }
        const char *separator = strchr(pair[0], SEPARATOR);
        if (separator && strcmp(separator + 1, name) == 0 &&
            namespace_of(pair[0], (size_t)(separator - pair[0])) == space)
            return pair[1];
    }
    return NULL;
}

static void refuse_part(const xml_parsing *parsing, const char *words)
{
    char fault[300] = "";
    fs_append(fault, sizeof fault, "%s, line %lu: %s", parsing->part,
              XML_GetCurrentLineNumber(parsing->parser), words);
    reader_damaged(parsing->reader, FS_NOWHERE, fault);
}

static int state_of(const xml_parsing *parsing, int parent, const char *name, const char **attributes)
{
    xml_element element = {NS_NONE, name, attributes};
    const char *separator = strchr(name, SEPARATOR);
    if (separator) {
        element.space = namespace_of(name, (size_t)(separator - name));
        element.name = separator + 1;
    }
    const xml_grammar *grammar = parsing->grammar;
    if (parsing->depth > 0 || xml_is(&element, grammar->root_space, grammar->root))
        return grammar->start(parsing->context, parent, &element);
    reader_refuse(parsing->reader, FS_NOWHERE,
                  "this is not a workbook, or it is damaged: its part %s is no `%s`; save the model as .xlsx "
                  "or .ods",
                  parsing->part, grammar->root);
    return XML_SKIP;
}

static void on_start(void *data, const char *name, const char **attributes)
{
    xml_parsing *parsing = data;
    if (parsing->depth == MAX_DEPTH)
        refuse_part(parsing, "the nesting is deeper than the limit of 100 levels");
    if (parsing->reader->status != FS_OK) {
        XML_StopParser(parsing->parser, XML_FALSE);
        return;
    }
    int parent = parsing->states[parsing->depth];
    int state = parent == XML_SKIP ? XML_SKIP : state_of(parsing, parent, name, attributes);
    parsing->states[++parsing->depth] = state;
}

static void on_end(void *data, const char *name)
{
    (void)name;
    xml_parsing *parsing = data;
    if (parsing->reader->status != FS_OK)
        return;
    int state = parsing->states[parsing->depth--];
    if (state != XML_SKIP && parsing->grammar->end)
        parsing->grammar->end(parsing->context, state);
}

static void on_text(void *data, const char *text, int length)
{
    xml_parsing *parsing = data;
    int state = parsing->states[parsing->depth];
    if (state != XML_SKIP && parsing->reader->status == FS_OK)
        parsing->grammar->text(parsing->context, state, text, (size_t)length);
}

/* Entities can only be declared inside a document type, so refusing these stops them all. */
static void on_doctype(void *data, const char *name, const char *system, const char *public, int has_subset)
{
    (void)name, (void)system, (void)public;
    xml_parsing *parsing = data;
    if (!has_subset)
        return;
    refuse_part(parsing, "it declares XML entities or types of its own, which no workbook does");
    XML_StopParser(parsing->parser, XML_FALSE);
}

static void on_unknown_entity(void *data, const char *name, int is_parameter)
{
    (void)name, (void)is_parameter;
    refuse_part(data, "it uses XML entities from another file");
}

static void report_failure(const xml_parsing *parsing)
{
    if (parser_capped)
        refuse_part(parsing, "its markup needs more than the limit of 16 MiB");
    else if (reader_allocated(parsing->reader, !parser_starved))
        refuse_part(parsing, XML_ErrorString(XML_GetErrorCode(parsing->parser)));
}

static void feed(xml_parsing *parsing, part_stream *stream)
{
    for (bool last = false; !last && parsing->reader->status == FS_OK;) {
        void *chunk = XML_GetBuffer(parsing->parser, CHUNK_BYTES);
        size_t size = chunk ? part_read(stream, chunk, CHUNK_BYTES) : 0;
        last = size == 0;
        if (!chunk || XML_ParseBuffer(parsing->parser, (int)size, last) != XML_STATUS_OK)
            report_failure(parsing);
    }
}

void xml_parse(const archive *package, const char *part, const xml_grammar *grammar, void *context)
{
    static const XML_Memory_Handling_Suite memory = {capped_malloc, capped_realloc, capped_free};
    parser_capped = parser_starved = false;
    XML_Parser parser = XML_ParserCreate_MM(NULL, &memory, (const char[]){SEPARATOR, '\0'});
    if (!reader_allocated(package->reader, parser != NULL))
        return;
    xml_parsing parsing = {parser, package->reader, part, grammar, context, .states = {XML_ROOT}};
    XML_SetUserData(parser, &parsing);
    XML_SetElementHandler(parser, on_start, on_end);
    XML_SetCharacterDataHandler(parser, grammar->text ? on_text : NULL);
    XML_SetStartDoctypeDeclHandler(parser, on_doctype);
    XML_SetSkippedEntityHandler(parser, on_unknown_entity);

    part_stream stream;
    if (part_open(&stream, package, part))
        feed(&parsing, &stream);
    part_close(&stream);
    XML_ParserFree(parser);
}
