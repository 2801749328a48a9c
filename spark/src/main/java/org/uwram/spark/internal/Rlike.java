package org.uwram.spark.internal;

import java.util.List;
import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.regex.Regex;

/** {@code uw_rlike}. */
public final class Rlike extends Compiling<String, Regex> {
    private static final long serialVersionUID = 1;

    Rlike(boolean constant) {
        super(constant);
    }

    /** Spark's {@code rlike} sees broken UTF-8 as the JDK decodes it, so text outside ASCII is decoded too. */
    public boolean apply(UTF8String text, UTF8String pattern) {
        Regex regex = compiled(pattern::toString);
        return Texts.isAscii(text) ? Texts.contains(text, regex) : regex.contains(text.toString());
    }

    @Override
    public void check(List<Object> constants) {
        requireValid(constants.getFirst().toString());
    }

    @Override
    Regex compile(String pattern) {
        return Regex.of(pattern);
    }
}
