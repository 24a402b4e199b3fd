package org.graunt.analysis.option;

import java.util.List;
import java.util.Optional;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;

/**
 * A choice that governs an analysis or what is shown of it. {@link SavedSheet#option} makes one.
 *
 * @param key its name in a saved study, where a hyphen and an underscore are read alike
 * @param flag its name in a command, without the two hyphens
 * @param usual the default, or blank where that depends on the study
 * @param prompt what the window shows while it is blank. For a pick, the words before each choice
 */
public record Option(
        SavedSheet sheet,
        String key,
        String flag,
        String title,
        OptionType type,
        String usual,
        String prompt,
        String help,
        Style style) {
    /** How an option is entered. */
    public enum Style {
        /** In a field, or from a menu of its type's words. */
        PLAIN,
        /** From a menu of what the view finds in the study. */
        MENU,
        SLIDER,
        /** A study keeps any number of these, each under a name of the user's. */
        NAMED,
        /** The same, where the names stand beside Total and dead, and so must differ from them. */
        NAMED_GROUPS
    }

    public Option usually(String text) {
        return new Option(sheet, key, flag, title, type, text, text, help, style);
    }

    public Option prompted(String text) {
        return new Option(sheet, key, flag, title, type, usual, text, help, style);
    }

    public Option flagged(String name) {
        return new Option(sheet, key, name, title, type, usual, prompt, help, style);
    }

    public Option styled(Style other) {
        return new Option(sheet, key, flag, title, type, usual, prompt, help, other);
    }

    public boolean isSaved() {
        return sheet != SavedSheet.NONE;
    }

    public boolean isNamed() {
        return style == Style.NAMED || style == Style.NAMED_GROUPS;
    }

    /** Of an option that {@link #isNamed()}: the one with this name, whose key is such as {@code group: South}. */
    public Option named(String typed) {
        String name = typed.strip();
        if (name.isEmpty()
                || (style == Style.NAMED_GROUPS && (Columns.isTotal(name) || Columns.DEAD.equalsIgnoreCase(name)))) {
            throw new DataException("Name", name.isEmpty() ? "it is blank." : name + " is reserved.", "Type another.");
        }
        return new Option(sheet, key + ": " + name, flag, title, type, usual, prompt, help, Style.PLAIN);
    }

    /** The user's name in a saved key, if that is a key of this option. */
    public Optional<String> nameIn(String savedKey) {
        String[] parts = savedKey.split(":", 2);
        return isNamed() && parts.length == 2 && TextTable.isSameKey(parts[0], key)
                ? Optional.of(parts[1].strip())
                : Optional.empty();
    }

    /** The words that it takes, if it takes words. */
    public List<String> words() {
        return type.choices().stream().map(OptionType.Choice::key).toList();
    }

    /** The help, with the default where the help does not describe that. */
    public String meaning() {
        return usual.isEmpty() || help.matches("(?i).*default.*") ? help : help + " Default: " + usual + ".";
    }

    /** Typed text as it is saved, or a refusal that says what is allowed. Blank stands for the default. */
    public String checked(String typed, Notation notation) {
        String text = typed.strip();
        return text.isEmpty()
                ? text
                : type.reader()
                        .apply(text, notation)
                        .orElseThrow(() -> refusal(text, type.remedy().apply(notation)));
    }

    public DataException refusal(String text, String remedy) {
        return new DataException(place(), "it cannot be \"" + text + "\".", remedy);
    }

    /** Names it in a message, as in "Life table option radix". */
    public String place() {
        return isSaved() ? sheet.title().replaceFirst("s$", " ") + key : title;
    }
}
