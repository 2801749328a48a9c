#include <edlib.h>

/* Returns 1,000,000 times the least cost within k, plus the number of ends that have it. */
long best_ends(const char *text, long n, const char *pattern, long m, long k) {
    EdlibAlignResult r = edlibAlign(pattern, m, text, n, edlibNewAlignConfig(k, EDLIB_MODE_HW, EDLIB_TASK_DISTANCE, 0, 0));
    long answer = r.editDistance * 1000000L + r.numLocations;
    edlibFreeAlignResult(r);
    return answer;
}

/* Sums that answer over each pair of a read and a barcode that is within k. The sizes are those of the enum. */
enum { READS, READ_LENGTH, BARCODES, BARCODE_LENGTH };

long best_ends_of_each(const char *reads, const char *barcodes, const long *sizes, long k) {
    long sum = 0, n = sizes[READ_LENGTH], m = sizes[BARCODE_LENGTH];
    for (long read = 0; read < sizes[READS]; read++) {
        for (long barcode = 0; barcode < sizes[BARCODES]; barcode++) {
            long answer = best_ends(reads + read * n, n, barcodes + barcode * m, m, k);
            if (answer > 0) sum += answer;
        }
    }
    return sum;
}

long distance(const char *a, long n, const char *b, long m, long with_path) {
    EdlibAlignTask task = with_path ? EDLIB_TASK_PATH : EDLIB_TASK_DISTANCE;
    EdlibAlignResult r = edlibAlign(a, n, b, m, edlibNewAlignConfig(-1, EDLIB_MODE_NW, task, 0, 0));
    long answer = r.editDistance;
    edlibFreeAlignResult(r);
    return answer;
}
