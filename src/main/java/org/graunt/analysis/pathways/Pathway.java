package org.graunt.analysis.pathways;

import static org.graunt.analysis.option.StudyOption.INTERVAL;
import static org.graunt.analysis.pathways.PathwayOption.ADJUSTMENT;
import static org.graunt.analysis.pathways.PathwayOption.AGES;
import static org.graunt.analysis.pathways.PathwayOption.BASE;
import static org.graunt.analysis.pathways.PathwayOption.CEILING;
import static org.graunt.analysis.pathways.PathwayOption.CEILING_OF;
import static org.graunt.analysis.pathways.PathwayOption.CHANGE;
import static org.graunt.analysis.pathways.PathwayOption.COEFFICIENTS;
import static org.graunt.analysis.pathways.PathwayOption.COST_GROWTH;
import static org.graunt.analysis.pathways.PathwayOption.DISCOUNT;
import static org.graunt.analysis.pathways.PathwayOption.EACH;
import static org.graunt.analysis.pathways.PathwayOption.ENTRANTS_GROWTH;
import static org.graunt.analysis.pathways.PathwayOption.FORM;
import static org.graunt.analysis.pathways.PathwayOption.FROM;
import static org.graunt.analysis.pathways.PathwayOption.GROUP;
import static org.graunt.analysis.pathways.PathwayOption.JUMP;
import static org.graunt.analysis.pathways.PathwayOption.JUMP_OF;
import static org.graunt.analysis.pathways.PathwayOption.LAST_INTERVAL;
import static org.graunt.analysis.pathways.PathwayOption.LIFE_TABLE;
import static org.graunt.analysis.pathways.PathwayOption.MATRIX;
import static org.graunt.analysis.pathways.PathwayOption.MERGE_OVER;
import static org.graunt.analysis.pathways.PathwayOption.METHOD;
import static org.graunt.analysis.pathways.PathwayOption.NOW;
import static org.graunt.analysis.pathways.PathwayOption.PEOPLE;
import static org.graunt.analysis.pathways.PathwayOption.RESIDUAL;
import static org.graunt.analysis.pathways.PathwayOption.STAGES;
import static org.graunt.analysis.pathways.PathwayOption.STEPS;
import static org.graunt.analysis.pathways.PathwayOption.SUM_OVER;
import static org.graunt.analysis.pathways.PathwayOption.TERM;
import static org.graunt.analysis.pathways.PathwayOption.ZEROS;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.view.Printing;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.table.Item;

