package org.graunt.analysis.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.graunt.account.Account;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType.Choice;
import org.graunt.analysis.option.StudyOption;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.Notation;
import org.graunt.table.Time;
import org.graunt.table.labels.KnownLabels;
import org.graunt.table.labels.Spelling;

/**
 * What is asked of a view. As the view makes its picks, it notes what else could have been chosen, so that the window can
 * offer that even where the view then fails.
 */
public final class Question {
    /** The choices that a view has for an option, and the one that it took. For a saved option, that is what a blank stands for. */
    public record Offer(List<Choice> choices, String chosen) {}

    /** A button that mends what is wrong with an exhibit, by setting an option. */
    public record Remedy(String title, Option option, String text) {}

    private final Focus focus;
    private final Results results;
    private final boolean strict;
    private final Cancellation ofView;
    private final Map<Option, Offer> offers = new LinkedHashMap<>();
    private final Set<Option> idle = new HashSet<>();
    private final List<Remedy> remedies = new ArrayList<>();
    private Map<String, List<String>> labels = Map.of();

    Question(Focus focus, Results results, boolean strict, Cancellation ofView) {
        this.focus = focus;
        this.results = results;
        this.strict = strict;
        this.ofView = ofView;
    }

    public Results results() {
        return results;
    }

    /** Whether a pick that is not on offer is refused, as in a command. */
    public boolean isStrict() {
        return strict;
    }

    /** Cancels the view's own slow work, and hears how far that has come. */
    public Cancellation ofView() {
        return ofView;
    }

    /** The view's exhibit, in which many lines or panels come a page at a time. */
    public Exhibit exhibit() {
        Exhibit whole = focus.view().showing().apply(this);
        Paging paging = new Paging(this, focus.switched());
        return new Exhibit(
                whole.finding(),
                whole.tables(),
                whole.drawings().stream().map(paging::shown).toList(),
                whole.problems(),
                whole.about());
    }

    /** The text of a pick as it was given, or blank. */
    public String wanted(Option pick) {
        return focus.picks().getOrDefault(pick, "");
    }

    public boolean isOn(Option flag) {
        offers.put(flag, new Offer(List.of(), ""));
        return Boolean.parseBoolean(flag.checked(wanted(flag), Notation.POINT));
    }

    public String pick(Option pick, List<String> choices) {
        return pick(pick, choices, choices.get(0));
    }

    public String pick(Option pick, List<String> choices, String usual) {
        return pick(
                pick,
                choices,
                usual,
                choice -> pick.equals(Pick.BY) && Columns.isTotal(choice) ? "in total" : pick.prompt() + choice);
    }

    /** The choice that was asked for, or else the usual one. The window shows each by its title. */
    public String pick(Option pick, List<String> choices, String usual, UnaryOperator<String> title) {
        String text = wanted(pick);
        String column = switch (pick.type().kind()) {
            case AGES -> Columns.AGE;
            case TIME -> Columns.TIME;
            default -> "";
        };
        Optional<String> found = text.isBlank() ? Optional.of(usual) : new KnownLabels(column, choices).find(text);
        if (found.isEmpty() && strict) {
            throw pick.refusal(
                    text,
                    Spelling.advice(
                            text,
                            choices.stream().filter(choice -> !choice.isEmpty()).toList()));
        }
        offer(pick, choices, found.orElse(usual), title);
        return found.orElse(usual);
    }

    /** Gives the window the menu of a saved option. */
    public void offer(Option option, List<String> choices, String usual, UnaryOperator<String> title) {
        offers.put(
                option,
                new Offer(
                        choices.stream()
                                .map(choice -> new Choice(choice, title.apply(choice)))
                                .toList(),
                        usual));
    }

    /** Offers the times whose rates could be used, if there are several. */
    public void offerIntervals(List<Time> times) {
        Account account = results.inputs().account();
        List<String> starts = times.stream().map(Time::toString).toList();
        offer(
                StudyOption.INTERVAL,
                starts.size() > 1 ? starts : List.of(),
                "",
                times.equals(account.intervalStarts()) ? account::span : start -> start);
    }

    /** Gives the window the labels of each classification, to be ticked in the options that list some. */
    public void offerLabels(Map<String, List<String>> known) {
        labels = known;
    }

    /** Notes whether some options can make any difference to this study. The window hides those that cannot, while they are blank. */
    public void matter(boolean matter, Option... options) {
        if (!matter) {
            idle.addAll(List.of(options));
        }
    }

    public void propose(Remedy remedy) {
        remedies.add(remedy);
    }

    public Map<Option, Offer> offers() {
        return offers;
    }

    public Set<Option> idle() {
        return idle;
    }

    public List<Remedy> remedies() {
        return remedies;
    }

    public Map<String, List<String>> labels() {
        return labels;
    }
}
