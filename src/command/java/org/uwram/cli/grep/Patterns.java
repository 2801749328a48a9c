package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Arguments;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.Input;

/** What a search looks for: the user's patterns, each with the other ways in which a file may spell it. */
final class Patterns {
    /** One spelling of a pattern as it was given. */
    record Spelling(String text, String given) {}

    final List<Spelling> spellings = new ArrayList<>();

    /** The first file of patterns that is not UTF-8, whose bytes are then searched for as they are. */
    @Nullable
    String undecodedFile;

    boolean allAscii = true;

    /** Whether a file of patterns has the line ends of Windows. */
    boolean anyCrlf;

    private final SearchOptions options;

    Patterns(SearchOptions options) {
        this.options = options;
        for (String lines : options.patterns()) {
            for (String pattern : lines.split("\n", -1)) {
                add(pattern, false);
            }
        }
        for (String file : options.patternFiles()) {
            byte[] bytes = Contents.readBeside(file, options.encoding()).utf8("name its encoding with --encoding");
            String text = Arguments.decode(bytes, 0, bytes.length);
            if (undecodedFile == null && !Arguments.isText(text)) {
                undecodedFile = Input.nameOf(file);
            }
            boolean crlf = text.contains("\r\n");
            anyCrlf |= crlf;
            for (String pattern : text.lines().toList()) {
                add(pattern, crlf);
            }
        }
    }

    private void add(String pattern, boolean crlf) {
        Set<String> forms = new LinkedHashSet<>(List.of(pattern));
        if (pattern.getBytes(UTF_8).length != pattern.length() || !Arguments.isText(pattern)) {
            allAscii = false;
            forms.add(normalise(pattern, Normalizer.Form.NFC));
            // An expression is decomposed once it has been parsed.
            forms.add(options.isRegex() ? pattern : normalise(pattern, Normalizer.Form.NFD));
        }
        for (String form : forms) {
            if (form.equals(pattern)
                    || form.codePointCount(0, form.length()) > options.errors().count()) {
                spellings.add(new Spelling(form, pattern));
            }
            // A list saved on Windows is as likely to be matched against lines saved there as against others.
            if (crlf && options.wholeLines() && (!options.isRegex() || form.isEmpty())) {
                spellings.add(new Spelling(form + "\r", pattern));
            }
        }
    }

    /** In a class, or before a repeat, a character must stay one position. */
    private String normalise(String pattern, Normalizer.Form form) {
        if (options.syntax() != SearchOptions.Syntax.CLASSES) {
            return Normalizer.normalize(pattern, form);
        }
        return Pattern.compile("(?s)\\\\.|\\[(?:\\\\.|[^]])*+]|\\X(?=\\{)|(\\X)")
                .matcher(pattern)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) == null ? part.group() : Normalizer.normalize(part.group(), form)));
    }
}
