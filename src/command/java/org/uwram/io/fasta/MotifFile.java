package org.uwram.io.fasta;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.InputException;
import org.uwram.io.table.Row;
import org.uwram.io.table.Rows;
import org.uwram.io.table.TableFormat;
import org.uwram.io.table.Workbook;
import org.uwram.text.Nucleotides;

/** Reads a file of motifs: FASTA, FASTQ, one a line with or without a name, or a table with names and sequences. */
public final class MotifFile {
    /** A motif's codes, and what to call it in results. */
    public record Motif(String label, String codes) {}

    private static final Pattern SEQUENCE_HEADING =
            Pattern.compile("(?i).*(seq|s\u00E9q|primer|oligo|motif|probe|barcode|adapter|peptide|forward|reverse).*");
    private static final Pattern NAME_HEADING = Pattern.compile("(?i)(.*[\\W_])?(names?|id|label)");
    private static final Pattern NAME_THEN_REST = Pattern.compile("(.+?)\\h*[:=]\\h*(.+)|(\\S+)\\h+(.+)");

    /** Ends of headings, such as "Primer targets", whose letters are mostly those of bases. */
    private static final Pattern WORD_LIKE_BASES = Pattern.compile(
            "(?i)(target(ing)?|tag|data|catalog(ue)?|batch|stat(us)?|start|count|chart|match|output|cut)s?\\W*");

    private static final Pattern CAPITALS = Pattern.compile("\\b[A-Z]{5,}\\b");
    private static final Pattern PEPTIDE_HEADING = Pattern.compile("(?i)\\b(seq|s[e\u00E9]quence|peptide|motif)s?\\b");
    private static final Pattern SPACE = Pattern.compile("\\s");

    private final String file;
    private final boolean protein;
    private final List<Motif> motifs = new ArrayList<>();

    private MotifFile(String file, boolean protein) {
        this.file = file;
        this.protein = protein;
    }

    public static List<Motif> read(Contents contents, boolean protein) {
        MotifFile reader = new MotifFile(contents.name(), protein);
        if (Workbook.holds(contents)) {
            reader.readTable(Workbook.rows(contents, TableFormat.UNKNOWN));
        } else {
            reader.readText(contents.textOrWindows());
        }
        return reader.motifs;
    }

