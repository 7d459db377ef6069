#include "functions/call.h"

#include "base/text.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* Within these bounds no product of a function's arguments overflows or vanishes. */
static const double SMALLEST_PROPERTY = 1e-40, LARGEST_NUMBER = 1e40;

bool fail(cell_call *call, error_code error, const char *format, ...)
{
    if (call->error)
        return false;
    va_list values;
    va_start(values, format);
    call->words = fs_arena_vprint(&call->arena, format, values);
    va_end(values);
    call->error = error;
    return false;
}

bool fail_for_memory(cell_call *call)
{
    return fail(call, TOO_LARGE, "out of memory");
}

const argument *argument_named(const cell_call *call, const char *name)
{
    static const argument absent;
    const parameter *parameters = call->function->parameters;
    for (int i = 0; parameters[i].name; i++)
        if (strcmp(parameters[i].name, name) == 0)
            return &call->arguments[i];
    return &absent;
}

bool given(const cell_call *call, const char *name)
{
    const argument *found = argument_named(call, name);
    return found->value.kind != FS_EMPTY || found->array;
}

double number(const cell_call *call, const char *name)
{
    fs_value value = argument_named(call, name)->value;
    return value.kind == FS_NUMBER ? value.number : 0;
}

const char *word(const cell_call *call, const char *name)
{
    fs_value value = argument_named(call, name)->value;
    return value.kind == FS_TEXT ? value.text : NULL;
}

bool read_choice(cell_call *call, const char *name, fs_column_id column, int *value)
{
    const fs_choice *choice = given(call, name) ? fs_schema_find_choice(column, word(call, name)) : NULL;
    if (choice) {
        *value = choice->value;
        return true;
    }
    char choices[256] = "";
    for (choice = fs_schema_column(column)->choices; choice->name; choice++)
        fs_append_item(choices, sizeof choices, "%s", choice->name);
    return refuse(call, "%s must be one of %s", name, choices);
}

static const char *fault_of_number(fs_value value)
{
    switch (value.kind) {
    case FS_NUMBER:
        return fabs(value.number) > LARGEST_NUMBER ? "is too large to calculate with" : NULL;
    case FS_EMPTY:
        return "is empty: give a number";
    case FS_TEXT:
        return "is text: give a number";
    default:
        return "is an error value";
    }
}

bool read_matrix(cell_call *call, const char *name, const grid *array, matrix *out)
{
    *out = (matrix){grid_rows(array), grid_columns(array), NULL};
    if (!FS_NEW(&call->arena, out->values, (size_t)out->rows * (size_t)out->columns))
        return fail_for_memory(call);
    double *next = out->values;
    for (int row = 0; row < out->rows; row++)
        for (int column = 0; column < out->columns; column++) {
            fs_value value = cell_value(grid_at(array, row, column), &call->arena);
            const char *fault = fault_of_number(value);
            if (fault)
                return refuse(call, "row %d, column %d of %s %s", row + 1, column + 1, name, fault);
            *next++ = value.number;
        }
    return true;
}

bool read_vector(cell_call *call, const char *name, double *out, int count)
{
    matrix m;
    if (!read_matrix(call, name, argument_named(call, name)->array, &m))
        return false;
    if (!(m.rows == 1 && m.columns == count) && !(m.rows == count && m.columns == 1))
        return refuse(call, "%s must be a row or a column of %d numbers, not %d by %d", name, count, m.rows,
                      m.columns);
    memcpy(out, m.values, (size_t)count * sizeof *out);
    return true;
}

static grid *grid_in(const uno_Any *any)
{
    return any->pType->eTypeClass == UNO_CLASS(SEQUENCE) ? *(grid **)any->pData : NULL;
}

grid *array_of(const uno_Any *any)
{
    if (grid_in(any))
        return grid_share(grid_in(any));
    grid_builder builder = {0};
    grid_add_row(&builder, (fs_value[]){fs_empty()}, 1);
    if (!builder.failed && any->pType->eTypeClass != UNO_CLASS(VOID))
        uno_type_any_assign(UNO_ITEMS(uno_Any, builder.rows[0]), any->pData, any->pType, NULL, NULL);
    return grid_finish(&builder);
}

void give_matrix(cell_call *call, const double *values, int rows, int columns)
{
    if (rows * columns > MOST_RESULT_CELLS)
        fail(call, TOO_LARGE, "the matrix is too large for a formula");
    for (int i = 0; i < rows * columns; i++)
        if (!isfinite(values[i]))
            fail(call, NO_SOLUTION, "the result overflows: check the arguments and their units");
    for (int row = 0; row < rows && !call->error; row++)
        grid_add_numbers(&call->rows, values + row * columns, columns);
}

