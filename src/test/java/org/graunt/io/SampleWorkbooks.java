package org.graunt.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.Tables;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/**
 * Makes the sample workbooks from the published examples: {@code mvn -q -Pbench verify -Dbench=io.SampleWorkbooks}.
 * Arguments, if any, name the workbooks to make.
 */
public final class SampleWorkbooks {
    private static final String REES =
            "P. H. Rees (1980), Multistate demographic accounts: measurement and estimation procedures";
    private static final Map<String, Double> FEMALES_CV = Map.of(
            "population", 0.002,
            "births", 0.002,
            "deaths", 0.005,
            "immigration", 0.1,
            "emigration", 0.1,
            "survivors", 0.01);

    private SampleWorkbooks() {}

    public static void main(String[] arguments) {
        for (Sample sample : Sample.values()) {
            if (arguments.length == 0 || List.of(arguments).contains(sample.stem())) {
                StudyFiles.save(study(sample), Path.of("sample-workbooks", sample.stem() + ".xlsx"));
            }
        }
    }

    static Study study(Sample sample) {
        if (sample == Sample.MARITAL_370) {
            return MaritalSample.study();
        }
        Path folder = Path.of("src/test/resources/samples", sample.stem());
        if (Files.isDirectory(folder)) {
            return StudyFiles.open(folder).study();
        }
        FigureTable figures = Tables.reference(sample.stem() + ".csv");
        return new Study(
                sample == Sample.REES_FEMALES ? withAssumedReliabilities(figures) : figures,
                notes(sample).with(Setting.TITLE, sample.title()));
    }

    private static FigureTable withAssumedReliabilities(FigureTable figures) {
        List<String> kept =
                figures.columns().stream().filter(c -> !c.equals(Columns.SD)).toList();
        FigureTable.Builder changed = figures.select(kept, row -> true).toBuilder();
        for (int row = 0; row < figures.size(); row++) {
            changed.set(
                    row, Columns.CV, FEMALES_CV.get(figures.text(Columns.ITEM).get(row)));
        }
        return changed.build();
    }

    private static Settings notes(Sample sample) {
        return switch (sample) {
            case REES_FEMALES ->
                notes(
                        "people",
                        REES + ", table 10: females in England and Wales between the censuses of 1961 and 1966.",
                        "The paper gives no reliabilities, so these are assumed: stocks and births 0.2%, deaths 0.5%,"
                                + " survivors 1%, migration 10%. The published table already balances to within"
                                + " rounding. Type over a figure to see the rest of the account respond.");
            case REES_REGIONS ->
                notes(
                        "thousands",
                        REES + ", tables 11 to 14 and 19: populations, births, deaths, and internal and external"
                                + " migrants of four sections of Great Britain.",
                        "The paper gives no reliabilities, so all are assumed. The 1971 populations are fixed. Moves"
                                + " between regions are the census's migrants of 1970\u201371 (3%), repeated for the"
                                + " later years with wider errors (15%).");
            case STONE_MARITAL ->
                notes(
                        "thousands",
                        "Richard Stone (1982), Working with what we have: how can existing data be used in the"
                                + " construction and analysis of socio-demographic matrices?, table 3: males aged 15"
                                + " to 18 in England and Wales.",
                        "The paper gives no reliabilities, so the standard errors are assumed. The five blank values"
                                + " are the cells that Stone leaves to be estimated. His row for closing age 15 and his"
                                + " column for opening age 18 are incomplete, and are left out.");
            case KEILMAN_GILL_NUPTIALITY ->
                notes(
                        "people",
                        "Nico Keilman and Richard Gill (1986), On the estimation of multidimensional demographic"
                                + " models with population registration data, table 1, from the Netherlands Central"
                                + " Bureau of Statistics.",
                        "Every figure is taken as exact. The authors disregard migration and calculate the closing"
                                + " population from the events of 1965\u201369, so the account balances as it stands.");
            case STONE_PSYCHIATRIC ->
                notes(
                        "referrals",
                        "Richard Stone (1973), A system of social matrices, table 8, from J. A. Baldwin (1971), The"
                                + " Mental Hospital in the Psychiatric Service.",
                        "The published referrals per 1,000 are divided by 1,000 and taken as fixed coefficients. A"
                                + " step is one referral and not one year, so expectancies count referrals.");
            case REES_REGIONS_GROWTH ->
                notes(
                        "thousands",
                        "Computed from " + REES + ", table 4. The paper does not print this matrix.",
                        "Each entry is the survivors and surviving infants from one region to another, over the"
                                + " origin's opening population less its surviving emigrants. The rates of"
                                + " 1970\u201371 are held constant, with no migration to or from abroad.");
            case INVENTED ->
                notes(
                        "people",
                        "Invented. These figures describe no real country.",
                        "Every value and standard error is made up, to show totals, net flows, fixed figures and"
                                + " two sources for one cell in a single account.");
            default -> throw new IllegalArgumentException(sample + " has a study folder of its own");
        };
    }

    private static Settings notes(String countedIn, String source, String assumptions) {
        return Settings.DEFAULTS
                .with(Setting.COUNTED_IN, countedIn)
                .with(Setting.SOURCE, source)
                .with(Setting.ASSUMPTIONS, assumptions);
    }
}
