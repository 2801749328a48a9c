package org.uwram.cli.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.cli.shell.Arguments;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.io.fasta.SequenceReader;
import org.uwram.sequence.Comparison;

/**
 * The two files or strings that a command compares, and how they are read.
 *
 * @param literal whether the operands are the strings themselves
 * @param plain whether a file that starts like FASTA or FASTQ is taken as it is
 */
record PairOptions(
        List<String> operands,
        boolean literal,
        Unit unit,
        boolean plain,
        boolean json,
        @Nullable Charset encoding) {
    enum Unit {
        CHARACTERS,
        BYTES,
        WORDS,
        LINES
    }

    private static final String WAY_OUT = "compare it with --bytes, or name its encoding with --encoding";

    private static final Pattern BASES = Pattern.compile("[A-Za-z.*]*");

    /** What splitting a text into strings takes for each. */
    private static final int BYTES_A_TOKEN = 64;

    static void describeOperands(Usage usage) {
        usage.operands("A B", "Two files. One may be - for standard input, which is also the default for B.");
        usage.flag("--text", "A and B are the strings themselves.");
    }

    static void describeUnits(Usage usage) {
        usage.flag("--bytes", "Compare bytes, not characters.");
        usage.flag("--words", "Compare words, which white space separates.");
        usage.flag("--lines", "Compare lines.");
        usage.flag("--plain", "Take a file as it is, though it starts like FASTA or FASTQ.");
    }

    /** For a command that has no choice of unit. */
    static PairOptions ofLines(Flags flags) {
        return of(flags, Unit.LINES, true);
    }

    static PairOptions of(Flags flags) {
        Unit unit = switch (flags.oneOf("--bytes", "--words", "--lines")) {
            case "--bytes" -> Unit.BYTES;
            case "--words" -> Unit.WORDS;
            case "--lines" -> Unit.LINES;
            default -> Unit.CHARACTERS;
        };
        return of(flags, unit, flags.has("--plain"));
    }

    private static PairOptions of(Flags flags, Unit unit, boolean plain) {
        boolean literal = flags.has("--text");
        List<String> given = flags.operands();
        List<String> operands =
                (given.size() == 1 && !literal) ? List.of(given.getFirst(), Input.STANDARD_INPUT) : given;
        if (operands.size() != 2) {
            throw new IllegalArgumentException(
                    "give two " + (literal ? "strings" : "files") + ", not " + operands.size());
        }
        if (!literal && operands.stream().allMatch(Input.STANDARD_INPUT::equals)) {
            throw new IllegalArgumentException("only one of the two files can be standard input");
        }
        FormatOptions format = FormatOptions.of(flags);
        return new PairOptions(operands, literal, unit, plain, format.json(), format.encoding());
    }

    /** Returns A or B. Bytes come as the Latin-1 characters that have their values. */
    String sequence(int index) {
        String operand = operands.get(index);
        if (literal) {
            return unit == Unit.BYTES ? new String(Arguments.bytes(operand), ISO_8859_1) : operand;
        }
        Contents file = Contents.read(operand, encoding);
        if (!plain
                && (unit == Unit.CHARACTERS || unit == Unit.BYTES)
                && (file.startsAsFasta() || startsAsFastq(file))) {
            return onlyRecord(file);
        }
        return unit == Unit.BYTES ? new String(file.bytes(), ISO_8859_1) : file.text(WAY_OUT);
    }

    Comparison compare(String a, String b, Terminal terminal) {
        boolean tokens = unit == Unit.WORDS || unit == Unit.LINES;
        return (tokens ? Comparison.of(tokens(a), tokens(b)) : Comparison.of(a, b))
                .withProgress(terminal.progress::update);
    }

    List<String> tokens(String text) {
        long most = Runtime.getRuntime().maxMemory() / 8 / BYTES_A_TOKEN;
        List<String> tokens = (unit == Unit.LINES
                        ? text.lines()
                        : Pattern.compile("(?U)\\S+").matcher(text).results().map(MatchResult::group))
                .limit(most + 1)
                .toList();
        if (tokens.size() > most) {
            throw new LimitExceededException("the number of words or lines (see -Xmx)", tokens.size(), most);
        }
        return tokens;
    }

    /** Scripts and messages may start with @ too, so the lines of bases and the + after them must be there. */
    private static boolean startsAsFastq(Contents file) {
        Iterator<String> lines = file.lenientLines()
                .map(String::strip)
                .dropWhile(String::isEmpty)
                .iterator();
        if (!lines.hasNext() || !lines.next().startsWith("@")) {
            return false;
        }
        for (boolean afterBases = false; lines.hasNext(); afterBases = true) {
            String line = lines.next();
            if (!BASES.matcher(line).matches()) {
                return afterBases && line.startsWith("+");
            }
        }
        return false;
    }

    private static String onlyRecord(Contents file) {
        SequenceReader records = new SequenceReader(file.name(), new ByteArrayInputStream(file.utf8(WAY_OUT)));
        String format = file.startsAsFasta() ? "FASTA" : "FASTQ";
        byte[] sequence;
        long nextLine;
        boolean hasSecond;
        try {
            sequence = records.next() ? records.readAll() : new byte[0];
            nextLine = records.line();
            hasSecond = records.next();
        } catch (InputException e) {
            throw new InputException(
                    file.name(), records.line(), e.problem() + "; if the file is not " + format + ", use --plain");
        }
        if (hasSecond) {
            throw new InputException(
                    file.name(),
                    nextLine,
                    "a second " + format + " record starts here; put one record in each file,"
                            + " or compare the files as they are with --plain or --lines");
        }
        return new String(sequence, ISO_8859_1);
    }
}
