package net.sf.surrogate.migrate.internal.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;

/** Tells the comments and names of Java text from its literals. */
final class Tokens {
    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            "//[^\r\n]*+|/\\*.*?\\*/|\"\"\".*?(?<!\\\\)\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)++'",
            Pattern.DOTALL);
    private static final Pattern UNQUALIFIED_NAME =
            Pattern.compile("(\\.\\s*+(?:<[^()=;]*>\\s*+)?|::)?([\\p{L}_$][\\p{L}\\d_$]*+)(\\s*+\\()?");
    private static final Pattern JAVADOC_LINK = Pattern.compile("@(?:link|linkplain|see|throws)\\s+(\\w+)");

    private Tokens() {}

    static List<Span> comments(String text) {
        return Backports.matches(COMMENT_OR_LITERAL, text)
                .filter(token -> text.charAt(token.start()) == '/')
                .map(token -> new Span(token.start(), token.end()))
                .collect(Collectors.toList());
    }

    /** The names that an import could bind. One that is called is also listed with a trailing {@code (}. */
    static Set<String> unqualifiedNames(String text) {
        Set<String> names = new HashSet<>();
        Matcher name = UNQUALIFIED_NAME.matcher(
                COMMENT_OR_LITERAL.matcher(text).replaceAll(" ").replace("...", " "));
        while (name.find()) {
            if (name.group(1) == null) {
                names.add(name.group(2));
                if (name.group(3) != null) {
                    names.add(name.group(2) + "(");
                }
            }
        }
        return names;
    }

    static Set<String> javadocLinks(String text) {
        return Backports.matches(JAVADOC_LINK, text).map(link -> link.group(1)).collect(Collectors.toSet());
    }
}
