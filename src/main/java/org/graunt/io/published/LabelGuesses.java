package org.graunt.io.published;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.Field;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.io.sheet.Dates;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Time;

/**
 * Guesses the study's label for each printed one. Differences of case, accents, codes and spelling of ages are bridged.
 * On the edge of a matrix a label becomes an item in square brackets.
 *
 * @param wholeAccount whether a matrix has stocks or flows with the outside world on its edges
 */
record LabelGuesses(
        FoundTables tables, ColumnRoles uses, ImportChoices choices, boolean wholeAccount, Set<String> studyTimes) {
    private static final Pattern DIRECTION =
            Pattern.compile("(?i)^(from|to) (?=\\D)|, [\\p{L} ]*\\b(origin|destination)$");
    private static final Pattern LEADING_CODE = Pattern.compile("^\\p{L}{0,2}\\d+\\p{L}? (?=\\p{L}{3})");
    private static final double TWO_DAYS = 2.0 / 365;

    /** What is left of a label when the differences that never matter are gone. */
    static String key(String label) {
        String bare = DIRECTION.matcher(label).replaceFirst("");
        return AgeGroup.parse(bare)
                .map(AgeGroup::label)
                .or(() -> HeadingWords.sex(bare).map(HeadingWords::name))
                .orElseGet(() -> HeadingWords.plain(bare.replace("&", " and ")));
    }

    static String uncoded(String label) {
        return LEADING_CODE.matcher(key(label)).replaceFirst("");
    }

    /** By the printed label. The base is the classification of the use, and the targets are its labels so far. */
    Map<String, String> of(FieldLabels field, String use, String base, Collection<String> targets) {
        Map<String, String> guesses = new LinkedHashMap<>();
        if (use.equals(Columns.ITEM)) {
            guessItems(field, guesses);
        } else if (use.equals(Columns.TIME)) {
            guessTimes(field, guesses);
        } else if (field.namesViews() && use.equals(Recipe.LEAVE_OUT)) {
            field.all().forEach(label -> guesses.put(label, label.equals(FoundTables.RAW) ? label : Recipe.LEAVE_OUT));
        } else if (use.equals(Columns.TRIANGLE)) {
            field.all()
                    .forEach(label -> guesses.put(
                            label,
                            label.isEmpty()
                                    ? Recipe.BLANK
                                    : HeadingWords.plain(label).replace(" triangle", "")));
        } else if (use.equals(Recipe.LEAVE_OUT) || Columns.isReserved(base)) {
            field.all().forEach(label -> guesses.put(label, label.isEmpty() ? Recipe.BLANK : label));
        } else {
            Map<String, String> byKey = new HashMap<>();
            targets.forEach(target -> byKey.putIfAbsent(key(target), target));
            Map<String, Long> bare =
                    targets.stream().collect(Collectors.groupingBy(LabelGuesses::uncoded, Collectors.counting()));
            targets.stream()
                    .filter(target -> bare.getOrDefault(uncoded(target), 0L) == 1)
                    .forEach(target -> byKey.putIfAbsent(uncoded(target), target));
            Set<String> exact = new HashSet<>(targets);
            field.all()
                    .forEach(label -> guesses.put(
                            label, exact.contains(label) ? label : guessLabel(field, label, use, base, byKey)));
            if (base.equals(Columns.AGE) && !tables.areFigures()) {
                closeAges(field, guesses);
            }
        }
        uses.derived(field).forEach(label -> guesses.put(label, Recipe.LEAVE_OUT));
        return guesses;
    }

    /** Among 1-5, 5-10 and 10-15, each group stops short of its second age. */
    private void closeAges(FieldLabels field, Map<String, String> guesses) {
        List<AgeGroup> ages = guesses.values().stream()
                .flatMap(label -> AgeGroup.parse(label).stream())
                .toList();
        Set<Double> starts = ages.stream().map(AgeGroup::from).collect(Collectors.toSet());
        List<AgeGroup> spans = ages.stream()
                .filter(age -> !age.isOpen() && age.width() > 1 && age.from() > 0)
                .toList();
        if (spans.stream().filter(age -> starts.contains(age.to() - 1)).count() < Math.max(2, spans.size() - 1)
                || spans.stream().anyMatch(age -> age.width() > 2 && starts.contains(age.to()))) {
            return;
        }
        guesses.replaceAll((label, guess) -> AgeGroup.parse(guess)
                .filter(age -> !age.isOpen() && label.matches("\\D*\\d+\\D+\\d+\\D*") && age.width() > 1)
                .map(age -> new AgeGroup(age.from(), age.to() - 1).label())
                .orElse(guess));
        AgeGroup first = spans.get(0);
        choices.warn(
                "ages that meet",
                tables.place(field),
                "each age group starts at the age with which the one before it ends, so " + first.label()
                        + " is read as " + new AgeGroup(first.from(), first.to() - 1).label() + ".",
                "If that is wrong, say what each label is.");
    }

    private String guessLabel(FieldLabels field, String label, String use, String base, Map<String, String> byKey) {
        boolean origin = field.axis() == uses.origins();
        if (tables.hasViews() && HeadingWords.TOTAL.match(label)) {
            // A results workbook has stated totals under one name, and sums of its own under another.
            return Columns.isTotal(label) ? Columns.TOTAL : Recipe.LEAVE_OUT;
        }
        if (uses.isSide(field)) {
            Optional<String> edge = ItemWords.onEdge(label, origin);
            if (edge.isPresent()) {
                return "[" + edge.get() + "]";
            }
            if (wholeAccount && HeadingWords.TOTAL.match(label)) {
                boolean stated = field.all().stream()
                        .anyMatch(other -> ItemWords.onEdge(other, origin)
                                .filter(ItemWords::isStock)
                                .isPresent());
                return stated ? Recipe.LEAVE_OUT : "[" + (origin ? ItemWords.CLOSING : ItemWords.OPENING) + "]";
            }
            if (label.isEmpty() || HeadingWords.plain(label).matches("(discrepancy|check|residual)( .*)?")) {
                return label.isEmpty() && wholeAccount ? Recipe.BLANK : Recipe.LEAVE_OUT;
            }
        }
        if (label.isEmpty()) {
            return use.equals(base) && !tables.areFigures() ? Columns.TOTAL : Recipe.BLANK;
        }
        String bare = uses.isSide(field) || !use.equals(base) || HeadingWords.ORIGIN.match(field.heading())
                ? DIRECTION.matcher(label).replaceFirst("")
                : label;
        if (HeadingWords.TOTAL.match(bare) && (bare.length() > 1 || HeadingWords.areSexes(field.all()))) {
            return Columns.TOTAL;
        }
        if (base.equals(Columns.AGE)) {
            // 999 is a code, for the total or for unknown ages.
            return AgeGroup.parse(bare)
                    .filter(age -> age.from() < 200)
                    .map(AgeGroup::label)
                    .orElseGet(() -> HeadingWords.OPEN_AGE.match(bare) ? openAge(field) : Recipe.LEAVE_OUT);
        }
        String found = byKey.get(key(bare));
        // Only one of the two may have a code, or 01 North would pass for 02 North.
        String uncoded = byKey.get(uncoded(bare));
        return found != null
                ? found
                : uncoded != null && key(uncoded).equals(uncoded(uncoded))
                        ? uncoded
                        : bare.replaceFirst("(?<=\\S) ?:$", "");
    }

    private static String openAge(FieldLabels field) {
        double last = field.all().stream()
                .flatMap(label -> AgeGroup.parse(label).stream())
                .filter(age -> !age.isOpen())
                .mapToDouble(AgeGroup::to)
                .max()
                .orElse(0);
        return new AgeGroup(last, Double.POSITIVE_INFINITY).label();
    }

    private static void guessItems(FieldLabels field, Map<String, String> guesses) {
        field.all().forEach(label -> guesses.put(label, ItemWords.of(label).orElse(Recipe.LEAVE_OUT)));
        if (!field.name().equals(Columns.ITEM)) {
            Set<String> printed = Set.copyOf(guesses.values());
            guesses.replaceAll((label, item) -> ItemWords.followsFrom(item, printed) ? Recipe.LEAVE_OUT : item);
        }
    }

    private void guessTimes(FieldLabels field, Map<String, String> guesses) {
        boolean dayFirst = dayFirst(field);
        field.all()
                .forEach(label -> guesses.put(
                        label,
                        Dates.read(label, dayFirst)
                                .or(() -> Time.parse(label).map(Time::toString))
                                .or(() -> field.axis() == Field.Axis.WHOLE ? Dates.mentioned(label) : Optional.empty())
                                .orElse(label.isEmpty() && tables.areFigures() ? Recipe.BLANK : Recipe.LEAVE_OUT)));
        if (Dates.areInclusive(guesses.values())) {
            guesses.replaceAll((label, time) -> time.matches("\\d{4}/\\d{4}")
                    ? time.substring(0, 5) + (Integer.parseInt(time.substring(5)) + 1)
                    : time);
        }
        // The close of 31 December is the start of 1 January.
        List<Time> times =
                studyTimes.stream().flatMap(time -> Time.parse(time).stream()).toList();
        guesses.replaceAll((label, time) -> Time.parse(time)
                .flatMap(own -> times.stream()
                        .filter(other -> Math.abs(other.year() - own.year()) < TWO_DAYS)
                        .findFirst())
                .map(Time::toString)
                .orElse(time));
    }

    private boolean dayFirst(FieldLabels field) {
        List<String> slashed = field.all().stream()
                .filter(label -> Dates.SLASHED.matcher(label).matches())
                .toList();
        Optional<String> differing = slashed.stream()
                .filter(label -> !Dates.read(label, true).equals(Dates.read(label, false)))
                .findFirst();
        if (differing.isEmpty()) {
            return true;
        }
        boolean days =
                slashed.stream().allMatch(label -> Dates.read(label, true).isPresent());
        boolean months =
                slashed.stream().allMatch(label -> Dates.read(label, false).isPresent());
        String order = choices.settle(
                Topic.DATE_ORDER.key(),
                days == months ? "" : days ? "day" : "month",
                List.of(),
                "As in " + differing.get(),
                days == months);

        if (order.isEmpty()) {
            choices.fail(
                    "doubtful dates",
                    tables.place(field),
                    "\"" + differing.get() + "\" may start with the day or with the month.",
                    "Say which (--set date_order=day or --set date_order=month).");
        }
        return !order.equals("month");
    }
}
