package org.graunt.io.published.layout;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.table.AgeGroup;

/** Takes the marks of footnotes off labels. */
public final class Footnotes {
    private static final Pattern MARK = Pattern.compile(
            "(?i)(?<=\\S)(?: ?(?:\\[(?:notes? ?)?\\w{1,2}(?:[, ]+\\w{1,2})*]|\\((?:note )?\\d\\)|(?-i:\\([a-h]\\))"
                    + "|[\u00b9\u00b2\u00b3\u2070-\u2079][\u00b9\u00b2\u00b3\u2070-\u2079, ]*\\)?|[*\u2020\u2021]+|\\((?:continued|cont\\.?|suite|fortsetzung)\\)"
                    + "|\\.{3,}|\u2026+))+$|^[.]+(?=\\p{L})");
    private static final Pattern NUMBERED_LINE = Pattern.compile("^\\(?(\\d\\d?)[.)]? ?\\p{L}.*");
    private static final Pattern TRAILING_NUMBERS = Pattern.compile("([^(]*?[\\p{L})])((?:[ ,]?\\d\\d?\\)?)+)");

    /** The numbers of the footnotes that the sheet has. */
    private final Set<String> numbers;

    public Footnotes(List<String> footer) {
        numbers = footer.stream()
                .map(line -> NUMBERED_LINE.matcher(flat(line)))
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .collect(Collectors.toSet());
    }

    static String flat(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    public String strip(String label) {
        return withoutNumbers(MARK.matcher(label).replaceAll(""));
    }

    /** The labels that have marks, and each without them. A number that most labels end in is part of them. */
    public Map<String, String> strip(Set<String> labels) {
        boolean numbered = !numbers.isEmpty()
                && labels.stream()
                                .filter(label -> TRAILING_NUMBERS.matcher(label).matches())
                                .count()
                        <= Math.max(1, labels.size() / 3);
        Map<String, String> changed = new HashMap<>();
        for (String label : labels) {
            String bare = numbered ? strip(label) : MARK.matcher(label).replaceAll("");
            if (!bare.equals(label) && !bare.isEmpty()) {
                changed.put(label, bare);
            }
        }
        return changed;
    }

    private String withoutNumbers(String label) {
        Matcher trailing = TRAILING_NUMBERS.matcher(label);
        if (label.length() > 200
                || !trailing.matches()
                || AgeGroup.parse(label).isPresent()
                || trailing.group(1).length() < 4) {
            return label;
        }
        return numbers.containsAll(List.of(
                        trailing.group(2).replaceAll("[ ,)]+", " ").strip().split(" ", -1)))
                ? trailing.group(1)
                : label;
    }
}
