#include "base/utf8.h"

int fs_utf8_width(char first_byte)
{
    unsigned char byte = (unsigned char)first_byte;
    return 1 + (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
}

unsigned fs_utf8_next(const char **text)
{
    const char *bytes = *text;
    unsigned first = (unsigned char)bytes[0];
    if (first < 0x80) {
        *text += first != 0;
        return first;
    }
    /* The first byte holds 7 - width bits of the code, and each later one 6. */
    int width = fs_utf8_width(bytes[0]), read = 1;
    unsigned code = first & (0x7Fu >> width);
    for (; read < width && fs_utf8_continues(bytes[read]); read++)
        code = code << 6 | ((unsigned char)bytes[read] & 0x3Fu);
    *text += read;
    bool is_whole = width > 1 && read == width;
    return is_whole && code >= 0x80 ? code : FS_REPLACEMENT_CHARACTER;
}

int fs_utf8_length(const char *text)
{
    int characters = 0;
    for (; *text; text++)
        characters += !fs_utf8_continues(*text);
    return characters;
}

size_t fs_utf8_prefix(const char *text, int characters)
{
    size_t bytes = 0;
    for (int seen = 0; text[bytes]; bytes++)
        if (!fs_utf8_continues(text[bytes]) && ++seen > characters)
            break;
    return bytes;
}

char *fs_utf8_put(char *out, unsigned code)
{
    static const unsigned char lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(lead[following] | (code >> (6 * following)));
    while (following-- > 0)
        *out++ = (char)(0x80 | ((code >> (6 * following)) & 0x3F));
    return out;
}
