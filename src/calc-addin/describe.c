/* A build tool: prints the table of cell functions as IDL, or as docs/functions.md. */
#include "functions/table.h"

#include <stdio.h>
#include <string.h>

/* Calc lets only an `any` be left out. A required value is declared as an array, because Calc would turn
 * text into a number for a `double`, and call the function once for each cell of a range. */
static const char *idl_type(const parameter *p)
{
    if (p->kind == RANGE)
        return "com::sun::star::table::XCellRange";
    return p->presence == OPTIONAL ? "any" : "sequence< sequence< any > >";
}

static void print_idl(void)
{
    puts("module org { module framesheet { interface " ADDIN_INTERFACE " {");
    for (int f = 0; f < cell_function_count; f++) {
        const cell_function *function = &cell_functions[f];
        printf("    any %s(", function->name);
        for (int i = 0; i < argument_count(function); i++)
            printf("%s[in] %s argument%d", i ? ", " : "", idl_type(parameter_of(function, i)), i + 1);
        puts(takes_document(function) ? ", [in] com::sun::star::beans::XPropertySet document);" : ");");
    }
    puts("}; }; };");
}

static void print_prose(const char *text)
{
    for (; *text; text++)
        printf(*text == '*' ? "\\%c" : "%c", *text);
}

static void print_signature(const cell_function *function)
{
    printf("    %s(", function->name);
    for (int i = 0; i < parameter_count(function); i++) {
        const parameter *p = &function->parameters[i];
        printf(p->presence == OPTIONAL ? "%s[%s%s]" : "%s%s%s", i ? "; " : "", p->name,
               p->kind >= MORE_TABLES ? "..." : "");
    }
    puts(")");
}

static void print_entry(const cell_function *function)
{
    if (function->chapter)
        printf("\n## %s\n", function->chapter);
    printf("\n### %s\n\n", function->name);
    print_signature(function);
    puts("");
    print_prose(function->help);
    puts("\n\n| argument | meaning |\n|---|---|");
    for (int i = 0; i < parameter_count(function); i++) {
        printf("| `%s` | ", function->parameters[i].name);
        print_prose(function->parameters[i].help);
        puts(" |");
    }
}

static void print_reference(void)
{
    puts(
        "<!-- Written by `build/describe-functions markdown` from src/calc-addin/functions/table.c. -->\n"
        "# Cell functions\n\n"
        "Plane members lie in the x-z plane, with z down and moments counter-clockwise ([signs](signs.md)).\n"
        "A member's vectors run u, w, φ at its start a, then at its end b; in space u, v, w, φx, φy, φz.\n"
        "Angles are in degrees, numbers in one consistent system of units, and `[ ]` marks what may be left\n"
        "out. Enter a function that gives several cells with Ctrl+Shift+Enter. [The add-in](calc.md) "
        "explains\n"
        "ranges, empty cells and errors.\n");
    printf("| for | functions |\n|---|---");
    for (int f = 0; f < cell_function_count; f++) {
        const cell_function *function = &cell_functions[f];
        if (function->chapter)
            printf("|\n| %s | ", function->chapter);
        printf("`%s` ", function->name);
    }
    puts("|");
    for (int f = 0; f < cell_function_count; f++)
        print_entry(&cell_functions[f]);
}

int main(int count, char **arguments)
{
    const char *format = count == 2 ? arguments[1] : "";
    if (strcmp(format, "idl") == 0) {
        print_idl();
    } else if (strcmp(format, "markdown") == 0) {
        print_reference();
    } else {
        fputs("usage: describe-functions idl|markdown\n", stderr);
        return 2;
    }
    return fflush(stdout) != 0;
}
