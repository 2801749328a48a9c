package org.uwram.study.measure;

import java.util.Locale;
import java.util.regex.Pattern;
import org.uwram.study.problems.Level;

/**
 * One row of samples.csv. The time is in nanoseconds: for one instruction, one byte, or one run of an algorithm.
 *
 * @param vectorised false if the JIT ran a vector operation as ordinary Java, so that the time is not the hardware's
 */
public record Sample(String subject, String form, int bits, double nanos, boolean vectorised) {
    public static final String HEADER = "subject,form,bits,ns,vectorised";

    public static final String DESCRIPTION = "two names, a width of 64 to 2048 bits, a time above 0, and true or false";

    /** A spreadsheet saves the last cell in capitals. */
    private static final Pattern LINE =
            Pattern.compile("[^,]+,[^,]+,(64|128|256|512|1024|2048),(?=[0.]*[1-9])\\d{1,15}(\\.\\d+)?,(?i:true|false)");

    /**
     * The form of the library's call for the same problem: at 64 bits its scalar kernel, and else its vector kernel.
     */
    public static final String LIBRARY = "library";

    /** Returns the form of an algorithm itself. */
    public static String formAt(Level level) {
        return level == Level.LAST ? "paper" : "paper in " + level.label;
    }

    public static Sample parse(String line) {
        String[] cells = line.split(",", -1);
        return new Sample(
                cells[0],
                cells[1],
                Integer.parseInt(cells[2]),
                Double.parseDouble(cells[3]),
                Boolean.parseBoolean(cells[4]));
    }

    public String toCsv() {
        return String.format(Locale.ROOT, "%s,%s,%d,%.5f,%b", subject, form, bits, nanos, vectorised);
    }

    /** Returns whether a line is a sample, and not, say, a message from a timer's JVM. */
    public static boolean isOne(String line) {
        return LINE.matcher(line).matches();
    }

    /** Prints the sample for the study, which reads this JVM's output. */
    public void print() {
        System.out.println(toCsv());
        if (System.out.checkError()) {
            throw new IllegalStateException("the study has ended");
        }
    }
}
