/* What LibreOffice loads: the add-in, a job for each menu entry, and their factories. All are static
 * objects that live as long as the process. */
#include "functions/call.h"
#include "functions/table.h"
#include "menu/menu.h"

#include <locale.h>
#include <string.h>

#define FUNCTIONS "org.framesheet." ADDIN_INTERFACE
#define ARGUMENT(type, index) (*(type *)arguments[index])

typedef struct object object;

/* Constructs `result`, which is raw memory, or returns false to leave it at its default. */
typedef bool method_handler(const object *self, const rtl_uString *method, void **arguments, void *result);

struct object {
    uno_Interface face;
    const char *const *interfaces;
    method_handler *handle;
    object *product;          /* of a factory */
    const menu_entry *action; /* of a job */
};

static uno_Interface *component_context;
static locale_t c_locale;

static const cell_function *function_named(const rtl_uString *name)
{
    for (int i = 0; i < cell_function_count; i++)
        if (uno_string_is(name, cell_functions[i].name))
            return &cell_functions[i];
    return NULL;
}

static rtl_uString *function_text(const rtl_uString *name, bool help)
{
    const cell_function *function = function_named(name);
    return uno_string(!function ? "" : help ? function->help : function->name);
}

static rtl_uString *argument_text(const rtl_uString *name, int index, bool help)
{
    const cell_function *function = function_named(name);
    if (!function || index < 0 || index >= argument_count(function))
        return uno_string("");
    return uno_string(help ? parameter_of(function, index)->help : name_of_argument(function, index).text);
}

/* The answers to XServiceName and to XAddIn, which feeds the Function Wizard. NULL for other methods. */
static rtl_uString *text_for(const rtl_uString *method, void **arguments)
{
    if (uno_string_is(method, "getServiceName"))
        return uno_string(ADDIN_SERVICE);
    if (uno_string_is(method, "getProgrammaticCategoryName") ||
        uno_string_is(method, "getDisplayCategoryName"))
        return uno_string("Add-In");
    bool help = uno_string_is(method, "getFunctionDescription");
    if (help || uno_string_is(method, "getDisplayFunctionName") ||
        uno_string_is(method, "getProgrammaticFuntionName")) /* so spelt in the API */
        return function_text(ARGUMENT(rtl_uString *, 0), help);
    help = uno_string_is(method, "getArgumentDescription");
    if (help || uno_string_is(method, "getDisplayArgumentName"))
        return argument_text(ARGUMENT(rtl_uString *, 0), ARGUMENT(sal_Int32, 1), help);
    return NULL;
}

/* Calc offers every method of these types as a cell function, so only ours is listed. */
static bool give_types(uno_Sequence **result)
{
    uno_type *functions = uno_type_named(UNO_CLASS(INTERFACE), FUNCTIONS);
    uno_type *list = uno_type_named(UNO_CLASS(SEQUENCE), "[]type");
    bool done = uno_type_sequence_construct(result, list, &functions, 1, NULL);
    typelib_typedescriptionreference_release(list);
    typelib_typedescriptionreference_release(functions);
    return done;
}

static bool handle_addin(const object *self, const rtl_uString *method, void **arguments, void *result)
{
    (void)self;
    const cell_function *function = function_named(method);
    if (function) {
        call_function(function, arguments, result);
        return true;
    }
    rtl_uString *text = text_for(method, arguments);
    if (text)
        *(rtl_uString **)result = text;
    return text || (uno_string_is(method, "getTypes") && give_types(result));
}

static bool handle_job(const object *self, const rtl_uString *method, void **arguments, void *result)
{
    if (!uno_string_is(method, "execute"))
        return false;
    run_menu_entry(self->action, component_context, ARGUMENT(uno_Sequence *, 0), result);
    return true;
}

static bool handle_factory(const object *self, const rtl_uString *method, void **arguments, void *result)
{
    bool plain = uno_string_is(method, "createInstanceWithContext");
    if (!plain && !uno_string_is(method, "createInstanceWithArgumentsAndContext"))
        return false;
    if (!component_context)
        uno_type_copyData(&component_context, arguments[plain ? 0 : 1], UNO_TYPE(INTERFACE), NULL);
    *(uno_Interface **)result = &self->product->face;
    return true;
}

static void query_interface(object *self, uno_type *wanted, uno_Any *result)
{
    bool offered = uno_string_is(wanted->pTypeName, UNO_API "uno.XInterface");
    for (const char *const *name = self->interfaces; *name && !offered; name++)
        offered = uno_string_is(wanted->pTypeName, *name);
    uno_type_any_construct(result, &self, offered ? wanted : UNO_TYPE(VOID), NULL);
}

static void dispatch(uno_Interface *face, const typelib_TypeDescription *member, void *result,
                     void **arguments, uno_Any **exception)
{
    object *self = (object *)face;
    const typelib_InterfaceMethodTypeDescription *method = (const void *)member;
    const rtl_uString *name = method->aBase.pMemberName;
    /* With a window open, Calc sets the user's locale, in which 1.5 might print as 1,5. */
    locale_t user_locale = uselocale(c_locale);
    if (uno_string_is(name, "queryInterface"))
        query_interface(self, ARGUMENT(uno_type *, 0), result);
    else if (!self->handle(self, name, arguments, result))
        uno_type_constructData(result, method->pReturnTypeRef);
    uselocale(user_locale);
    *exception = NULL;
}

static void keep(uno_Interface *face)
{
    (void)face;
}

static const char *const addin_interfaces[] = {UNO_API "lang.XTypeProvider",
                                               UNO_API "lang.XServiceName",
                                               UNO_API "lang.XLocalizable",
                                               UNO_API "sheet.XAddIn",
                                               FUNCTIONS,
                                               NULL};
static const char *const job_interfaces[] = {UNO_API "task.XJob", NULL};
static const char *const factory_interfaces[] = {UNO_API "lang.XSingleComponentFactory", NULL};

#define OBJECT(...) (&(object){.face = {keep, keep, dispatch}, __VA_ARGS__})
#define FACTORY_OF(made) OBJECT(.interfaces = factory_interfaces, .handle = handle_factory, .product = (made))
#define JOB(entry) OBJECT(.interfaces = job_interfaces, .handle = handle_job, .action = (entry))

/* As listed in oxt/framesheet.components. */
static const struct {
    const char *name;
    object *factory;
} implementations[] = {
    {ADDIN_SERVICE, FACTORY_OF(OBJECT(.interfaces = addin_interfaces, .handle = handle_addin))},
    {"org.framesheet.Solve", FACTORY_OF(JOB(&solve_entry))},
    {"org.framesheet.NewModel", FACTORY_OF(JOB(&new_model_entry))},
};

SAL_DLLPUBLIC_EXPORT void *component_getFactory(const char *name, void *manager, void *key);

void *component_getFactory(const char *name, void *manager, void *key)
{
    (void)manager;
    (void)key;
    if (!c_locale)
        c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    for (int i = 0; c_locale && i < FS_COUNT(implementations); i++)
        if (strcmp(name, implementations[i].name) == 0)
            return implementations[i].factory;
    return NULL;
}
