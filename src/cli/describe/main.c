#include "describe/describe.h"

#include <string.h>

int main(int count, char **arguments)
{
    const char *form = count == 2 ? arguments[1] : "";
    if (strcmp(form, "1") == 0)
        print_man_page();
    else if (strcmp(form, "md") == 0)
        print_markdown();
    else if (strcmp(form, "bash") == 0)
        print_completion();
    else
        return refuse_call("name the extension of the form to print: 1, md or bash");
    return fflush(stdout) == 0 ? CLI_DONE : CLI_CANNOT_WRITE;
}
