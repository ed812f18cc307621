package net.sf.surrogate.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's code is cut from regions of sources that run. With -Dsnippets.write=true this cuts it anew. */
class SnippetsTest {
    private static final Pattern REGION =
            Pattern.compile("@start region=\"([\\w-]+)\".*?\n(.*?)^[^\n]*@end\\b", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- snippet: ([\\w-]+) -->\n)?```(java|xml|kotlin|aspectj)\n.*?```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    static Stream<Path> pages() throws IOException {
        return Stream.concat(
                Stream.of("README", "CONTRIBUTING", "CHANGELOG").map(name -> Path.of("..", name + ".md")),
                filesIn(Path.of("..", "docs")).stream());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everySnippetIsAsItsSourceHasIt(Path page) throws IOException {
        Map<String, String> regions = regions();
        String text = read(page);
        String fresh = BLOCK.matcher(text).replaceAll(block -> {
            assertThat(block.group(1))
                    .as("the snippet marker of%n%s", block.group())
                    .isIn(regions.keySet());
            return Matcher.quoteReplacement("<!-- snippet: %s -->\n```%s\n%s\n```"
                    .formatted(
                            block.group(1),
                            block.group(2),
                            regions.get(block.group(1))
                                    .stripTrailing()
                                    .stripIndent()
                                    .strip()));
        });
        if (Boolean.getBoolean("snippets.write")) {
            Files.writeString(page, fresh);
        }

        assertThat(read(page))
                .as("%s; to cut its snippets anew, add -Dsnippets.write=true", page)
                .isEqualTo(fresh);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertThat(LINK.matcher(read(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    /** Regions of one name are joined. */
    private static Map<String, String> regions() throws IOException {
        Map<String, String> regions = new HashMap<>();
        for (Path source : filesIn(Path.of("src"))) {
            REGION.matcher(read(source).replace("@project.version@", System.getProperty("project.version")))
                    .results()
                    .forEach(region -> regions.merge(region.group(1), region.group(2), String::concat));
        }
        return regions;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().matches(".*\\.(md|java|aj|kt|xml)"))
                    .sorted()
                    .toList();
        }
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }
}
