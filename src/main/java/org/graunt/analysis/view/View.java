package org.graunt.analysis.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.option.Option;
import org.graunt.table.Item;

/**
 * One way of looking at a study. The window, the commands, the reports and the API all show this definition.
 *
 * @param key its name after {@code --view}
 * @param options those that bear on it. The window always shows them, and the {@code moreOptions} on request
 * @param writing what a command writes, where that is more than the exhibit's first table
 * @param item that of the rows which a command writes from the exhibit's first table
 * @param printing what a report has of it
 */
public record View(
        String key,
        String title,
        List<Option> options,
        List<Option> moreOptions,
        Function<Question, Exhibit> showing,
        Optional<Function<Question, CommandOutput>> writing,
        Item item,
        Layout layout,
        Optional<Printing> printing) {
    /** Where the window puts the charts, and their share of the room. */
    public record Layout(boolean chartsAbove, double share) {}

    /** A view whose key is its title in lower case, and which no report has until it is {@link #printed}. */
    public static View of(String title, Function<Question, Exhibit> showing, Option... options) {
        return new View(
                title.toLowerCase(Locale.ROOT).replace(' ', '-'),
                title,
                List.of(options),
                List.of(),
                showing,
                Optional.empty(),
                Item.STATISTIC,
                new Layout(false, 0.5),
                Optional.empty());
    }

    public View keyed(String other) {
        return new View(other, title, options, moreOptions, showing, writing, item, layout, printing);
    }

    /** The same with further options, such as those that it shares with its neighbours. */
    public View taking(List<Option> shown, List<Option> more) {
        List<Option> all = Stream.concat(shown.stream(), options.stream()).toList();
        return new View(
                key,
                title,
                all,
                Stream.concat(moreOptions.stream(), more.stream())
                        .filter(option -> !all.contains(option))
                        .toList(),
                showing,
                writing,
                item,
                layout,
                printing);
    }

    public View writing(Function<Question, CommandOutput> figures) {
        return new View(key, title, options, moreOptions, showing, Optional.of(figures), item, layout, printing);
    }

    public View writtenAs(Item other) {
        return new View(key, title, options, moreOptions, showing, writing, other, layout, printing);
    }

    public View laidOut(boolean chartsAbove, double share) {
        return new View(
                key, title, options, moreOptions, showing, writing, item, new Layout(chartsAbove, share), printing);
    }

    /** In a report, once and as it first appears in the window. */
    public View printed(String heading) {
        return printed(heading, (results, brief) -> List.of(Printing.Part.titled(heading)));
    }

    public View printed(String heading, Printing.Parts parts) {
        return new View(
                key,
                title,
                options,
                moreOptions,
                showing,
                writing,
                item,
                layout,
                Optional.of(new Printing(heading, parts)));
    }

    public List<Option> allOptions() {
        return Stream.concat(options.stream(), moreOptions.stream()).toList();
    }

    @Override
    public String toString() {
        return title;
    }
}
