#include "functions/function.h"

#include <stdio.h>

enum { MOST_TABLES = 12, MOST_PAIRS = 30 };

int parameter_count(const cell_function *function)
{
    int count = 0;
    while (function->parameters[count].name)
        count++;
    return count;
}

int argument_count(const cell_function *function)
{
    int last = parameter_count(function) - 1;
    if (function->parameters[last].kind == MORE_PAIRS)
        return last + 2 * (MOST_PAIRS - 1);
    return last + (function->parameters[last].kind == MORE_TABLES ? MOST_TABLES : 1);
}

const parameter *parameter_of(const cell_function *function, int index)
{
    int last = parameter_count(function) - 1;
    return &function->parameters[index < last ? index : last];
}

argument_name name_of_argument(const cell_function *function, int index)
{
    const parameter *p = parameter_of(function, index);
    int in_run = index - (int)(p - function->parameters);
    argument_name name;
    if (p->kind == MORE_TABLES)
        snprintf(name.text, sizeof name.text, "more%d", in_run + 1);
    else if (p->kind == MORE_PAIRS)
        snprintf(name.text, sizeof name.text, "%s%d", in_run % 2 ? "codes" : "k", in_run / 2 + 2);
    else
        snprintf(name.text, sizeof name.text, "%s", p->name);
    return name;
}

bool takes_document(const cell_function *function)
{
    return function->parameters[0].kind == RANGE;
}
