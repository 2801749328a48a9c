package org.uwram.cli.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.uwram.cli.shell.Arguments;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.bytes.Contents;
import org.uwram.sequence.Diff;
import org.uwram.sequence.Edit;

/** Works on bytes, held as Latin-1 characters, so that a patch gives B exactly whatever the files hold. */
public final class DiffCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about("Print a shortest unified diff of lines.", "uw diff [OPTION...] A B");
        usage.examples("uw diff old.txt new.txt > change.patch", "uw diff -U 0 --label a/f --label b/f f.orig f");
        PairOptions.describeOperands(usage);
        usage.value("-U --unified", "N", "Show N unchanged lines around each change. Default: 3.");
        usage.flag("-u --lines", "Accepted, and always so: the format is unified and the unit is the line.");
        usage.value("--label", "NAME", "Put this as it is in the header for A, or the second time for B.");
        FormatOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        PairOptions options = PairOptions.ofLines(flags);
        int context = flags.count("-U", 3);
        List<String> labels = flags.texts("--label");
        if (labels.size() > 2) {
            throw new IllegalArgumentException("--label is given " + labels.size() + " times, but there are two files");
        }
        String a = content(options, 0), b = content(options, 1);
        Diff diff = Diff.of(a, b, terminal.progress::update);
        if (options.json()) {
            String[] linesA = a.split("(?<=\n)", -1), linesB = b.split("(?<=\n)", -1);
            for (Edit edit : diff.edits()) {
                if (edit.kind() == Edit.Kind.ONLY_IN_A) {
                    print(terminal, "removed", edit, List.of(linesA).subList(edit.startA(), edit.endA()));
                } else if (edit.kind() == Edit.Kind.ONLY_IN_B) {
                    print(terminal, "added", edit, List.of(linesB).subList(edit.startB(), edit.endB()));
                }
            }
        } else if (diff.changedLines() > 0) {
            terminal.out.write(patch(diff, options, labels, context).getBytes(ISO_8859_1));
        }
        return Subcommand.status(diff.changedLines() == 0);
    }

    private static void print(Terminal terminal, String change, Edit edit, List<String> lines) {
        List<String> decoded = lines.stream()
                .map(line -> new String(line.getBytes(ISO_8859_1), UTF_8))
                .toList();
        terminal.json().line("change", change, "a", edit.startA(), "b", edit.startB(), "lines", decoded);
    }

    /** Only --encoding, or JSON of a file with a byte-order mark, asks for text in place of bytes. */
    private static String content(PairOptions options, int index) {
        if (options.literal()) {
            return latin1(Arguments.bytes(options.operands().get(index)));
        }
        Contents file = Contents.read(options.operands().get(index), options.encoding());
        return latin1(
                (options.encoding() != null || options.json())
                        ? file.utf8("leave out --encoding to compare its bytes")
                        : file.bytes());
    }

    /**
     * The library quotes a name with a space or a tab. A label is printed as given, since it may hold a date after a
     * tab, unless a line break in it would end the header.
     */
    private static String patch(Diff diff, PairOptions options, List<String> labels, int context) {
        List<String> names = new ArrayList<>(options.literal() ? List.of("a", "b") : options.operands());
        Collections.copy(names, labels);
        names.replaceAll(name -> latin1(Arguments.bytes(name)));
        String[] headersAndHunks =
                diff.unified(names.get(0), names.get(1), context).split("\n", 3);
        for (int i = 0; i < labels.size(); i++) {
            if (!labels.get(i).contains("\n")) {
                headersAndHunks[i] = (i == 0 ? "--- " : "+++ ") + names.get(i);
            }
        }
        return String.join("\n", headersAndHunks);
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
