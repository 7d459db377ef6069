/* Stands in for libFuzzer: runs the target once on each file named. */
#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int main(int count, char **paths)
{
    REQUIRE(count > 1);
    for (int i = 1; i < count; i++) {
        struct stat info;
        FILE *file = fopen(paths[i], "rb");
        REQUIRE(file && stat(paths[i], &info) == 0);
        size_t size = (size_t)info.st_size;
        uint8_t *data = malloc(size);
        REQUIRE(fread(data, 1, size, file) == size && fclose(file) == 0);
        puts(paths[i]);
        fflush(stdout);
        LLVMFuzzerTestOneInput(data, size);
        free(data);
    }
    return 0;
}
