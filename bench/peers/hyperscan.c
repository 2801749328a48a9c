#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Hyperscan picks its code by the CPU, so a build for AVX2 has to ask for that code by name. */
#if defined(__AVX2__) && !defined(__AVX512F__)
__typeof__(hs_scan) avx2_hs_scan;
#define hs_scan avx2_hs_scan
#define FEATURES HS_CPU_FEATURES_AVX2
#else
#define FEATURES (~0ULL)
#endif

struct compiled {
    hs_database_t *database;
    hs_scratch_t *scratch;
};

/* The expressions follow one another, each ending in a zero byte. */
struct compiled *compile(const char *expressions, long count, long flags, long mismatches) {
    const char *list[count];
    unsigned ids[count], flag_list[count];
    hs_expr_ext_t errors = {.hamming_distance = mismatches};
    errors.flags = mismatches ? HS_EXT_FLAG_HAMMING_DISTANCE : 0;
    const hs_expr_ext_t *extensions[count];
    for (long i = 0; i < count; i++, expressions += strlen(expressions) + 1) {
        list[i] = expressions, ids[i] = i, flag_list[i] = flags, extensions[i] = errors.flags ? &errors : NULL;
    }
    hs_platform_info_t cpu;
    hs_populate_platform(&cpu);
    cpu.cpu_features &= FEATURES;
    struct compiled *c = calloc(1, sizeof *c);
    hs_compile_error_t *error;
    if (hs_compile_ext_multi(list, flag_list, ids, extensions, count, HS_MODE_BLOCK, &cpu, &c->database, &error)) {
        fprintf(stderr, "Hyperscan: %s\n", error->message);
        return NULL;
    }
    return hs_alloc_scratch(c->database, &c->scratch) ? NULL : c;
}

static int tally(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *found) {
    ++*(long *) found;
    return 0;
}

long count(struct compiled *c, const char *text, long n) {
    long found = 0;
    return hs_scan(c->database, text, n, 0, c->scratch, tally, &found) ? -1 : found;
}