    private void readText(String text) {
        // The name in a list may start with @ too.
        if (text.stripLeading().startsWith("@") && text.lines().anyMatch(line -> line.startsWith("+"))) {
            readFastq(text);
            return;
        }
        List<String> lines =
                text.lines().map(line -> isComment(line.strip()) ? "" : line).toList();
        if (String.join("", lines).stripLeading().startsWith(">")) {
            readFasta(lines);
            return;
        }
        for (char delimiter : "\t;,".toCharArray()) {
            List<Row> rows = Rows.read(file, String.join("\n", lines), TableFormat.delimitedBy(delimiter));
            if (2 * rows.stream().filter(row -> row.cells().size() > 1).count() >= Math.max(1, rows.size())) {
                readTable(rows);
                return;
            }
        }
        readTable(Rows.read(file, String.join("\n", lines), TableFormat.delimitedBy('\t')));
    }

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith(";");
    }

    private void readFasta(List<String> lines) {
        List<String> headers = new ArrayList<>();
        for (int i = 0, end; i < lines.size(); i = end) {
            for (end = i + 1; end < lines.size() && !lines.get(end).strip().startsWith(">"); ) {
                end++;
            }
            if (!lines.get(i).isBlank()) {
                String header = lines.get(i).strip().substring(1).strip(), name = SPACE.split(header, 2)[0];
                String sequence = String.join("", lines.subList(i + 1, end));
                if (sequence.isBlank()) {
                    throw new InputException(file, i + 1, "the motif '" + name + "' is empty");
                }
                headers.add(header);
                add(name, sequence, i + 2);
            }
        }
        tellApart(headers);
    }

    private void readFastq(String text) {
        List<String> lines = text.lines().toList(), headers = new ArrayList<>();
        SequenceReader records = new SequenceReader(file, new ByteArrayInputStream(text.getBytes(UTF_8)));
        while (records.next()) {
            long line = records.line();
            String sequence = new String(records.readAll(), UTF_8);
            if (sequence.isEmpty()) {
                throw new InputException(file, line - 1, "the motif '" + records.name() + "' is empty");
            }
            headers.add(lines.get((int) line - 2).strip().substring(1).strip());
            add(records.name(), sequence, line);
        }
        tellApart(headers);
    }

    /** Records that share a name are called by their whole headers. */
    private void tellApart(List<String> headers) {
        Map<String, Long> uses = motifs.stream().collect(Collectors.groupingBy(Motif::label, Collectors.counting()));
        for (int i = 0; i < motifs.size(); i++) {
            if (uses.getOrDefault(motifs.get(i).label, 0L) > 1) {
                motifs.set(i, new Motif(headers.get(i), motifs.get(i).codes));
            }
        }
    }

    private void readTable(List<Row> all) {
        int header = IntStream.range(0, all.size())
                .takeWhile(i -> protein ? (i == 0 && !holdsPeptide(all.get(i))) : !holdsBases(all.get(i)))
                .filter(i -> all.get(i).cells().stream().anyMatch(SEQUENCE_HEADING.asMatchPredicate()))
                .max()
                .orElse(-1);
        List<Row> rows = all.subList(header + 1, all.size());
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (rows.stream().allMatch(row -> row.filled() == 1)) {
            rows.forEach(row -> readLine(String.join("", row.cells()), row.line()));
            return;
        }
        Row headings = header < 0 ? new Row(0, "", List.of()) : all.get(header);
        List<Integer> columns = sequenceColumns(rows, headings, width);
        int names = IntStream.range(0, width)
                .filter(c -> !columns.contains(c))
                .boxed()
                .max(Comparator.comparing((Integer c) ->
                                NAME_HEADING.matcher(headings.cell(c)).matches())
                        .thenComparingInt(c -> -c))
                .orElse(-1);
        for (Row row : rows) {
            if (columns.stream().allMatch(c -> row.cell(c).isEmpty())) {
                throw new InputException(file, row.line(), "the row has no motif");
            }
            for (int c : columns.stream().filter(c -> !row.cell(c).isEmpty()).toList()) {
                String name = names < 0 ? "" : row.cell(names);
                String which = "";
                if (columns.size() > 1) {
                    which = " " + (header < 0 ? columns.indexOf(c) + 1 : headings.cell(c));
                }
                add(name.isEmpty() ? row.cell(c) : name + which, row.cell(c), row.line());
            }
        }
    }

    /** In a list, bases may follow a name. Beside "Name" and "Sequence", a word such as "Target" is a heading too. */
    private static boolean holdsBases(Row row) {
        List<String> unnamed = row.cells().stream()
                .filter(NAME_HEADING.asMatchPredicate().negate())
                .toList();
        if (unnamed.size() < row.cells().size() && unnamed.stream().anyMatch(SEQUENCE_HEADING.asMatchPredicate())) {
            return false;
        }
        Matcher named = NAME_THEN_REST.matcher(row.filled() == 1 ? String.join("", row.cells()) : "");
        String afterName = named.matches() ? named.group(named.group(1) != null ? 2 : 4) : "";
        return row.cells().stream().anyMatch(MotifText::looksLikeBases)
                || (MotifText.looksLikeBases(afterName)
                        && !WORD_LIKE_BASES.matcher(afterName).matches());
    }

    /** MSEQNNTEMT is a peptide and peptide1 is the name of one, though each holds the word of a heading. */
    private static boolean holdsPeptide(Row row) {
        String text = String.join(" ", row.cells());
        return CAPITALS.matcher(text).find() && !PEPTIDE_HEADING.matcher(text).find();
    }

    /** Columns of bases are known by their content. Any word could be a peptide, so there the heading decides. */
    private List<Integer> sequenceColumns(List<Row> rows, Row headings, int width) {
        List<Integer> candidates = IntStream.range(0, width)
                .filter(c -> !NAME_HEADING.matcher(headings.cell(c)).matches())
                .boxed()
                .toList();
        List<Integer> called = candidates.stream()
                .filter(c -> SEQUENCE_HEADING.matcher(headings.cell(c)).matches())
                .toList();
        List<Integer> alike = candidates.stream()
                .filter(c -> 2
                                * rows.stream()
                                        .filter(row -> MotifText.looksLikeBases(row.cell(c)))
                                        .count()
                        > rows.stream().filter(row -> !row.cell(c).isEmpty()).count())
                .toList();
        List<Integer> both = alike.stream().filter(called::contains).toList();
        if (protein || alike.isEmpty()) {
            return List.of(called.isEmpty() ? width - 1 : called.getLast());
        }
        // A gene's name, such as ACTB, can be all codes, but it is short beside a primer.
        int longest = alike.stream()
                .mapToInt(c -> rows.getFirst().cell(c).length())
                .max()
                .orElse(0);
        return both.isEmpty()
                ? alike.stream()
                        .filter(c -> c > 0 || 2 * rows.getFirst().cell(c).length() > longest)
                        .toList()
                : both;
    }

    /** A line is a motif, perhaps in groups, or a name and then one. */
    private void readLine(String line, long number) {
        Matcher parts = NAME_THEN_REST.matcher(line);
        if (!parts.matches() || line.matches("[53]\\h*\\p{P}.*") || isInEvenGroups(line)) {
            add(line, line, number);
        } else if (parts.group(1) != null) {
            add(parts.group(1), parts.group(2), number);
        } else if (parts.group(3).matches("(?i)[ACGTU]{5,}")) {
            add(line, line, number);
        } else if (parts.group(3).chars().allMatch(c -> protein ? Character.isLetter(c) : Nucleotides.bases(c) != 0)) {
            throw new InputException(
                    file,
                    number,
                    "'" + parts.group(3)
                            + "' could be a name or part of the motif; put a colon after a name, or remove the space");
        } else {
            add(parts.group(3), parts.group(4), number);
        }
    }

    private boolean isInEvenGroups(String line) {
        List<String> groups = List.of(line.split("\\h+", -1));
        int size = groups.getFirst().length();
        boolean codes = groups.getFirst()
                .chars()
                .allMatch(c -> protein ? Character.isLetter(c) : Nucleotides.bases(c) != 0 || c == 'I');
        return codes
                && groups.getLast().length() <= size
                && groups.subList(0, groups.size() - 1).stream().allMatch(group -> group.length() == size);
    }

    private void add(String label, String text, long line) {
        try {
            motifs.add(new Motif(label, protein ? MotifText.aminoAcids(text) : MotifText.bases(text)));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, line, String.valueOf(e.getMessage()));
        }
    }
}
