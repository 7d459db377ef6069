#include "formats/gmsh/scan.h"

#include "formats/common/literals.h"

#include <limits.h>
#include <math.h>
#include <string.h>

void scan_fail(gmsh_scanner *scanner, const char *expected)
{
    if (!scan_ok(scanner))
        return;
    if (scanner->at == scanner->end) {
        reader_refuse(scanner->reader, FS_NOWHERE,
                      "the file is cut short (expected %s); save the mesh from Gmsh again", expected);
        return;
    }
    size_t line = 1;
    for (const char *c = scanner->start; c < scanner->at; c++)
        line += *c == '\n';
    reader_refuse(scanner->reader, FS_NOWHERE,
                  "the file is damaged (line %zu: expected %s); save the mesh from Gmsh again", line,
                  expected);
}

static bool is_space(char c)
{
    return c == ' ' || c == '\n' || c == '\r' || c == '\t';
}

gmsh_word scan_word(gmsh_scanner *scanner)
{
    while (scanner->at < scanner->end && is_space(*scanner->at))
        scanner->at++;
    const char *first = scanner->at;
    while (scanner->at < scanner->end && !is_space(*scanner->at))
        scanner->at++;
    size_t length = (size_t)(scanner->at - first);
    gmsh_word word = {""};
    if (length >= sizeof word.text || memchr(first, '\0', length))
        return (gmsh_word){"?"};
    memcpy(word.text, first, length);
    return word;
}

void scan_line_end(gmsh_scanner *scanner)
{
    const char *newline = memchr(scanner->at, '\n', (size_t)(scanner->end - scanner->at));
    scanner->at = newline ? newline + 1 : scanner->end;
}

void scan_to(gmsh_scanner *scanner, const char *text)
{
    const char *found = memmem(scanner->at, (size_t)(scanner->end - scanner->at), text, strlen(text));
    scanner->at = found ? found : scanner->end;
}

const char *scan_quoted(gmsh_scanner *scanner, size_t *length)
{
    const char *line = scanner->at;
    scan_line_end(scanner);
    const char *opening = memchr(line, '"', (size_t)(scanner->at - line));
    const char *closing = memrchr(line, '"', (size_t)(scanner->at - line));
    *length = 0;
    if (!opening || opening == closing) {
        scanner->at = line;
        scan_fail(scanner, "a name in quotes");
        return "";
    }
    *length = (size_t)(closing - opening - 1);
    return opening + 1;
}

static bool take_bytes(gmsh_scanner *scanner, void *value, size_t size)
{
    if ((size_t)(scanner->end - scanner->at) < size) {
        scanner->at = scanner->end;
        return false;
    }
    memcpy(value, scanner->at, size);
    scanner->at += size;
    return true;
}

static int checked(gmsh_scanner *scanner, bool good, int value)
{
    if (!good)
        scan_fail(scanner, "a whole number below 2³¹");
    return scan_ok(scanner) ? value : 0;
}

int scan_int(gmsh_scanner *scanner)
{
    if (scanner->binary) {
        int32_t value = 0;
        bool good = take_bytes(scanner, &value, sizeof value);
        return checked(scanner, good && value != INT32_MIN, value);
    }
    gmsh_word word = scan_word(scanner);
    bool negative = word.text[0] == '-';
    int size = parse_count(word.text + negative);
    return checked(scanner, size >= 0, negative ? -size : size);
}

int scan_size(gmsh_scanner *scanner)
{
    if (scanner->binary) {
        uint64_t value = 0;
        bool good = take_bytes(scanner, &value, sizeof value);
        return checked(scanner, good && value <= INT_MAX, (int)(value & INT_MAX));
    }
    int value = parse_count(scan_word(scanner).text);
    return checked(scanner, value >= 0, value);
}

double scan_real(gmsh_scanner *scanner)
{
    double value = 0;
    bool good = scanner->binary ? take_bytes(scanner, &value, sizeof value) && isfinite(value)
                                : parse_number(scan_word(scanner).text, &value);
    if (!good)
        scan_fail(scanner, "a coordinate");
    return scan_ok(scanner) ? value : 0;
}

void scan_past_reals(gmsh_scanner *scanner, int count)
{
    for (int i = 0; i < count && scan_ok(scanner); i++) {
        double unused;
        if (!(scanner->binary ? take_bytes(scanner, &unused, sizeof unused) : scan_word(scanner).text[0]))
            scan_fail(scanner, "a coordinate");
    }
}
