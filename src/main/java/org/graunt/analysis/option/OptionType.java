package org.graunt.analysis.option;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import org.graunt.table.Time;

/**
 * What an option may hold.
 *
 * @param choices the words that it takes, if it takes words
 * @param reader gives typed text as it is saved, or nothing if it is not allowed
 * @param remedy says what is allowed
 */
public record OptionType(
        Kind kind,
        List<Choice> choices,
        BiFunction<String, Notation, Optional<String>> reader,
        Function<Notation, String> remedy) {
    /** Decides an option's control in the window, its placeholder in a command's help, and whether it follows a renamed label. */
    public enum Kind {
        WORD,
        FLAG,
        NUMBER,
        TEXT,
        LABEL,
        LABELS,
        CLASSIFICATIONS,
        AGES,
        AGE_LIST,
        TIME
    }

    /** A word for files and commands, and its title in the window. */
    public record Choice(String key, String title) {}

    /** The most intervals that anything looks ahead. */
    public static final int MOST_STEPS = 10_000;

    public static final OptionType TEXT = anyText(Kind.TEXT);
    public static final OptionType FLAG = text(Kind.FLAG, text -> text.matches("(?i)true|false"), "Use true or false.");

    public static final OptionType LABEL = anyText(Kind.LABEL);
    public static final OptionType LABELS = anyText(Kind.LABELS);
    public static final OptionType CLASSIFICATIONS = anyText(Kind.CLASSIFICATIONS);
    public static final OptionType STEPS = count(1, MOST_STEPS);
    public static final OptionType POSITIVE = new OptionType(
            Kind.NUMBER,
            List.of(),
            (text, notation) -> saved(notation.parse(text), number -> number > 0),
            unused -> "Give a number above 0.");
    public static final OptionType AGES =
            text(Kind.AGES, text -> AgeGroup.parse(text).isPresent(), "Write ages as " + AgeGroup.EXAMPLES + ".");
    public static final OptionType TIME = new OptionType(
            Kind.TIME,
            List.of(),
            (text, unused) -> Time.parse(text).map(Time::toString),
            unused -> "Write " + Time.EXAMPLES + ".");

    /** A yearly rate of growth or interest, which is saved in per cent. */
    public static final OptionType RATE = new OptionType(
            Kind.NUMBER,
            List.of(),
            (text, notation) -> notation.parseShare(text).stream()
                    .filter(rate -> Math.abs(rate) < 1)
                    .mapToObj(rate -> Notation.POINT.format(100 * rate, 14) + "%")
                    .findFirst(),
            unused -> "Give a yearly rate such as 3%, between -100% and 100%.");

    /** One of some words. Each is given as its key and its title, as in {@code "open=Taken as open"}. */
    public static OptionType words(String... keysAndTitles) {
        List<Choice> choices = Stream.of(keysAndTitles)
                .map(both -> both.split("=", 2))
                .map(both -> new Choice(both[0], both[1]))
                .toList();
        List<String> keys = choices.stream().map(Choice::key).toList();
        return new OptionType(
                Kind.WORD,
                choices,
                (text, unused) -> keys.stream()
                        .filter(key -> TextTable.isSameKey(key, text))
                        .findFirst(),
                unused -> "Use one of " + String.join(", ", keys) + ".");
    }

    /** A number, which may be typed in per cent. */
    public static OptionType number(double least, double most) {
        return number(
                number -> number >= least && number <= most,
                notation -> "Give a number from " + notation.format(least) + " to " + notation.format(most) + ".");
    }

    public static OptionType number(DoublePredicate allowed, Function<Notation, String> remedy) {
        return new OptionType(
                Kind.NUMBER, List.of(), (text, notation) -> saved(notation.parseShare(text), allowed), remedy);
    }

    public static OptionType count(double least, double most) {
        return new OptionType(
                Kind.NUMBER,
                List.of(),
                (text, notation) -> saved(
                        notation.parse(text),
                        number -> number >= least && number <= most && number == Math.rint(number)),
                notation ->
                        "Give a whole number from " + notation.format(least) + " to " + notation.format(most) + ".");
    }

    public static OptionType text(Kind kind, Predicate<String> allowed, String remedy) {
        return new OptionType(
                kind, List.of(), (text, unused) -> Optional.of(text).filter(allowed), unused -> remedy);
    }

    private static OptionType anyText(Kind kind) {
        return text(kind, unused -> true, "");
    }

    private static Optional<String> saved(OptionalDouble number, DoublePredicate allowed) {
        return number.stream().filter(allowed).mapToObj(Notation.POINT::format).findFirst();
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }
}