void give_column(cell_call *call, const double *values, int count)
{
    give_matrix(call, values, count, 1);
}

static const char *fault_of_value(parameter_kind kind, fs_value value)
{
    if ((kind == WORD || kind == LABEL) && value.kind == FS_TEXT)
        return NULL;
    if (kind == WORD || (kind == LABEL && value.kind == FS_EMPTY))
        return "must be a name in quotes, or a cell that holds one";
    const char *fault = fault_of_number(value);
    if (fault || kind == NUMBER || kind == LABEL)
        return fault;
    if (kind == POSITIVE && value.number <= 0)
        return "must be above zero";
    if (kind == NOT_NEGATIVE && value.number < 0)
        return "must not be negative";
    if (value.number == 0)
        return kind == NOT_ZERO ? "must not be zero or empty" : NULL;
    return fabs(value.number) < SMALLEST_PROPERTY ? "is too small to calculate with" : NULL;
}

static bool left_out(const parameter *p, fs_value value)
{
    bool zero_is_meant = p->kind == NUMBER || p->kind == LABEL;
    return p->presence == OPTIONAL &&
           (value.kind == FS_EMPTY || (value.kind == FS_NUMBER && value.number == 0 && !zero_is_meant));
}

/* A required value comes as an array, and an optional one as an `any` that may hold an array. */
static void take_value(cell_call *call, const parameter *p, void *raw, argument *out)
{
    grid *array = p->presence == OPTIONAL ? grid_in(raw) : *(grid **)raw;
    if (!array && ((const uno_Any *)raw)->pType->eTypeClass == UNO_CLASS(VOID))
        return;
    bool single = !array || (grid_rows(array) == 1 && grid_columns(array) == 1);
    fs_value value = single ? cell_value(array ? grid_at(array, 0, 0) : raw, &call->arena) : fs_empty();
    if (single && left_out(p, value))
        return;
    const char *fault;
    if (p->kind == ARRAY)
        fault = array ? NULL : "must be a range or an array";
    else
        fault = single ? fault_of_value(p->kind, value) : "must be one value, not a range";
    if (fault)
        refuse(call, "%s %s", p->name, fault);
    else if (p->kind == ARRAY)
        out->array = array;
    else
        out->value = value;
}

static void take_more(cell_call *call, void **raw, int count)
{
    call->more = (uno_Any *const *)raw;
    while (count > 0 && call->more[count - 1]->pType->eTypeClass == UNO_CLASS(VOID))
        count--;
    call->more_count = count;
}

static void take_arguments(cell_call *call, void **raw)
{
    const parameter *parameters = call->function->parameters;
    if (takes_document(call->function))
        call->document = *(uno_Interface **)raw[argument_count(call->function)];
    for (int i = 0; parameters[i].name; i++) {
        if (parameters[i].kind == RANGE)
            call->arguments[i].range = *(uno_Interface **)raw[i];
        else if (parameters[i].kind >= MORE_TABLES)
            take_more(call, raw + i, argument_count(call->function) - i);
        else
            take_value(call, &parameters[i], raw[i], &call->arguments[i]);
    }
}

/* Calc keeps an error's code in the low bits of a quiet NaN. */
static fs_value error_value(error_code error)
{
    uint64_t bits = UINT64_C(0x7ff8000000000000) | (uint64_t)error;
    double nan_with_code;
    memcpy(&nan_with_code, &bits, sizeof bits);
    return fs_number(nan_with_code);
}

/* A plain formula shows the error, and an array formula the words beside it. Calc would repeat a single row
 * all the way down, so there are two. */
static void give_failure(cell_call *call)
{
    fs_value error = error_value(call->error);
    grid_release(grid_finish(&call->rows));
    grid_add_row(&call->rows, (fs_value[]){error, call->words ? fs_text(call->words) : error}, 2);
    grid_add_row(&call->rows, (fs_value[]){error, error}, 2);
}

void call_function(const cell_function *function, void **arguments, uno_Any *result)
{
    cell_call call = {.function = function};
    take_arguments(&call, arguments);
    if (!call.error && !call.arena.failed)
        function->run(&call);
    if (call.arena.failed || call.rows.failed)
        fail_for_memory(&call);
    if (call.error)
        give_failure(&call);

    bool is_array = call.error || call.rows.count > 0;
    grid *array = is_array ? grid_finish(&call.rows) : NULL;
    uno_type_any_construct(result, &array, array ? grid_type() : UNO_TYPE(VOID), NULL);
    if (!array)
        cell_assign(result, is_array ? error_value(TOO_LARGE) : call.value);
    grid_release(array);
    fs_arena_clear(&call.arena);
}
