package org.graunt.io;

import java.io.IOException;
import java.io.InputStream;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.study.Study;
import org.graunt.table.DataException;

/** The studies that come with Graunt, in the order in which they are offered. */
public enum Sample {
    REES_FEMALES(
            "rees-females-1961-66",
            "Females of England and Wales, 1961\u201366",
            "A transition account by age, with life expectancies and a projection (Rees 1980)"),
    REES_REGIONS(
            "rees-regions-1970-76",
            "Four regions of Britain, 1970\u201376",
            "Six years of births, deaths and migration from sources that disagree (Rees 1980)"),
    STONE_MARITAL(
            "stone-marital-1978",
            "Young males by marital status, 1978",
            "A small account of England and Wales with unknown cells to estimate (Stone 1982)"),
    KEILMAN_GILL_NUPTIALITY(
            "keilman-gill-nuptiality-1965-69",
            "Marriages of Dutch females born in 1945",
            "Five years of registered events that already balance (Keilman and Gill 1986)"),
    WILLEKENS_WORKING_LIFE(
            "willekens-working-life-1972-74",
            "Working life of Danish males, 1972\u201374",
            "Rates of entering and leaving work, and their life table (Willekens 1980)"),
    STONE_ACTIVE_SEQUENCE(
            "stone-active-sequence-1965",
            "Learning and earning in England and Wales, 1965\u201366",
            "Pathways through 22 states of school, college and work (Stone, in Rees 1980)"),
    STONE_SCHOOL_PERFORMANCE(
            "stone-school-performance",
            "School performance of children born in 1946",
            "A regression on sex, class and ability (Stone 1973)"),
    STONE_PSYCHIATRIC(
            "stone-psychiatric-1965",
            "Psychiatric care in north-east Scotland, 1965",
            "Coefficients of movement between branches of a service (Stone 1973)"),
    REES_REGIONS_GROWTH(
            "rees-regions-growth-1970-71",
            "Growth of four British regions, 1970\u201371",
            "A ready-made growth matrix, and the shares that it leads to (Rees 1980)"),
    INVENTED_SCHOOL(
            "invented-staying-at-school",
            "Staying on at school in an invented country",
            "Made-up coefficients with logistic trends, entrants and unit costs"),
    STONE_STANDARD_MATRIX(
            "stone-standard-matrix-1978",
            "Stone's standard matrix for males, 1978",
            "The four corner flows, and total births, deaths and migrations (Stone 1982)"),
    MARITAL_370(
            "invented-marital-370",
            "Males by single age and marital status, 1978",
            "A matrix of order 370. Its totals are Stone's, and its detail is invented"),
    REES_CLOSED(
            "rees-closed-1970-76",
            "Closed accounts of Britain from raw data, 1970\u201376",
            "The accounts-based model, its reconciliations, and tests of projections (Rees 1980)"),
    REES_CLOSED_PUBLISHED(
            "rees-closed-published-1970-73",
            "Rees's closed accounts of Britain, 1970\u201373",
            "Existing or born, surviving or dying, by region and abroad, as published (Rees 1980)"),
    INVENTED_COHORTS(
            "invented-cohorts-and-citizenship",
            "An invented country by region, citizenship and age",
            "A movement account as Istat balances it, with gross and net figures together"),
    INVENTED_TRIANGLES(
            "invented-lexis-triangles",
            "Raw figures of an invented town, prepared",
            "Single ages, Lexis triangles and unknown ages, with the steps that prepare them"),
    INVENTED_NESTED(
            "invented-nested-areas",
            "Invented districts within regions",
            "Nested areas with only their moves in and out, which must cancel"),
    INVENTED_REGISTER(
            "invented-register",
            "An invented island and its register",
            "Made-up households, whose weights are calibrated to the balanced stocks"),
    INVENTED_REGIONS(
            "invented-eight-regions",
            "Eight invented regions, by age and sex",
            "Made-up rates with scenarios, a fan and Liaw's analysis of the long run"),
    INVENTED_LABOUR_FORCE(
            "invented-labour-force",
            "An invented labour force",
            "Made-up rates of joining and leaving it, projected in three ways"),
    INVENTED(
            "invented-every-kind-of-figure",
            "An invented country, with every kind of figure",
            "Made-up totals, net flows, fixed figures and rival sources in three regions");

    private final String stem;
    private final String title;
    private final String description;

    Sample(String stem, String title, String description) {
        this.stem = stem;
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    /** One line on what it shows. */
    public String description() {
        return description;
    }

    /** Whether its figures are made up, and not from a paper. */
    public boolean isInvented() {
        return stem.startsWith("invented-");
    }

    public Study open() {
        String name = stem + ".xlsx";
        try (InputStream in = Sample.class.getResourceAsStream("samples/" + name)) {
            if (in == null) {
                throw new DataException(name, "the sample is missing from this copy of Graunt.", "Install it again.");
            }
            try (XlsxFile book = XlsxFile.open(name, in)) {
                return StudyWorkbook.read(book, ReadOptions.DEFAULTS).study();
            }
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }

    /** The name of its workbook, without the extension. */
    String stem() {
        return stem;
    }
}
