/*
 * Makes the calls of calls.inc, and reads a table, in each floating-point environment that a host may have. It does no
 * arithmetic of its own, so whatever traps or changes the environment is ours. Each environment has its own files.
 */
#if defined(__x86_64__) && !defined(__clang__)
/* On the x87 unit even a copy can trap. */
#pragma GCC target("fpmath=sse")
#endif
#define _GNU_SOURCE
#include <fenv.h>
#include <stdio.h>
#include <string.h>

#include "gas/gas.h"
#include "table/gas_table.h"

#ifdef __SSE2__
#include <xmmintrin.h>
#define CONTROL _mm_getcsr()
#define FLUSH_SUBNORMALS _mm_setcsr(_mm_getcsr() | 0x8040)
#define TRAP_SUBNORMALS _mm_setcsr(_mm_getcsr() & ~0x100u)
#else
#include <stdint.h>
static uint64_t fpcr(void) { uint64_t word; __asm__ volatile("mrs %0, fpcr" : "=r"(word)); return word; }
#define CONTROL (unsigned) fpcr()
#define FLUSH_SUBNORMALS __asm__ volatile("msr fpcr, %0" : : "r"(fpcr() | 1u << 24))
#define TRAP_SUBNORMALS
#endif

static int calls(FILE *from, FILE *to)
{
#include "calls.inc"
    return fclose(from) | fclose(to);
}

static int lookups(FILE *from, FILE *to)
{
    gas_table *table;
    double state[2], row[3];
    if (gas_table_open("table/gas.table", &table)) return 1;
    while (fread(state, sizeof state, 1, from) == 1) {
        row[2] = gas_table_at(table, state[0], state[1], row);
        fwrite(row, sizeof row, 1, to);
    }
    gas_table_close(table);
    return fclose(from) | fclose(to);
}

static int run(const char *name)
{
    char values[40], rows[40];
    const unsigned control = CONTROL;
    const int flags = fetestexcept(FE_ALL_EXCEPT), traps = fegetexcept(), rounding = fegetround();
    sprintf(values, "%s.out", name);
    sprintf(rows, "%s.rows", name);
    if (calls(fopen("in", "rb"), fopen(values, "wb")) || lookups(fopen("states", "rb"), fopen(rows, "wb"))) return 1;
    if (control != CONTROL || flags != fetestexcept(FE_ALL_EXCEPT) || traps != fegetexcept() || rounding != fegetround()) {
        printf("the environment \"%s\" was changed\n", name);
        return 1;
    }
    return fesetenv(FE_DFL_ENV);
}

int main(void)
{
    /* Linking with -Ofast flushes subnormals from the start. */
    int failures = run("start");
    feraiseexcept(FE_DIVBYZERO | FE_INEXACT);
    failures += run("flagged");
    FLUSH_SUBNORMALS;
    failures += run("flushing");
    feenableexcept(FE_ALL_EXCEPT);
    TRAP_SUBNORMALS;
    failures += run("trapping");
    fesetround(FE_UPWARD);
    failures += run("upward");
    fesetround(FE_TOWARDZERO);
    FLUSH_SUBNORMALS;
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    return failures + run("mixed");
}
