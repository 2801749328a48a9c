package org.uwram.search.pattern;

import java.util.HashMap;
import java.util.Map;
import org.uwram.text.Nucleotides;
import org.uwram.text.Unit;

/** How the patterns of one searcher are read. It also shares equal positions among them. */
public final class Syntax {
    final boolean classes;
    final boolean iupac;

    private final CaseFolding folding;
    private final boolean nMatchesAny;
    private final boolean withinLines;
    private final Map<Integer, SymbolSet> letters = new HashMap<>();

    public Syntax(CaseFolding folding, boolean classes, boolean iupac, boolean nMatchesAny, boolean withinLines) {
        this.folding = folding;
        this.classes = classes;
        this.iupac = iupac;
        this.nMatchesAny = nMatchesAny;
        this.withinLines = withinLines;
    }

    /** Returns the position for a letter or an IUPAC code that stands for itself. */
    SymbolSet letter(int symbol, Unit unit) {
        int key = unit == Unit.BYTE ? ~symbol : symbol;
        SymbolSet set = letters.get(key);
        if (set == null) {
            Ranges members =
                    iupac ? codesCoveredBy(Nucleotides.bases(symbol)) : withOtherCases(new Ranges().add(symbol), unit);
            set = new SymbolSet(members, unit);
            letters.put(key, set);
        }
        return set;
    }

    /** See {@link Pattern#plain}. */
    boolean isPlain(int symbol) {
        return !iupac || (!nMatchesAny && Integer.bitCount(Nucleotides.bases(symbol)) == 1);
    }

    Ranges withOtherCases(Ranges members, Unit unit) {
        return ((unit == Unit.BYTE && folding == CaseFolding.UNICODE) ? CaseFolding.ASCII : folding).close(members);
    }

    boolean forbids(int symbol) {
        return withinLines && symbol == '\n';
    }

    private Ranges codesCoveredBy(int bases) {
        Ranges covered = new Ranges();
        for (int letter = 'A'; letter <= 'Z'; letter++) {
            int own = Nucleotides.bases(letter);
            if ((own != 0 && (own & ~bases) == 0) || (letter == 'N' && nMatchesAny)) {
                covered.add(letter);
            }
        }
        return CaseFolding.ASCII.close(covered);
    }
}
