package org.graunt.study.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.study.plan.AccountPlan.Option;
import org.graunt.table.Columns;

/** The plans that a new account can start from. Their labels and ages are suggestions. */
public enum Template {
    BLANK("Blank", "Name the classifications yourself."),
    MARITAL("Marital status", "Stone's matrix of order 370 for each sex. Men's marriages can be tied to women's."),
    ACTIVE("Learning and earning", "Stone's active sequence: from preschool through school and work to retirement."),
    HOUSEHOLD("Households", "Stone's passive sequence: the kinds of household that people belong to in turn."),
    HEALTH("Health and care", "Stone's sequence of health: illness, and where it is cared for."),
    DELINQUENCY("Delinquency", "Stone's sequence of delinquency: offenders and their treatment."),
    STANDARD("Stone's standard matrix", "A whole population, with its four corner flows and the totals of its flows."),
    CLOSED("Rees's closed account", "Give populations, births, deaths and migrants. His model estimates the rest."),
    CLOSED_BY_AGE("Rees's closed account by age", "The same for each cohort, between two censuses."),
    ISTAT(
            "Istat's movement account",
            "Registered events by region, sex and citizenship, with gross and net figures together."),
    COHORTS("Movement account by age", "Registered events by sex and single age. Each identity follows a cohort."),
    IN_AND_OUT(
            "Moves in and out only", "No matrix of origins and destinations. The moves must cancel over the country."),
    NET("Net moves only", "Each area's net gain from the others. The gains must cancel over the country.");

    private static final PlannedClassification SEX = new PlannedClassification("sex", "female, male", false);
    private static final PlannedClassification YEARS_OF_AGE =
            new PlannedClassification(Columns.AGE, "0, 1, ..., 84, 85+", false);
    private static final PlannedClassification REGION =
            new PlannedClassification("region", "North, Centre, South", true);

    private static final Set<Option> WITH_MOTHERS = Set.of(Option.OPEN, Option.BY_MOTHER);

    private final String title;
    private final String description;

    Template(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** The name in options, such as {@code closed-by-age}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public AccountPlan plan() {
        return switch (this) {
            case BLANK -> new AccountPlan("", Framework.MOVEMENT, "", List.of(), FlowAges.END, WITH_MOTHERS);
            case MARITAL -> sequence("marital", "single, first marriage, later marriage, widowed, divorced", """
                    single -> first marriage: 15
                    first marriage -> widowed: 15
                    first marriage -> divorced: 15
                    later marriage -> widowed: 15
                    later marriage -> divorced: 15
                    widowed -> later marriage: 15
                    divorced -> later marriage: 15
                    """);
            case ACTIVE ->
                sequence(
                        "activity",
                        "preschool, school, further education, employed, unemployed, inactive",
                        """
                    preschool: 0-5
                    school: 3-19
                    preschool -> school: 3
                    school -> further education: 16
                    school -> employed: 16
                    school -> unemployed: 16
                    school -> inactive: 16
                    """ + between(16, "further education", "employed", "unemployed", "inactive"));
            case HOUSEHOLD ->
                sequence(
                        "household",
                        "with parents, alone, couple, with children, other, institution",
                        """
                    with parents -> other: 0
                    with parents -> institution: 0
                    other -> with parents: 0
                    institution -> with parents: 0
                    other -> institution: 0
                    institution -> other: 0
                    """ + between(16, "with parents", "alone", "couple", "with children", "other", "institution"));
            case HEALTH ->
                sequence(
                        "health",
                        "well, ill at home, in hospital, long-term care",
                        between(0, "well", "ill at home", "in hospital", "long-term care"));
            case DELINQUENCY ->
                sequence(
                        "record",
                        "none, cautioned, supervised, in custody, former offender",
                        """
                    none -> cautioned: 10
                    none -> supervised: 10
                    none -> in custody: 10
                    """ + between(10, "cautioned", "supervised", "in custody", "former offender"));
            case STANDARD -> plan(Framework.STANDARD, 1);
            case CLOSED -> plan(Framework.CLOSED, 1, REGION);
            case CLOSED_BY_AGE ->
                plan(
                        Framework.CLOSED,
                        5,
                        REGION,
                        new PlannedClassification(Columns.AGE, "0-4, ..., 80-84, 85+", false));
            case ISTAT ->
                plan(
                        Framework.GROSS_AND_NET,
                        1,
                        REGION,
                        SEX,
                        new PlannedClassification(
                                "citizenship", "national, foreign", true, List.of(Move.parse("foreign -> national"))));
            case COHORTS ->
                new AccountPlan(
                        title, Framework.MOVEMENT, dates(1), List.of(SEX, YEARS_OF_AGE), FlowAges.END, WITH_MOTHERS);
            case IN_AND_OUT -> plan(Framework.IN_AND_OUT, 1, REGION);
            case NET -> plan(Framework.NET, 1, REGION);
        };
    }

    private AccountPlan plan(Framework framework, int years, PlannedClassification... dimensions) {
        return new AccountPlan(title, framework, dates(years), List.of(dimensions), FlowAges.END, Set.of(Option.OPEN));
    }

    private static String dates(int years) {
        return "2020, " + (2020 + years);
    }

    /** Takes moves one to a line, and keeps the first that is given for a pair of labels. */
    private AccountPlan sequence(String name, String labels, String moves) {
        Map<List<String>, Move> first = new LinkedHashMap<>();
        moves.lines().map(Move::parse).forEach(move -> first.putIfAbsent(List.of(move.from(), move.to()), move));
        PlannedClassification states = new PlannedClassification(name, labels, true, List.copyOf(first.values()));
        return plan(Framework.STANDARD, 1, SEX, YEARS_OF_AGE, states);
    }

    /** Every move between some labels, from an age. */
    private static String between(int age, String... labels) {
        return Stream.of(labels)
                .flatMap(from ->
                        Stream.of(labels).filter(to -> !to.equals(from)).map(to -> from + " -> " + to + ": " + age))
                .collect(Collectors.joining("\n"));
    }
}
