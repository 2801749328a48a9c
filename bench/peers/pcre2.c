#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdlib.h>

struct compiled {
    pcre2_code *code;
    pcre2_match_data *match;
};

struct compiled *compile(const char *expression, long options) {
    int error;
    PCRE2_SIZE offset;
    struct compiled *c = malloc(sizeof *c);
    c->code = pcre2_compile((PCRE2_SPTR) expression, PCRE2_ZERO_TERMINATED, options, &error, &offset, NULL);
    if (!c->code || pcre2_jit_compile(c->code, PCRE2_JIT_COMPLETE)) return NULL;
    c->match = pcre2_match_data_create(1, NULL);
    return c;
}

/* The fast entry point, which does not validate UTF-8. No expression here matches the empty text. */
long count(struct compiled *c, const char *text, long n) {
    PCRE2_SIZE *span = pcre2_get_ovector_pointer(c->match);
    long found = 0;
    for (PCRE2_SIZE at = 0; pcre2_jit_match(c->code, (PCRE2_SPTR) text, n, at, 0, c->match, NULL) >= 0; at = span[1]) found++;
    return found;
}