/** The analyses of paths through states, each with its view and its command. */
@SuppressWarnings("ImmutableEnumChecker") // the functions hold no state, and the lists are unmodifiable
public enum Pathway {
    FORWARD(
            "Forward model",
            "The time to be spent in each state, its spread and its parts, and the chance and age of entry.",
            "--ages 13-19 --people survivors",
            inputs -> new ForwardModel(inputs).finding(),
            List.of(),
            FROM,
            AGES,
            PEOPLE,
            SUM_OVER,
            LAST_INTERVAL,
            LIFE_TABLE,
            COEFFICIENTS,
            GROUP,
            INTERVAL),
    BACKWARD(
            "Backward model",
            "The admission proportions, and the past of those now in each state.",
            "--now \"19; University\"",
            BackwardModel::of,
            List.of(Item.ENTRANTS, Item.POPULATION),
            NOW,
            SUM_OVER,
            COEFFICIENTS,
            GROUP,
            INTERVAL),
    STATIONARITY(
            "Stationarity",
            "How far the account is from a stationary one, and its adjustment to one.",
            "--matrix",
            Stationarity::of,
            List.of(Item.ENTRANTS, Item.POPULATION),
            ADJUSTMENT,
            COEFFICIENTS,
            MATRIX,
            INTERVAL),
    PROJECT(
            "Projection with entrants",
            "The population that follows from a path of new entrants.",
            "--steps 30 --change trends",
            ProjectedStocks::of,
            List.of(Item.ENTRANTS, Item.POPULATION),
            STEPS,
            ENTRANTS_GROWTH,
            CHANGE,
            SUM_OVER,
            COEFFICIENTS,
            GROUP,
            INTERVAL),
    TRENDS(
            "Logistic trends",
            "Logistic trends in the coefficients, and how much their ceilings matter.",
            "--method given --ceiling 0.85",
            inputs -> new Trends(inputs).finding(),
            List.of(),
            METHOD,
            CEILING,
            JUMP,
            RESIDUAL,
            STEPS,
            COEFFICIENTS,
            CEILING_OF,
            JUMP_OF,
            MATRIX,
            INTERVAL),
    COSTS(
            "Future costs",
            "The discounted future costs or earnings of a person in each state.",
            "--discount 3% --cost-growth 1%",
            FutureCosts::of,
            List.of(Item.UNIT_COST),
            FROM,
            DISCOUNT,
            COST_GROWTH,
            CHANGE,
            LAST_INTERVAL,
            SUM_OVER,
            COEFFICIENTS,
            GROUP,
            INTERVAL),
    MEMORY(
            "States with memory",
            "States that record the category held at each stage so far, and their inverse.",
            "--stages \"0-9; 10-19; 20+\"",
            StatesWithMemory::of,
            List.of(),
            STAGES,
            COEFFICIENTS,
            MATRIX,
            INTERVAL),
    MERGE(
            "Merged states",
            "Groups of states merged, with the test of lumpability and the error of merging.",
            "--group \"South=Kent; Sussex\"",
            Merging::of,
            List.of(Item.POPULATION),
            MERGE_OVER,
            COEFFICIENTS,
            GROUP,
            MATRIX,
            INTERVAL),
    REGRESSION(
            "Regression",
            "A regression of the observations on dummy variables.",
            "--term \"WG=girls; working\"",
            inputs -> new Regressions(inputs).finding(),
            List.of(Item.OBSERVATION),
            EACH,
            BASE,
            FORM,
            ZEROS,
            TERM,
            INTERVAL);

    private final String title;
    private final Function<PathwayInputs, PathwayResult> calculation;
    private final List<Item> items;
    private final ViewSet set;

    Pathway(
            String title,
            String description,
            String example,
            Function<PathwayInputs, PathwayResult> calculation,
            List<Item> items,
            Option... options) {
        this.title = title;
        this.calculation = calculation;
        this.items = items;
        String key = name().toLowerCase(Locale.ROOT);
        // Coefficients that follow their trends take the options of those too.
        List<Option> ofTrends = List.of(options).contains(CHANGE)
                ? List.of(METHOD, CEILING, JUMP, RESIDUAL, CEILING_OF, JUMP_OF)
                : List.of();
        View view = View.of(title, asked -> Pathways.exhibit(asked, this), options)
                .keyed(key)
                .taking(List.of(), ofTrends)
                .laidOut(false, 0.47)
                .writing(asked -> Pathways.output(asked, this))
                .printed(
                        title,
                        (results, brief) -> PathwaySubject.isWanted(results.inputs())
                                ? List.of(Printing.Part.titled(title)
                                        .noting(description)
                                        .alsoInFull(title))
                                : List.of());
        set = new ViewSet("pathways/" + key, description, List.of("study.xlsx " + example), List.of(view));
    }

    public static Pathway of(View view) {
        return valueOf(view.key().toUpperCase(Locale.ROOT));
    }

    public View view() {
        return set.views().get(0);
    }

    ViewSet set() {
        return set;
    }

    String title() {
        return title;
    }

    PathwayResult calculate(PathwayInputs inputs) {
        return calculation.apply(inputs);
    }

    /** The figures that it reads beside the coefficients or the account. */
    List<Item> items() {
        return items;
    }

    /** Whether it reads typed rows of an item, which it does not where the account has such figures. */
    public boolean readsTyped(Item item, Inputs inputs) {
        if (this == TRENDS) {
            return item == Item.OBSERVATION && !PathwayInputs.hasMatrix(inputs);
        }
        boolean typed = inputs.options().saved(COEFFICIENTS).equalsIgnoreCase("typed");
        boolean inAccount = item == Item.POPULATION || (item == Item.ENTRANTS && this != PROJECT && !typed);
        return items.contains(item) && !(inAccount && inputs.hasAccount());
    }
}
