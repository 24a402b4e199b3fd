package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.io.sheet.Dates;
import org.graunt.table.AgeGroup;

/** Takes apart labels that hold several things: "AVG,AL", "BIRTHS2015", "Deaths: Wales", "5 years To North". */
final class FusedLabels {
    private record Joint(Pattern pattern, BiPredicate<String, String> test) {
        Joint(String pattern, BiPredicate<String, String> test) {
            this(Pattern.compile(pattern), test);
        }
    }

    private static final List<Joint> JOINTS = List.of(
            new Joint("(.+?):? ?(?:!!|\\||: |; ) ?(.+?)[ ;]*", (left, right) -> true),
            new Joint("(?i)(.+) ((?:to|from) \\D.*)", (left, right) -> true),
            new Joint("(.*?\\p{L}\\)?)[ _,.-]*(" + Dates.YEAR + ")", (left, right) -> true),
            new Joint("(" + Dates.YEAR + ")[ _,.-]+(\\p{L}.*)", (left, right) -> true),
            new Joint("(\\D*\\p{L})[ _,]*(" + Dates.YEAR + "[ _]+\\p{L}.*)", (left, right) -> true),
            new Joint("(\\p{L}+)[ _,.-]*(.+)", (left, right) -> isSex(left) && isAge(right)),
            new Joint("(.+?)[ _,.-]+(\\p{L}+)", (left, right) -> isAge(left) && isSex(right)),
            new Joint(
                    "(.*\\p{L}.*?)[ _,.-]+(\\p{L}{3,})",
                    (left, right) -> HeadingWords.sex(right).isPresent()),
            new Joint("(\\p{L}*\\p{Ll})(\\p{Lu}\\p{Ll}+)", (left, right) -> isSex(right)));

    private FusedLabels() {}

    private static boolean isSex(String label) {
        return HeadingWords.sex(label).isPresent() || HeadingWords.TOTAL.match(label);
    }

    private static boolean isAge(String label) {
        return AgeGroup.parse(label).isPresent() || HeadingWords.TOTAL.match(label);
    }

    /** The field, and after it any that its labels hold. */
    static List<Field> split(Field field) {
        List<Field> pieces = field.axis == Field.Axis.ROWS ? unpack(field) : unjoin(field);
        field.fused = !pieces.isEmpty();
        List<Field> fields = new ArrayList<>(List.of(field));
        pieces.forEach(piece -> fields.addAll(split(piece)));
        return fields;
    }

    /** Keys packed into one column, under a heading that is packed alike. */
    private static List<Field> unpack(Field field) {
        String[] names = field.heading.split(",", -1);
        if (names.length < 2
                || HeadingWords.ORIGIN.match(field.heading) != HeadingWords.DESTINATION.match(field.heading)
                || !field.distinct().stream().allMatch(label -> label.split(",", -1).length == names.length)) {
            return List.of();
        }
        List<Field> pieces = new ArrayList<>();
        for (int n = 0; n < names.length; n++) {
            int piece = n;
            Map<String, String> shared = new HashMap<>();
            String[] labels = Arrays.stream(field.labels)
                    .map(label -> shared.computeIfAbsent(label.split(",", -1)[piece].strip(), text -> text))
                    .toArray(String[]::new);
            pieces.add(new Field(field.axis, names[n].strip(), labels));
        }
        return pieces;
    }

    private static List<Field> unjoin(Field field) {
        Set<String> distinct = field.distinct();
        if (distinct.size() < 2
                || HeadingWords.areTimes(distinct)
                || HeadingWords.areSexes(distinct)
                || HeadingWords.areAges("", distinct)) {
            return List.of();
        }
        for (Joint joint : JOINTS) {
            String[] left = field.labels.clone();
            String[] right = new String[left.length];
            int joined = 0;
            for (int i = 0; i < left.length; i++) {
                Matcher parts = joint.pattern().matcher(left[i]);
                boolean splits = parts.matches() && joint.test().test(parts.group(1), parts.group(2));
                right[i] = splits ? parts.group(2).strip() : "";
                left[i] = splits ? parts.group(1).strip() : left[i];
                joined += splits ? 1 : 0;
            }
            Field one = new Field(field.axis, "", left);
            Field other = new Field(field.axis, "", right);
            if (joined >= 0.7 * left.length
                    && Math.min(one.distinct().size(), other.distinct().size()) < distinct.size()) {
                return List.of(one, other);
            }
        }
        return List.of();
    }
}
