/* LibreOffice's binary UNO interface, made convenient for C. */
#ifndef ADDIN_OFFICE_UNO_H
#define ADDIN_OFFICE_UNO_H

#include "base/memory.h"

/* typedescription.h ends in inline functions that use an enum's tag as C++ does. */
#include <typelib/typeclass.h>
typedef enum _typelib_TypeClass _typelib_TypeClass; // NOLINT(bugprone-reserved-identifier)
#include <typelib/typedescription.h>

#include <rtl/ustring.h>
#include <uno/any2.h>
#include <uno/data.h>
#include <uno/dispatcher.h>
#include <uno/sequence2.h>

#define UNO_API "com.sun.star."
#define UNO_CLASS(name) typelib_TypeClass_##name
#define UNO_TYPE(name) (*typelib_static_type_getByTypeClass(UNO_CLASS(name)))
#define UNO_ITEMS(type, sequence) ((type *)(void *)(sequence)->elements)

typedef typelib_TypeDescriptionReference uno_type;

/* The caller releases both. */
uno_type *uno_type_named(typelib_TypeClass type_class, const char *name);
rtl_uString *uno_string(const char *utf8);

bool uno_string_is(const rtl_uString *string, const char *ascii);
/* NULL when out of memory. */
const char *uno_string_utf8(const rtl_uString *string, fs_arena *arena);

/* Owns what a run of calls returns. Start from {0}. After a failure further calls do nothing, so the run
 * needs one check at its end. */
typedef struct {
    struct uno_held *held;
    fs_arena arena;
    bool failed;
} uno_scope;

void uno_scope_clear(uno_scope *scope);

/* A value, taken out of its `any` if it was in one. Fields of another type are NULL, 0, "" or empty. */
typedef struct {
    uno_Interface *object;
    int integer; /* or a boolean */
    const char *text;
    uno_Sequence *sequence;
    const void *structure;
} uno_value;

uno_value uno_no_value(void);
uno_value uno_unpack(uno_scope *scope, const void *data, uno_type *type);

/* Calls a method such as "table.XCellRange::getCellByPosition". Pass integers and booleans as int, strings
 * in UTF-8, and everything else by a pointer; a sequence may be NULL for an empty one. */
uno_value uno_call(uno_scope *scope, uno_Interface *object, const char *method, ...);
void uno_set(uno_scope *scope, uno_Interface *object, const char *property, uno_type *type, void *value);
void uno_set_integer(uno_scope *scope, uno_Interface *object, const char *property, int value);
void uno_set_text(uno_scope *scope, uno_Interface *object, const char *property, const char *utf8);
uno_value uno_get(uno_scope *scope, uno_Interface *object, const char *property);

#endif
