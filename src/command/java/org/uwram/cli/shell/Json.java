package org.uwram.cli.shell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes JSON Lines. */
public final class Json {
    /** Keys, each followed by its value: a string, number, boolean, null, list or more fields. */
    public record Fields(List<? extends @Nullable Object> keysAndValues) {}

    private final JsonGenerator generator;

    Json(Output out) {
        try {
            generator = JsonFactory.builder()
                    .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                    .build()
                    .setRootValueSeparator("")
                    .createGenerator(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Fields object(@Nullable Object... keysAndValues) {
        return new Fields(Arrays.<@Nullable Object>asList(keysAndValues));
    }

    /** Writes one object on one line. */
    public void line(@Nullable Object... keysAndValues) {
        try {
            write(object(keysAndValues));
            generator.writeRaw('\n');
            generator.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(@Nullable Object value) throws IOException {
        if (value instanceof Fields(var members)) {
            generator.writeStartObject();
            for (int i = 0; i < members.size(); i += 2) {
                generator.writeFieldName(String.valueOf(members.get(i)));
                write(members.get(i + 1));
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> elements) {
            generator.writeStartArray();
            for (Object element : elements) {
                write(element);
            }
            generator.writeEndArray();
        } else {
            generator.writeObject(value);
        }
    }
}
