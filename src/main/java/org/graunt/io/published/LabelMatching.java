package org.graunt.io.published;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.io.Dates;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.Tables.Labels;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * Turns each printed label into the study's. Differences of case, accents, codes and spelling of ages are bridged.
 * Anything less sure is only suggested. On the edge of a matrix a label becomes an item in square brackets.
 */
final class LabelMatching {
    private static final Pattern DIRECTION =
            Pattern.compile("(?i)^(from|to) (?=\\D)|, [\\p{L} ]*\\b(origin|destination)$");
    private static final Pattern LEADING_CODE = Pattern.compile("^\\p{L}{0,2}\\d+\\p{L}? (?=\\p{L}{3})");
    private static final int MOST_OFFERS = 400;
    private static final double TWO_DAYS = 2.0 / 365;

    private final Tables tables;
    private final Uses uses;
    private final FigureTable study;
    private final Choices choices;
    private final Map<String, Map<String, String>> matched = new HashMap<>();

    /** The labels of each classification so far: the study's, and then the origins'. */
    private final Map<String, Set<String>> known = new HashMap<>();

    private final boolean wholeAccount;

    LabelMatching(Tables tables, Uses uses, FigureTable study, Choices choices) {
        this.tables = tables;
        this.uses = uses;
        this.study = study;
        this.choices = choices;
        wholeAccount = tables.fields.values().stream()
                .filter(uses::isSide)
                .flatMap(field -> field.all().stream())
                .anyMatch(label ->
                        ItemWords.of(label).isPresent() || Words.plain(label).endsWith(" world"));
        tables.fields.values().stream()
                .sorted(Comparator.comparing(field -> uses.of(field).startsWith(Columns.to(""))))
                .forEach(this::match);
    }

    /** Whether a matrix has stocks or flows with the outside world on its edges. */
    boolean isWholeAccount() {
        return wholeAccount;
    }

    String of(String field, String label) {
        return matched.getOrDefault(field, Map.of()).getOrDefault(label, label);
    }

    /** What is left of a label when the differences that never matter are gone. */
    static String key(String label) {
        String bare = DIRECTION.matcher(label).replaceFirst("");
        return AgeGroup.parse(bare)
                .map(AgeGroup::label)
                .or(() -> Words.sex(bare).map(Words::name))
                .orElseGet(() -> Words.plain(bare.replace("&", " and ")));
    }

    private void match(Labels field) {
        String use = uses.of(field);
        String base = Columns.qualified(use).orElse(use).replace(", " + Columns.to(""), ", ");
        boolean classifies = Columns.isClassification(base) && !use.equals(Recipe.LEAVE_OUT);
        boolean joined = tables.fields.values().stream()
                        .filter(other -> uses.of(other).equals(use))
                        .count()
                > 1;
        Set<String> targets =
                known.computeIfAbsent(base, unused -> classifies ? labelsInStudy(base) : new LinkedHashSet<>());
        Set<String> compared = joined ? Set.of() : Set.copyOf(targets);
        Map<String, String> guesses = guesses(field, use, base, joined ? List.of() : targets);
        List<String> offers = offers(field, use, targets);
        Map<String, String> unmatched = new TreeMap<>();
        compared.forEach(target -> unmatched.put(target, uncoded(target)));
        guesses.values().forEach(unmatched::remove);
        Map<String, String> answers = new HashMap<>();
        List<String> leftOut = new ArrayList<>();
        List<String> fresh = new ArrayList<>();
        guesses.forEach((label, guess) -> {
            Question key = new Question(Topic.LABEL, field.name(), label.isEmpty() ? Recipe.BLANK : label);
            boolean out = guess.equals(Recipe.LEAVE_OUT);
            boolean isNew = classifies
                    && !compared.isEmpty()
                    && !out
                    && !guess.startsWith("[")
                    && !guess.equals(Columns.TOTAL)
                    && !guess.equals(Recipe.BLANK)
                    && !compared.contains(guess);
            Optional<String> near = isNew && fresh.size() < 200 && !base.contains(Columns.AGE)
                    ? Likeness.nearest(uncoded(guess), unmatched)
                    : Optional.empty();
            List<String> own = near.isEmpty()
                    ? offers
                    : Stream.concat(near.stream(), offers.stream()).distinct().toList();
            String answer = choices.ask(
                    key,
                    guess,
                    own,
                    near.map(other -> Choice.PERHAPS + other).orElse(isNew ? "New" : ""),
                    out || isNew);
            if (!guess.equals(label) && !out && !use.equals(Columns.TIME) && !base.equals(Columns.AGE)) {
                choices.keep(key);
            }
            answers.put(label, check(use, answer));
            if (!choices.isGiven(key) && out) {
                leftOut.add(key.label());
            } else if (!choices.isGiven(key) && isNew) {
                fresh.add(label);
                near.ifPresent(other -> choices.warn(
                        "labels that may be misspelt",
                        place(field),
                        "\"" + guess + "\" is a new label, but is much like \"" + other + "\".",
                        "If they are the same, match them (--set \"label:" + field.name() + ":" + label + "=" + other
                                + "\")."));
            }
        });
        matched.put(field.name(), answers);
        if (classifies && !joined) {
            answers.values().stream()
                    .filter(answer -> !answer.matches("[(\\[].*"))
                    .sorted()
                    .forEach(targets::add);
        }
        if (!leftOut.isEmpty()) {
            choices.warn(
                    "labels left out",
                    place(field),
                    "the figures of " + Choices.some(leftOut) + " are left out.",
                    "To keep one, say what it is (--set \"label:" + field.name() + ":" + leftOut.get(0) + "=...\").");
        }
        if (!fresh.isEmpty() && study.has(base)) {
            choices.warn(
                    "new labels",
                    place(field),
                    "the study's " + base + " has no " + Choices.some(fresh) + ", so "
                            + (fresh.size() == 1 ? "it is" : "they are") + " added.",
                    "Match any that it has under another name, and leave out subtotals.");
        }
    }

