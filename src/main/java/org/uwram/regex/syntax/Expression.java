package org.uwram.regex.syntax;

import java.util.Map;

/** A parsed expression, and its groups. The whole match, group 0, is not counted. */
public record Expression(Node root, int groupCount, Map<String, Integer> namedGroups) {}
