package org.uwram.bench.harness;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;

/** Seeded text of the kinds that programs write. */
final class Synthetic {
    private static final String[] LEVELS = {"INFO ", "INFO ", "INFO ", "INFO ", "DEBUG", "DEBUG", "WARN ", "ERROR"};
    private static final String[] NAMES = {"orders", "billing", "users", "search", "inventory", "sessions", "reports"};
    private static final String[] EVENTS = {
        "request completed", "cache miss", "retrying after timeout", "token refreshed", "slow query"
    };

    private final Random random = new Random(15);

    private Synthetic() {}

    static byte[] log(int size) {
        return new Synthetic().lines(size, Synthetic::logLine);
    }

    static byte[] json(int size) {
        return new Synthetic().lines(size, Synthetic::jsonLine);
    }

    private byte[] lines(int size, Function<Synthetic, String> line) {
        StringBuilder text = new StringBuilder();
        while (text.length() < size) {
            text.append(line.apply(this)).append('\n');
        }
        return text.toString().getBytes(US_ASCII);
    }

    private String logLine() {
        String detail = switch (random.nextInt(10)) {
            case 0 -> "user=" + pick(NAMES) + random.nextInt(900) + "@example.org";
            case 1, 2 ->
                "url=https://shop.example/" + pick(NAMES) + "/" + random.nextInt(100_000) + "?page="
                        + random.nextInt(9);
            case 3, 4 -> "client=192.0.2." + random.nextInt(256);
            case 5 -> "trace=" + new UUID(random.nextLong(), random.nextLong());
            default ->
                "status=" + (random.nextInt(20) == 0 ? 503 : 200) + " took=" + random.nextInt(900) + "."
                        + random.nextInt(10) + "ms";
        };
        return "%s %s [worker-%d] app.%s.Service - %s %s"
                .formatted(time(), pick(LEVELS), random.nextInt(16), pick(NAMES), pick(EVENTS), detail);
    }

    private String jsonLine() {
        return ("{\"id\":%d,\"created_at\":\"%s\",\"service\":\"%s\",\"message\":\"%s\","
                        + "\"tags\":[\"%s\",\"%s\"],\"price\":%d.%02d,\"active\":%b}")
                .formatted(
                        random.nextInt(10_000_000),
                        time(),
                        pick(NAMES),
                        pick(EVENTS),
                        pick(NAMES),
                        pick(NAMES),
                        random.nextInt(500),
                        random.nextInt(100),
                        random.nextBoolean());
    }

    private Instant time() {
        return Instant.ofEpochMilli(1_790_000_000_000L + random.nextInt(2_000_000_000));
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
