package org.hotgas.export.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.cases.Case;
import org.hotgas.api.spi.Exporter;

/** How exported files are marked, and found again. */
public final class Marks {
    private Marks() {}

    /** The mark with the case's name and the gas's digest, which suits a comment in any format. */
    public static String of(Case gasCase) {
        String name = gasCase.name().replaceAll("[^\\w+-]", "_");
        return Exporter.MARK + " from " + name.substring(0, Math.min(name.length(), 30)) + " (" + GasDigest.of(gasCase)
                + ")";
    }

    /** The marked files whose names match. */
    public static Set<String> named(Map<String, String> heads, String pattern) {
        return heads.keySet().stream().filter(name -> name.matches(pattern)).collect(Collectors.toSet());
    }

    /**
     * For each prefix that the text of a file gives, the files that have it and one of the endings. So a user's copy
     * under another name is not among them.
     *
     * @param before the pattern of what precedes a prefix in a file's text
     * @param after that of what follows it
     */
    public static List<Set<String>> prefixed(Map<String, String> heads, String before, String after, String endings) {
        Pattern prefix = Pattern.compile("(?:" + before + ")(\\w+)(?:" + after + ")");
        return heads.values().stream()
                .flatMap(head -> prefix.matcher(head).results())
                .map(found -> found.group(1))
                .distinct()
                .map(name -> named(heads, name + "(" + endings + ")"))
                .filter(files -> !files.isEmpty())
                .toList();
    }
}
