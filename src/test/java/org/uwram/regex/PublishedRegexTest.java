package org.uwram.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.uwram.testing.Data;
import org.uwram.testing.Kernel;

/** The cases of Rust's regex crate and Fowler's suite, and rebar's counts. */
@Kernel
@Tag("data")
class PublishedRegexTest {
    @Test
    void casesHaveTheirPublishedMatches() throws IOException {
        List<String> lines = Files.readAllLines(Data.path("regex/cases.jsonl"));
        assertThat(lines).hasSizeGreaterThanOrEqualTo(434);
        for (String line : lines) {
            Map<String, String> fields = new HashMap<>();
            List<Long> expected = new ArrayList<>();
            try (JsonParser json = new JsonFactory().createParser(line)) {
                while (json.nextToken() != null) {
                    if (json.getParsingContext().inArray()
                            && json.currentToken().isNumeric()) {
                        expected.add(json.getLongValue());
                    } else if (json.currentToken().isScalarValue()) {
                        fields.put(json.currentName(), json.getText());
                    }
                }
            }
            Regex.Builder builder = Regex.builder().pattern(fields.get("pattern"));
            Regex regex = (fields.get("ignoreCase").equals("true") ? builder.ignoreCase() : builder).build();
            String text = fields.get("text");
            int limit = Integer.parseInt(fields.getOrDefault("limit", "9999"));
            assertThat(regex.stream(text.getBytes(UTF_8))
                            .limit(limit)
                            .flatMap(match -> Stream.of(match.start(), match.end())))
                    .as(line)
                    .containsExactlyElementsOf(expected);
            assertThat(regex.stream(text)
                            .limit(limit)
                            .flatMap(match -> Stream.of(match.start(), match.end()))
                            .map(at -> (long) text.substring(0, at).getBytes(UTF_8).length))
                    .as(line)
                    .containsExactlyElementsOf(expected);
        }
    }

    @Test
    void rebarsCountsAgree() throws IOException {
        for (String[] row : Data.rows("regex/rebar.tsv", 20)) {
            String pattern = row[2].startsWith("@")
                    ? String.join("|", Files.readAllLines(Data.path("regex/" + row[2].substring(1))))
                    : row[2];
            String flags = row[3].replace("CASE_INSENSITIVE", "i")
                    .replace("|UNICODE_CASE", "u")
                    .replace("UNICODE_CHARACTER_CLASS", "U");
            Regex regex = Regex.of("(?" + flags + ")" + pattern);
            String whole = Files.readString(Data.path("regex/" + row[4]));
            String text = row[5].equals("-")
                    ? whole
                    : whole.lines().limit(Long.parseLong(row[5].substring(2))).collect(Collectors.joining("\n"));
            byte[] bytes = text.getBytes(UTF_8);
            boolean spans = row[1].equals("count-spans");
            assertThat(regex.stream(bytes)
                            .mapToLong(match -> spans ? match.end() - match.start() : 1)
                            .sum())
                    .as(row[0])
                    .isEqualTo(Long.parseLong(row[6]));
            assertThat(regex.stream(text)
                            .mapToLong(match -> spans ? match.group().length() : 1)
                            .sum())
                    .as(row[0])
                    .isEqualTo(Long.parseLong(row[7]));
            assertThat(regex.count(bytes))
                    .as(row[0])
                    .isEqualTo(regex.count(text))
                    .isEqualTo(regex.stream(text).count());
        }
    }
}
