package org.graunt.io.published;

import java.util.List;
import java.util.Optional;
import org.graunt.table.Columns;

/**
 * A question that an import met, and how it was answered.
 *
 * @param answer the recipe's answer, or else the guess. Empty if there is neither
 * @param offers the likely answers, the likeliest first
 * @param remark an example, a count or a suggestion
 * @param doubtful whether the user should look at it
 */
public record Choice(Recipe.Question key, String answer, List<String> offers, String remark, boolean doubtful) {
    static final String PERHAPS = "Perhaps ";

    /** The study's label that this one may be a misspelling of. */
    public Optional<String> suggestion() {
        return doubtful && remark.startsWith(PERHAPS) ? Optional.of(offers.get(0)) : Optional.empty();
    }

    /** What it is called in a list of its kind. */
    public String title() {
        if (!key.label().isEmpty()) {
            return key.label();
        }
        return switch (key.field()) {
            case "" -> key.topic().title();
            case "heading" -> "Column headings";
            case "label" -> "Row labels";
            case Columns.AGE_BASIS -> "Age basis";
            default ->
                key.field()
                        .replaceFirst("^heading (?=\\d+$)", "Column headings ")
                        .replaceFirst("^label (?=\\d+$)", "Row labels ");
        };
    }
}
