package org.graunt.analysis;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** A choice that a study keeps as a row of one of its annexes: a word from a list, a number or a label. Blank is the default. Internal. */
public interface Option {
    /** A word for files and commands, and its title in the window. */
    record Choice(String key, String title) {}

    /**
     * What an option is called, and what it takes.
     *
     * @param choices the words that it takes, with the default first
     * @param least NaN unless it takes a number, and likewise {@code most}
     */
    record Form(String title, String meaning, List<Choice> choices, double least, double most, boolean whole) {
        /** For one of some words, or with none for any text. */
        public static Form text(String title, String meaning, Choice... choices) {
            return new Form(title, meaning, List.of(choices), Double.NaN, Double.NaN, false);
        }

        public static Form number(String title, String meaning, double least, double most) {
            return new Form(title, meaning, List.of(), least, most, false);
        }

        public static Form count(String title, String meaning, double least, double most) {
            return new Form(title, meaning, List.of(), least, most, true);
        }
    }

    String name();

    Annex annex();

    Form form();

    /** Its name in a saved study, such as {@code infant_rule}. */
    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    default String title() {
        return form().title();
    }

    default String meaning() {
        return form().meaning();
    }

    default List<Choice> choices() {
        return form().choices();
    }

    /** The keys of its {@link #choices()}. */
    default List<String> words() {
        return choices().stream().map(Choice::key).toList();
    }

    default boolean isNumber() {
        return !Double.isNaN(form().least());
    }

    /** The text as the study saved it, whether or not it is allowed. */
    default String saved(Study study) {
        return study.annex(annex()).option(key());
    }

    /** The table of options with this one changed. Text that it does not take is refused. */
    default TextTable set(TextTable options, String typed, Notation notation) {
        return options.withOption(key(), checked(typed.strip(), notation));
    }

    /** The study with this option changed. A number has a point as its decimal mark. */
    default Study set(Study study, String text) {
        return study.withAnnex(annex(), set(study.annex(annex()), text, Notation.POINT));
    }

    /** Text without outer spaces as it is saved, or a refusal that says what is allowed. */
    default String checked(String text, Notation notation) {
        Form form = form();
        if (text.isEmpty() || (choices().isEmpty() && !isNumber())) {
            return text;
        }
        if (isNumber()) {
            return notation.parseShare(text).stream()
                    .filter(number -> number >= form.least()
                            && number <= form.most()
                            && (!form.whole() || number == Math.rint(number)))
                    .mapToObj(Notation.POINT::format)
                    .findFirst()
                    .orElseThrow(() -> refusal(
                            text,
                            "Give a " + (form.whole() ? "whole " : "") + "number from " + notation.format(form.least())
                                    + " to " + notation.format(form.most()) + "."));
        }
        return words().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal(text, "Use one of " + String.join(", ", words()) + "."));
    }

    default DataException refusal(String text, String remedy) {
        return new DataException(place(), "it cannot be \"" + text + "\".", remedy);
    }

    /** Names it in a message. */
    default String place() {
        return annex().title().replaceFirst("s$", " ") + key();
    }

    /** Names the saved keys that are none of an annex's options, since a misspelt one would be passed over in silence. */
    static List<Problem> unknownKeys(TextTable saved, Option... options) {
        List<String> keys = Stream.of(options).map(Option::key).toList();
        return IntStream.range(0, saved.size())
                .mapToObj(row -> saved.get(row, "key"))
                .filter(key -> !keys.contains(key.toLowerCase(Locale.ROOT)))
                .map(key -> Problem.warning(
                        options[0].annex().title(),
                        "\"" + key + "\" is not an option.",
                        "Use one of " + String.join(", ", keys) + "."))
                .toList();
    }
}
