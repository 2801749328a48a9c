package org.uwram.util.regex;

import org.jspecify.annotations.Nullable;

/** Runs a matcher's searches on {@code java.util.regex}: all of them if the pattern is handed over, else on demand. */
final class JavaSearch {
    private static final java.util.regex.Pattern NOTHING = java.util.regex.Pattern.compile("");
    private static final java.util.regex.Pattern ONE_CHARACTER = java.util.regex.Pattern.compile("(?s).");

    private java.util.regex.@Nullable Matcher matcher;
    private long lastRun = -1;
    private boolean found;

    /** Returns Java's matcher as it stands after a search. It runs that search unless it already has. */
    java.util.regex.Matcher after(Request request) {
        if (matcher != null && lastRun == request.number) {
            return matcher;
        }
        java.util.regex.Pattern pattern = request.pattern.inJava();
        if (matcher == null) {
            matcher = pattern.matcher(request.text);
        }
        boolean goesOn = lastRun == request.number - 1;
        boolean startsAnew =
                !goesOn && request.kind == Request.Kind.FIND && request.previousStart < 0 && request.isWholeText();
        if (!goesOn) {
            matcher.reset(request.text).region(request.regionStart, request.regionEnd);
            if (!startsAnew) {
                repeatPreviousMatch(matcher, request);
            }
        }
        if (!matcher.pattern().equals(pattern)) {
            matcher.usePattern(pattern);
        }
        matcher.useTransparentBounds(request.transparent).useAnchoringBounds(request.anchoring);
        found = switch (request.kind) {
            case FIND -> startsAnew ? matcher.find(request.from()) : matcher.find();
            case LOOKING_AT -> matcher.lookingAt();
            case MATCHES -> matcher.matches();
        };
        lastRun = request.number;
        return matcher;
    }

    boolean found() {
        return found;
    }

    /** A matcher cannot be told where to go on inside a region. So it is given a match that ends there. */
    private static void repeatPreviousMatch(java.util.regex.Matcher matcher, Request request) {
        int end = request.previousEnd;
        boolean wasEmpty = request.previousStart == end;
        if (end <= request.regionStart && !wasEmpty) {
            return;
        }
        if (request.isWholeText()) {
            if (wasEmpty) {
                matcher.usePattern(NOTHING).find(end);
            } else {
                matcher.usePattern(ONE_CHARACTER).find(end - 1);
            }
            return;
        }
        int lastBoundary = (request.isInsidePair(end) && end > request.regionStart) ? end - 1 : end;
        int characters = Character.codePointCount(request.text, request.regionStart, lastBoundary);
        matcher.usePattern(java.util.regex.Pattern.compile("(?s).{" + characters + "}"))
                .lookingAt();
        matcher.usePattern(NOTHING);
        for (int start = request.regionStart; wasEmpty && start < end && matcher.find(); ) {
            start = matcher.start();
        }
    }
}
