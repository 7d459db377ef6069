#include "office/uno.h"

#include <rtl/string.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_ARGUMENTS = 8 };

struct uno_held {
    struct uno_held *next;
    uno_type *type; /* NULL until the value is constructed */
    alignas(max_align_t) unsigned char value[sizeof(uno_Any)];
};

uno_type *uno_type_named(typelib_TypeClass type_class, const char *name)
{
    uno_type *type = NULL;
    typelib_typedescriptionreference_newByAsciiName(&type, type_class, name);
    return type;
}

rtl_uString *uno_string(const char *utf8)
{
    rtl_uString *string = NULL;
    rtl_string2UString(&string, utf8, (sal_Int32)strlen(utf8), RTL_TEXTENCODING_UTF8,
                       OSTRING_TO_OUSTRING_CVTFLAGS);
    return string;
}

bool uno_string_is(const rtl_uString *string, const char *ascii)
{
    return rtl_ustr_ascii_compare_WithLength(string->buffer, string->length, ascii) == 0;
}

const char *uno_string_utf8(const rtl_uString *string, fs_arena *arena)
{
    rtl_String *bytes = NULL;
    rtl_uString2String(&bytes, string->buffer, string->length, RTL_TEXTENCODING_UTF8,
                       OUSTRING_TO_OSTRING_CVTFLAGS);
    if (!bytes)
        return NULL;
    const char *text = fs_arena_text(arena, bytes->buffer, (size_t)bytes->length);
    rtl_string_release(bytes);
    return text;
}

void uno_scope_clear(uno_scope *scope)
{
    for (struct uno_held *held = scope->held; held; held = held->next)
        if (held->type) {
            uno_type_destructData(held->value, held->type, NULL);
            typelib_typedescriptionreference_release(held->type);
        }
    fs_arena_clear(&scope->arena);
    *scope = (uno_scope){0};
}

uno_value uno_no_value(void)
{
    static uno_Sequence empty = {.nRefCount = 1};
    return (uno_value){.text = "", .sequence = &empty};
}

uno_value uno_unpack(uno_scope *scope, const void *data, uno_type *type)
{
    uno_value value = uno_no_value();
    if (type->eTypeClass == UNO_CLASS(ANY)) {
        type = ((const uno_Any *)data)->pType;
        data = ((const uno_Any *)data)->pData;
    }
    switch (type->eTypeClass) {
    case UNO_CLASS(INTERFACE):
        value.object = *(uno_Interface *const *)data;
        break;
    case UNO_CLASS(BOOLEAN):
        value.integer = *(const sal_Bool *)data;
        break;
    case UNO_CLASS(SHORT):
        value.integer = *(const sal_Int16 *)data;
        break;
    case UNO_CLASS(LONG):
        value.integer = *(const sal_Int32 *)data;
        break;
    case UNO_CLASS(STRING): {
        const char *text = uno_string_utf8(*(rtl_uString *const *)data, &scope->arena);
        scope->failed |= !text;
        value.text = text ? text : "";
        break;
    }
    case UNO_CLASS(SEQUENCE):
        value.sequence = *(uno_Sequence *const *)data;
        break;
    case UNO_CLASS(STRUCT):
        value.structure = data;
        break;
    default:
        break;
    }
    return value;
}

static uno_value nothing(uno_scope *scope)
{
    scope->failed = true;
    return uno_no_value();
}

/* `name` is "uno.XInterface::queryInterface". The caller releases the description. */
static typelib_TypeDescription *describe(const char *name)
{
    char full_name[128];
    snprintf(full_name, sizeof full_name, UNO_API "%s", name);
    rtl_uString *string = uno_string(full_name);
    typelib_TypeDescription *description = NULL;
    typelib_typedescription_getByName(&description, string);
    rtl_uString_release(string);
    return description;
}

static uno_value send(uno_scope *scope, uno_Interface *face, const typelib_TypeDescription *member,
                      void **arguments)
{
    uno_type *type = ((const typelib_InterfaceMethodTypeDescription *)member)->pReturnTypeRef;
    struct uno_held *held;
    if (scope->failed || !face || !FS_NEW(&scope->arena, held, 1))
        return nothing(scope);
    held->next = scope->held;
    scope->held = held;

    uno_Any thrown, *exception = &thrown;
    face->pDispatcher(face, member, held->value, arguments, &exception);
    if (exception) {
        uno_any_destruct(exception, NULL);
        return nothing(scope);
    }
    held->type = type;
    typelib_typedescriptionreference_acquire(type);
    return uno_unpack(scope, held->value, type);
}

