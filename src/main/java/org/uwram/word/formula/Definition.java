package org.uwram.word.formula;

import java.util.List;

/**
 * A formula that has been parsed.
 *
 * @param nodes all that it computes, each after its inputs
 * @param result the number that it returns
 */
public record Definition(Signature signature, List<Node> nodes, Node result) {
    /** Reads a formula, or throws an exception that shows its first mistake. */
    public static Definition parse(String text) {
        return Parser.parse(text);
    }
}
