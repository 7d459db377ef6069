/* Preloaded into Calc: adds a byte to the file $FACTORISATIONS for each band factorisation. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

typedef int factorisation(int layout, char triangle, int size, int bandwidth, double *band, int stride);

int LAPACKE_dpbtrf_work(int layout, char triangle, int size, int bandwidth, double *band, int stride)
{
    FILE *tally = fopen(getenv("FACTORISATIONS"), "a");
    fputc('.', tally);
    fclose(tally);
    factorisation *real = (factorisation *)dlsym(dlopen("liblapacke.so.3", RTLD_LAZY), "LAPACKE_dpbtrf_work");
    return real(layout, triangle, size, bandwidth, band, stride);
}