    private String place(Labels field) {
        return tables.file + ", " + field.name();
    }

    private static String check(String use, String answer) {
        boolean edge = answer.matches("\\[\\w+]");
        if (answer.equals(Recipe.LEAVE_OUT) || !(use.equals(Columns.ITEM) || edge)) {
            return answer.equals(Recipe.BLANK) ? "" : answer;
        }
        if (!edge && !ItemWords.all().contains(answer) && Item.parse(answer).isEmpty()) {
            throw Topic.ITEM.refuse(answer, "one of " + String.join(", ", ItemWords.all()));
        }
        return Item.parse(answer).map(Item::key).orElse(answer);
    }

    private Set<String> labelsInStudy(String column) {
        Set<String> labels = new LinkedHashSet<>();
        for (String name : List.of(column, Columns.to(column))) {
            for (int row = 0; row < study.size() && study.has(name); row++) {
                labels.add(study.text(name).get(row));
            }
        }
        labels.removeIf(label -> label.isEmpty() || Columns.isTotal(label));
        return labels;
    }

    private List<String> offers(Labels field, String use, Set<String> targets) {
        List<String> offers = new ArrayList<>(List.of(Recipe.LEAVE_OUT));
        if (use.equals(Columns.ITEM)) {
            offers.addAll(ItemWords.all());
        } else if (!use.equals(Recipe.LEAVE_OUT)
                && Columns.isClassification(Columns.qualified(use).orElse(use))) {
            offers.add(Columns.TOTAL);
            targets.stream().limit(MOST_OFFERS).forEach(offers::add);
        }
        if (uses.isSide(field)) {
            offers.addAll(List.of("[opening]", "[closing]", "[births]", "[deaths]", "[immigration]", "[emigration]"));
        }
        return List.copyOf(offers);
    }

