/* Streams one XML part of an archive through a state machine. Names are matched by namespace, never by
 * prefix. */
#ifndef FORMATS_COMMON_XML_H
#define FORMATS_COMMON_XML_H

#include "formats/common/archive.h"

#include <string.h>

typedef enum {
    NS_NONE,
    NS_SHEET, /* transitional and strict alike */
    NS_PACKAGE,
    NS_RELATIONSHIP,
    NS_OFFICE,
    NS_TABLE,
    NS_TEXT,
    NS_CALC,
    NS_MANIFEST,
    NS_OTHER
} xml_namespace;

typedef struct {
    xml_namespace space;
    const char *name;
    const char **attributes;
} xml_element;

static inline bool xml_is(const xml_element *element, xml_namespace space, const char *name)
{
    return element->space == space && strcmp(element->name, name) == 0;
}

/* NULL if there is none. */
const char *xml_attribute(const xml_element *element, xml_namespace space, const char *name);

enum { XML_SKIP, XML_ROOT, XML_FIRST_STATE };

/* `start` gets the state of the element's parent (XML_ROOT for the root) and returns the element's own, or
 * XML_SKIP to pass over all that is in it. `text` and `end`, which may be NULL, get that state. A failure in
 * the archive's reader stops the parsing. */
typedef struct {
    xml_namespace root_space; /* any other root is refused */
    const char *root;
    int (*start)(void *context, int parent, const xml_element *element);
    void (*text)(void *context, int state, const char *text, size_t length);
    void (*end)(void *context, int state);
} xml_grammar;

void xml_parse(const archive *package, const char *part, const xml_grammar *grammar, void *context);

#endif
