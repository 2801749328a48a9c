package org.uwram.text;

/** What a word is made of. */
public final class Words {
    private Words() {}

    /** Letters, digits, the underscore, and the marks that combine with a letter. */
    public static boolean isPartOfWord(int symbol) {
        if (symbol < 0x80) {
            return symbol == '_'
                    || (symbol >= '0' && symbol <= '9')
                    || ((symbol | 0x20) >= 'a' && (symbol | 0x20) <= 'z');
        }
        int type = Character.getType(symbol);
        // The selectors that choose between text and emoji are marks too, but they follow symbols.
        boolean mark = (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK)
                && symbol != 0xFE0E
                && symbol != 0xFE0F;
        return mark || Character.isAlphabetic(symbol) || Character.isDigit(symbol);
    }
}
