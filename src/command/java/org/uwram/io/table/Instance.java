package org.uwram.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uwram.io.bytes.InputException;

/**
 * A knapsack in one of the formats that published instances have. Pisinger's is "n capacity", n lines of "value
 * weight" and perhaps a line of flags; Jooken's is n, n lines of "id value weight", and the capacity.
 *
 * @param items a table with the columns weight and value
 * @param capacity the capacity as written
 */
public record Instance(Table items, String capacity) {
    /** Returns the instance, or nothing if the text does not start like one. */
    public static Optional<Instance> parse(String file, String text) {
        if (text.stripLeading().startsWith("knapPI")) {
            return Optional.of(parseNamed(file, text));
        }
        List<Row> rows = Rows.read(file, text, TableFormat.delimitedBy(' '));
        if (rows.size() < 2
                || !String.join(" ", rows.getFirst().cells()).matches("\\d{1,9}( [\\d.]+)?")
                || rows.get(1).cells().size() != 4 - rows.getFirst().cells().size()) {
            return Optional.empty();
        }
        boolean pisinger = rows.getFirst().cells().size() == 2;
        int n = Integer.parseInt(rows.getFirst().cell(0));
        List<String> header = pisinger ? List.of("value", "weight") : List.of("id", "value", "weight");
        String author = pisinger ? "Pisinger" : "Jooken";
        String promise = "the first line promises " + n + " items in " + author + "'s format";
        for (int i = 1; i <= n; i++) {
            if (i == rows.size() || rows.get(i).cells().size() != header.size()) {
                String problem = ", but item " + i + " is not \"" + String.join(" ", header) + "\"";
                long line = rows.get(Math.min(i, rows.size() - 1)).line();
                throw new InputException(
                        file, line, promise + problem + "; a plain table needs the header weight value");
            }
        }
        List<Row> rest = rows.subList(n + 1, rows.size());
        Row last = rows.getLast();
        boolean endsWell = rest.size() == 1 && last.cells().size() == (pisinger ? n : 1);
        if (pisinger ? !rest.isEmpty() && !(endsWell && last.text().matches("[01\\s]*")) : !endsWell) {
            String problem = pisinger ? ", but more follow" : ", and then only the capacity";
            throw new InputException(file, (rest.isEmpty() ? last : rest.getFirst()).line(), promise + problem);
        }
        Table items = new Table(file, DecimalMark.POINT, header, rows.subList(1, n + 1));
        return Optional.of(new Instance(items, pisinger ? rows.getFirst().cell(1) : last.cell(0)));
    }

    /** Pisinger's own archives have a name, the lines n, c, z and time, and n lines of "id,value,weight,taken". */
    private static Instance parseNamed(String file, String text) {
        List<Row> rows = Rows.read(file, text, TableFormat.delimitedBy(','));
        Map<String, String> facts = new HashMap<>();
        List<Row> items = new ArrayList<>();
        for (Row row : rows.subList(1, rows.size())) {
            String[] fact = row.cell(0).split("\\s+", -1);
            if (row.cell(0).startsWith("knapPI")) {
                throw new InputException(file, row.line(), "a second instance starts here; put one in each file");
            }
            if (row.filled() >= 3) {
                items.add(row);
            } else if (fact.length == 2) {
                facts.put(fact[0], fact[1]);
            } else if (!row.text().strip().matches("-+")) {
                throw new InputException(file, row.line(), "this is not \"id,value,weight,taken\"");
            }
        }
        String capacity = facts.get("c");
        if (capacity == null || !Integer.toString(items.size()).equals(facts.get("n"))) {
            throw new InputException(
                    file,
                    rows.getFirst().line(),
                    "the instance needs a line \"c CAPACITY\", and as many items as its line \"n\" promises");
        }
        return new Instance(
                new Table(file, DecimalMark.POINT, List.of("id", "value", "weight", "taken"), items), capacity);
    }
}