    private Map<String, String> guesses(Labels field, String use, String base, Collection<String> targets) {
        Map<String, String> guesses = new LinkedHashMap<>();
        if (use.equals(Columns.ITEM)) {
            guessItems(field, guesses);
        } else if (use.equals(Columns.TIME)) {
            guessTimes(field, guesses);
        } else if (field.namesViews() && use.equals(Recipe.LEAVE_OUT)) {
            field.all().forEach(label -> guesses.put(label, label.equals(Tables.RAW) ? label : Recipe.LEAVE_OUT));
        } else if (use.equals(Columns.TRIANGLE)) {
            field.all()
                    .forEach(label -> guesses.put(
                            label,
                            label.isEmpty() ? Recipe.BLANK : Words.plain(label).replace(" triangle", "")));
        } else if (use.equals(Recipe.LEAVE_OUT) || Columns.isReserved(base)) {
            field.all().forEach(label -> guesses.put(label, label.isEmpty() ? Recipe.BLANK : label));
        } else {
            Map<String, String> byKey = new HashMap<>();
            targets.forEach(target -> byKey.putIfAbsent(key(target), target));
            Map<String, Long> bare =
                    targets.stream().collect(Collectors.groupingBy(LabelMatching::uncoded, Collectors.counting()));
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
    private void closeAges(Labels field, Map<String, String> guesses) {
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
                place(field),
                "each age group starts at the age with which the one before it ends, so " + first.label()
                        + " is read as " + new AgeGroup(first.from(), first.to() - 1).label() + ".",
                "If that is wrong, say what each label is.");
    }

    private static String uncoded(String label) {
        return LEADING_CODE.matcher(key(label)).replaceFirst("");
    }

    private String guessLabel(Labels field, String label, String use, String base, Map<String, String> byKey) {
        boolean origin = field.axis() == uses.origins();
        if (tables.hasViews() && Words.TOTAL.match(label)) {
            // A results workbook has stated totals under one name, and sums of its own under another.
            return Columns.isTotal(label) ? Columns.TOTAL : Recipe.LEAVE_OUT;
        }
        if (uses.isSide(field)) {
            Optional<String> edge = ItemWords.onEdge(label, origin);
            if (edge.isPresent()) {
                return "[" + edge.get() + "]";
            }
            if (wholeAccount && Words.TOTAL.match(label)) {
                boolean stated = field.all().stream()
                        .anyMatch(other -> ItemWords.onEdge(other, origin)
                                .filter(ItemWords::isStock)
                                .isPresent());
                return stated ? Recipe.LEAVE_OUT : "[" + (origin ? ItemWords.CLOSING : ItemWords.OPENING) + "]";
            }
            if (label.isEmpty() || Words.plain(label).matches("(discrepancy|check|residual)( .*)?")) {
                return label.isEmpty() && wholeAccount ? Recipe.BLANK : Recipe.LEAVE_OUT;
            }
        }
        if (label.isEmpty()) {
            return use.equals(base) && !tables.areFigures() ? Columns.TOTAL : Recipe.BLANK;
        }
        String bare = uses.isSide(field) || !use.equals(base) || Words.ORIGIN.match(field.heading())
                ? DIRECTION.matcher(label).replaceFirst("")
                : label;
        if (Words.TOTAL.match(bare) && (bare.length() > 1 || Words.areSexes(field.all()))) {
            return Columns.TOTAL;
        }
        if (base.equals(Columns.AGE)) {
            // 999 is a code, for the total or for unknown ages.
            return AgeGroup.parse(bare)
                    .filter(age -> age.from() < 200)
                    .map(AgeGroup::label)
                    .orElseGet(() -> Words.OPEN_AGE.match(bare) ? openAge(field) : Recipe.LEAVE_OUT);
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

    private static String openAge(Labels field) {
        double last = field.all().stream()
                .flatMap(label -> AgeGroup.parse(label).stream())
                .filter(age -> !age.isOpen())
                .mapToDouble(AgeGroup::to)
                .max()
                .orElse(0);
        return new AgeGroup(last, Double.POSITIVE_INFINITY).label();
    }

    private static void guessItems(Labels field, Map<String, String> guesses) {
        field.all().forEach(label -> guesses.put(label, ItemWords.of(label).orElse(Recipe.LEAVE_OUT)));
        if (!field.name().equals(Columns.ITEM)) {
            Set<String> printed = Set.copyOf(guesses.values());
            guesses.replaceAll((label, item) -> ItemWords.followsFrom(item, printed) ? Recipe.LEAVE_OUT : item);
        }
    }

    private void guessTimes(Labels field, Map<String, String> guesses) {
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
        List<Time> times = labelsInStudy(Columns.TIME).stream()
                .flatMap(time -> Time.parse(time).stream())
                .toList();
        guesses.replaceAll((label, time) -> Time.parse(time)
                .flatMap(own -> times.stream()
                        .filter(other -> Math.abs(other.year() - own.year()) < TWO_DAYS)
                        .findFirst())
                .map(Time::toString)
                .orElse(time));
    }

    private boolean dayFirst(Labels field) {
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
        choices.ask(
                Topic.DATE_ORDER.key(),
                days == months ? "" : days ? "day" : "month",
                List.of(),
                "As in " + differing.get(),
                days == months);
        String order = choices.keep(Topic.DATE_ORDER.key());
        if (order.isEmpty()) {
            choices.fail(
                    "doubtful dates",
                    place(field),
                    "\"" + differing.get() + "\" may start with the day or with the month.",
                    "Say which (--set date_order=day or --set date_order=month).");
        }
        return !order.equals("month");
    }
}
