#include "formats/common/encoding.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

/* By the byte-order mark or, without one, by where the zero bytes of ASCII characters fall. NULL for an
 * encoding of single bytes. */
static const char *wide_encoding(const file_content *content)
{
    const unsigned char *bytes = (const unsigned char *)content->bytes;
    if (content->size >= 4 && bytes[2] == 0 && bytes[3] == 0)
        return "UTF-32LE";
    if (content->size >= 4 && bytes[0] == 0 && bytes[1] == 0)
        return "UTF-32BE";
    if (content->size >= 2 && bytes[0] == 0xFF && bytes[1] == 0xFE)
        return "UTF-16LE";
    if (content->size >= 2 && bytes[0] == 0xFE && bytes[1] == 0xFF)
        return "UTF-16BE";
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < content->size && i < 4096; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[0] + zeros[1] <= (content->size < 4096 ? content->size : 4096) / 8)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* The number of bytes written, or -1 if the input is not in that encoding. */
static ptrdiff_t transcode(book_reader *reader, const char *from, const char *to, file_content input,
                           file_content output)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1) {
        reader_allocated(reader, errno != ENOMEM);
        return -1;
    }
    char *end = output.bytes;
    size_t result = iconv(converter, &input.bytes, &input.size, &end, &output.size);
    iconv_close(converter);
    return result == (size_t)-1 ? -1 : end - output.bytes;
}

/* glibc lets UTF-8 through that encodes numbers beyond the last character, U+10FFFF. */
static bool is_within_unicode(const char *text)
{
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        if (c[0] > 0xF4 || (c[0] == 0xF4 && c[1] > 0x8F))
            return false;
    return true;
}

static bool convert_from(book_reader *reader, const char *encoding, file_content *content)
{
    /* One byte of a code page may take three of UTF-8. */
    file_content converted = {malloc(3 * content->size + 1), 3 * content->size};
    if (!reader_allocated(reader, converted.bytes != NULL))
        return false;
    ptrdiff_t size = transcode(reader, encoding, "UTF-8", *content, converted);
    converted.bytes[size < 0 ? 0 : size] = '\0';
    if (size < 0 || !is_within_unicode(converted.bytes)) {
        free(converted.bytes);
        return false;
    }
    free(content->bytes);
    *content = (file_content){converted.bytes, (size_t)size};
    return true;
}

typedef struct {
    const char *code_page;
    const char32_t *letters; /* beyond ASCII */
    bool is_latin;
} language;

/* Of equal fits the first wins. */
static const language languages[] = {
    {"Windows-1252", U"äöüßÄÖÜØø", true},
    {"Windows-1252", U"àâçèéêëîïôùûœÀÇÉ", true},
    {"Windows-1252", U"áãâçéêíñóõôúàìòÁÉÍÑÓ", true},
    {"Windows-1252", U"åæøäöéÅÆØÄÖ", true},
    {"Windows-1250", U"áäčďéěíľňóôřšťúůýžÁČĎÉĚÍĽŇÓŘŠŤÚŮÝŽ", true},
    {"Windows-1250", U"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", true},
    {"Windows-1250", U"áéíóöőúüűÁÉÍÓÖŐÚÜŰ", true},
    {"ISO-8859-2", U"áäčďéěíľňóôřšťúůýžÁČĎÉĚÍĽŇÓŘŠŤÚŮÝŽ", true},
    {"ISO-8859-2", U"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", true},
    {"MACINTOSH", U"äöüßÄÖÜØàâçèéêëîïôùûáíñóúåæø", true},
    {"Windows-1251", U"абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЭЮЯ", false},
};

static bool contains(const char32_t *set, char32_t character)
{
    while (*set && *set != character)
        set++;
    return *set != 0;
}

/* How many of the bytes make sense in that language: as its letters, or as signs that do not stand inside a
 * word. -1 if the code page lacks one. */
static int64_t fit(book_reader *reader, const language *candidate, const byte_counts *counts)
{
    int64_t score = 0;
    for (int i = 0; i < 128; i++) {
        if (counts->of[i].total == 0)
            continue;
        char byte = (char)(128 + i);
        char32_t character = 0;
        if (transcode(reader, candidate->code_page, "WCHAR_T", (file_content){&byte, 1},
                      (file_content){(char *)&character, sizeof character}) < 0)
            return -1;
        if (contains(candidate->letters, character))
            score += candidate->is_latin ? counts->of[i].total : counts->of[i].in_foreign_word;
        else if (contains(U"\u00A0·µ°–—‘’“”×", character))
            score += counts->of[i].total;
        else if (contains(U"²³", character))
            score += counts->of[i].total - counts->of[i].before_letter;
    }
    return score;
}

void count_bytes(byte_counts *counts, const file_content *content)
{
    const unsigned char *bytes = (const unsigned char *)content->bytes;
    for (size_t i = 0; i < content->size; i++) {
        if (bytes[i] < 128)
            continue;
        int before = i > 0 ? bytes[i - 1] : ' ', after = bytes[i + 1], index = bytes[i] - 128;
        bool apart_from_latin = !isalpha(before) && !isalpha(after);
        counts->of[index].total++;
        counts->of[index].before_letter += isalpha(after) != 0;
        counts->of[index].in_foreign_word += apart_from_latin && (before >= 128 || after >= 128);
    }
}

const char *guess_code_page(book_reader *reader, const byte_counts *counts)
{
    const char *best = "ISO-8859-1"; /* which has every byte */
    int64_t best_score = -1;
    for (int i = 0; i < FS_COUNT(languages); i++) {
        int64_t score = fit(reader, &languages[i], counts);
        if (score > best_score) {
            best = languages[i].code_page;
            best_score = score;
        }
    }
    return best;
}

static bool require_text(book_reader *reader, fs_place place, bool converted, const file_content *content)
{
    bool is_text = converted && strlen(content->bytes) == content->size;
    if (!is_text)
        reader_refuse(reader, place, "the file is not text, or its encoding is broken; save it as CSV UTF-8");
    return is_text;
}

bool decode_unicode(book_reader *reader, fs_place place, file_content *content)
{
    static const char mark[] = "\xEF\xBB\xBF";
    const char *wide = wide_encoding(content);
    bool converted = convert_from(reader, wide ? wide : "UTF-8", content);
    bool is_marked = strncmp(content->bytes, mark, strlen(mark)) == 0;
    if (!converted && !wide && !is_marked)
        return false;
    if (require_text(reader, place, converted, content) && is_marked) {
        content->size -= strlen(mark);
        memmove(content->bytes, content->bytes + strlen(mark), content->size + 1);
    }
    return true;
}

void decode_code_page(book_reader *reader, fs_place place, file_content *content, const char *code_page)
{
    if (!require_text(reader, place, convert_from(reader, code_page, content), content))
        return;
    const char *text = fs_arena_print(
        &reader->book->arena,
        "the file is not in UTF-8 and was read as %s; if letters look wrong, save it as CSV UTF-8",
        code_page);
    if (reader_allocated(reader, text != NULL))
        reader_caution(reader, place, text);
}
