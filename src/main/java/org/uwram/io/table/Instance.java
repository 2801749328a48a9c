package org.uwram.io.table;

import java.util.List;
import java.util.Optional;
import org.uwram.io.bytes.InputException;

/**
 * A knapsack in one of the two formats that published instances have. Pisinger's is "n capacity", n lines of "value
 * weight" and perhaps a line of flags; Jooken's is n, n lines of "id value weight", and the capacity.
 *
 * @param items a table with the columns weight and value
 * @param capacity the capacity as written
 */
public record Instance(Table items, String capacity) {
    /** Returns the instance, or nothing if the text does not start like one. */
    public static Optional<Instance> parse(String file, String text) {
        TableFormat spaced = new TableFormat(' ', null, 0, 0, false, List.of());
        List<Row> rows = Rows.read(file, text, spaced);
        if (rows.size() < 2
                || !String.join(" ", rows.getFirst().cells()).matches("\\d{1,9}( [\\d.]+)?")
                || rows.get(1).cells().size() != 4 - rows.getFirst().cells().size()) {
            return Optional.empty();
        }
        boolean pisinger = rows.getFirst().cells().size() == 2;
        int n = Integer.parseInt(rows.getFirst().cell(0));
        List<String> header = pisinger ? List.of("value", "weight") : List.of("id", "value", "weight");
        String promise =
                "the first line promises " + n + " items in " + (pisinger ? "Pisinger's" : "Jooken's") + " format";
        for (int i = 1; i <= n; i++) {
            if (i == rows.size() || rows.get(i).cells().size() != header.size()) {
                throw new InputException(
                        file,
                        rows.get(Math.min(i, rows.size() - 1)).line(),
                        promise + ", but item " + i + " is not \"" + String.join(" ", header)
                                + "\"; a plain table needs the header weight value");
            }
        }
        List<Row> rest = rows.subList(n + 1, rows.size());
        boolean endsWell = pisinger
                ? rest.isEmpty()
                        || (rest.size() == 1
                                && rest.getFirst().cells().size() == n
                                && rest.getFirst().text().matches("[01\\s]*"))
                : rest.size() == 1 && rest.getFirst().cells().size() == 1;
        if (!endsWell) {
            throw new InputException(
                    file,
                    rows.get(Math.min(n + 1, rows.size() - 1)).line(),
                    promise + (pisinger ? ", but more follow" : ", and then only the capacity"));
        }
        Table items = new Table(file, DecimalMark.POINT, header, rows.subList(1, n + 1));
        return Optional.of(new Instance(
                items, pisinger ? rows.getFirst().cell(1) : rest.getFirst().cell(0)));
    }
}
