/* Compressing is most of libxlsxwriter's work, and it has no option for the level. The dynamic linker gives
 * its zip writer this in place of zlib's own function. The quickest level takes a third of the time, for
 * files that are about a fifth larger. */
#include <dlfcn.h>
#include <zlib.h>

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
__attribute__((visibility("default"))) int deflateInit2_(z_streamp stream, int level, int method,
                                                         int window_bits, int memory_level, int strategy,
                                                         const char *version, int stream_size)
{
    __typeof__(deflateInit2_) *zlib = dlsym(RTLD_NEXT, "deflateInit2_");
    if (!zlib)
        return Z_VERSION_ERROR;
    return zlib(stream, level == Z_DEFAULT_COMPRESSION ? Z_BEST_SPEED : level, method, window_bits,
                memory_level, strategy, version, stream_size);
}
