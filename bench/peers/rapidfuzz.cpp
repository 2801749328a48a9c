#include <cmath>
#include <functional>
#include <memory>
#include <rapidfuzz/distance.hpp>
#include <string_view>

using std::string_view;

/* Strings lie end to end; string i is text[ends[i], ends[i + 1]). */
static string_view at(const char *text, const int *ends, long i) {
    return {text + ends[i], size_t(ends[i + 1] - ends[i])};
}

/* Gives the best score of a query among some entries, or a score already known if that is better. */
using Best = std::function<double(string_view, double)>;

template <class Cached> static Best cached(std::vector<string_view> entries) {
    return [=](string_view query, double best) {
        Cached scorer(query);
        for (string_view entry : entries) best = std::max(best, scorer.normalized_similarity(entry, best));
        return best;
    };
}

template <template <int> class Multi, int Bits> static Best lanes(std::vector<string_view> entries) {
    std::erase_if(entries, [](string_view entry) { return entry.size() > Bits || (Bits > 8 && entry.size() <= Bits / 2); });
    auto scorer = std::make_shared<Multi<Bits>>(entries.size());
    for (string_view entry : entries) scorer->insert(entry);
    auto scores = std::make_shared<std::vector<double>>(scorer->result_count());
    return [=, count = entries.size()](string_view query, double best) {
        if (count) scorer->normalized_similarity(scores->data(), scores->size(), query, best);
        for (size_t i = 0; i < count; i++) {
            if (__builtin_expect((*scores)[i] > best, 0)) best = (*scores)[i];
        }
        return best;
    };
}

template <template <int> class Multi> static std::vector<Best> *multi(std::vector<string_view> all) {
    return new std::vector{lanes<Multi, 8>(all), lanes<Multi, 16>(all), lanes<Multi, 32>(all), lanes<Multi, 64>(all)};
}

extern "C" {

long distance_of_pairs(const char *text, const int *ends, long count) {
    long sum = 0;
    for (long i = 0; i < count; i += 2) sum += rapidfuzz::levenshtein_distance(at(text, ends, i), at(text, ends, i + 1));
    return sum;
}

long lcs_of_pairs(const char *text, const int *ends, long count) {
    long sum = 0;
    for (long i = 0; i < count; i += 2) sum += rapidfuzz::lcs_seq_similarity(at(text, ends, i), at(text, ends, i + 1));
    return sum;
}

/* A small hint makes it start with a narrow band and double it. */
long distance(const char *a, long n, const char *b, long m, long hint) {
    return rapidfuzz::levenshtein_distance(string_view(a, n), string_view(b, m), {1, 1, 1}, SIZE_MAX, hint);
}

/* The scorers are Levenshtein, ratio and Jaro-Winkler. */
std::vector<Best> *prepare(const char *text, const int *ends, long count, long scorer, long in_lanes) {
    using namespace rapidfuzz;
    using namespace rapidfuzz::experimental;
    std::vector<string_view> all;
    for (long i = 0; i < count; i++) all.push_back(at(text, ends, i));
    if (in_lanes) return scorer == 0 ? multi<MultiLevenshtein>(all) : scorer == 1 ? multi<MultiIndel>(all) : multi<MultiJaroWinkler>(all);
    return new std::vector{scorer == 0   ? cached<CachedLevenshtein<char>>(all)
                           : scorer == 1 ? cached<CachedIndel<char>>(all)
                                         : cached<CachedJaroWinkler<char>>(all)};
}

long best_scores(std::vector<Best> *parts, const char *text, const int *ends, long count) {
    long sum = 0;
    for (long i = 0; i < count; i++) {
        double best = 0;
        for (Best &part : *parts) best = part(at(text, ends, i), best);
        sum += std::lround(1e6 * best + 0.25);
    }
    return sum;
}
}