/* A proxy serves only the interface that it was made for. */
static uno_Interface *query(uno_scope *scope, uno_Interface *object, uno_type *interface)
{
    typelib_TypeDescription *member = describe("uno.XInterface::queryInterface");
    uno_Interface *face = send(scope, object, member, (void *[]){&interface}).object;
    typelib_typedescription_release(member);
    return face;
}

typedef union {
    sal_Bool boolean;
    sal_Int16 short_integer;
    sal_Int32 integer;
    rtl_uString *string;
    uno_Sequence *sequence;
    uno_Interface *object;
} slot;

/* Returns where the next argument lies, in the form that UNO wants. */
static void *marshal(uno_scope *scope, uno_type *type, va_list *values, slot *own)
{
    switch (type->eTypeClass) {
    case UNO_CLASS(BOOLEAN):
        own->boolean = va_arg(*values, int) != 0;
        return own;
    case UNO_CLASS(SHORT):
        own->short_integer = (sal_Int16)va_arg(*values, int);
        return own;
    case UNO_CLASS(LONG):
        own->integer = va_arg(*values, int);
        return own;
    case UNO_CLASS(STRING):
        own->string = uno_string(va_arg(*values, const char *));
        return own;
    case UNO_CLASS(SEQUENCE):
        own->sequence = va_arg(*values, uno_Sequence *);
        if (!own->sequence)
            own->sequence = uno_no_value().sequence;
        return own;
    case UNO_CLASS(INTERFACE):
        own->object = query(scope, va_arg(*values, uno_Interface *), type);
        return own;
    default:
        return va_arg(*values, void *);
    }
}

static uno_value invoke(uno_scope *scope, uno_Interface *object, typelib_TypeDescription *member,
                        va_list *values)
{
    const typelib_InterfaceMethodTypeDescription *method = (const void *)member;
    slot slots[MAX_ARGUMENTS];
    void *arguments[MAX_ARGUMENTS];
    int count = method->nParams;
    for (int i = 0; i < count; i++)
        arguments[i] = marshal(scope, method->pParams[i].pTypeRef, values, &slots[i]);
    uno_value result = send(scope, object, member, arguments);
    for (int i = 0; i < count; i++)
        if (method->pParams[i].pTypeRef->eTypeClass == UNO_CLASS(STRING))
            uno_type_destructData(arguments[i], UNO_TYPE(STRING), NULL);
    return result;
}

uno_value uno_call(uno_scope *scope, uno_Interface *object, const char *method, ...)
{
    typelib_TypeDescription *member = scope->failed ? NULL : describe(method);
    if (!member)
        return nothing(scope);
    char name[128];
    snprintf(name, sizeof name, UNO_API "%.*s", (int)strcspn(method, ":"), method);
    uno_type *interface = uno_type_named(UNO_CLASS(INTERFACE), name);

    va_list values;
    va_start(values, method);
    uno_value result = invoke(scope, query(scope, object, interface), member, &values);
    va_end(values);
    typelib_typedescriptionreference_release(interface);
    typelib_typedescription_release(member);
    return result;
}

void uno_set(uno_scope *scope, uno_Interface *object, const char *property, uno_type *type, void *value)
{
    uno_Any any;
    uno_type_any_construct(&any, value, type, NULL);
    uno_call(scope, object, "beans.XPropertySet::setPropertyValue", property, &any);
    uno_any_destruct(&any, NULL);
}

void uno_set_integer(uno_scope *scope, uno_Interface *object, const char *property, int value)
{
    uno_set(scope, object, property, UNO_TYPE(LONG), &(sal_Int32){value});
}

void uno_set_text(uno_scope *scope, uno_Interface *object, const char *property, const char *utf8)
{
    rtl_uString *string = uno_string(utf8);
    uno_set(scope, object, property, UNO_TYPE(STRING), &string);
    rtl_uString_release(string);
}

uno_value uno_get(uno_scope *scope, uno_Interface *object, const char *property)
{
    return uno_call(scope, object, "beans.XPropertySet::getPropertyValue", property);
}
