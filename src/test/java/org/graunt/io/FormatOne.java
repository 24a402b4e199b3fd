package org.graunt.io;

import java.nio.file.Path;
import java.util.List;
import org.graunt.Tables;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.TextTable;

/**
 * What the files in {@code format-1} hold: invented figures, with every column, annex and setting of that version. They
 * stand for users' saved work, and must never be written again.
 */
public final class FormatOne {
    static final Path FOLDER = Path.of("src/test/resources/format-1");

    /** Some of the figures, and the settings. */
    static final Study CORE = new Study(Tables.of("""
                    item,time,age,region,to_region,value,sd,cv,rating,source,note
                    population,1970-06-30,5-9,Z\u00fcrich,,1234.5,0,,,census,=1+1
                    survivors,1970-06-30,5-9,Z\u00fcrich,007,,,,,,'quoted' _x000D_
                    deaths,1970-06-30,85+,007,,0.30000000000000004,,0.05,,,
                    net_migration,1970-06-30,7,Total,,-12,,,B,,<b>
                    """), settings("""
                    title=Format 1
                    source=Invented; "all" of it
                    assumptions=-none-
                    counted_in=thousands
                    rounding_unit=0.1
                    cv_population=0.011
                    cv_births=0.012
                    cv_deaths=0.013
                    cv_immigration=0.014
                    cv_emigration=0.015
                    cv_survivors=0.016
                    cv_moves=0.017
                    cv_natural_increase=0.018
                    cv_net_moves=0.019
                    cv_net_migration=0.021
                    rating_a=0.022
                    rating_b=0.023
                    rating_c=0.024
                    analysed_interval=1970-06-30
                    projection_steps=25
                    cv_minor_flows=0.025
                    cv_other_changes=0.026
                    age_basis=event
                    moves_between=region
                    rating_a_limit=0.04
                    rating_b_limit=0.11
                    rating_c_limit=0.31
                    margin_level=0.9
                    unit_size=1000
                    method=ras
                    round_to=0.5
                    simulation_runs=50
                    simulation_seed=7
                    """));

    static final Study WHOLE = CORE.withFigures(Tables.of("""
                    item,time,end,interval,age,region,to_region,mother_age,age_basis,triangle,value,sd,cv,moe,rating,min,max,min_ratio,max_ratio,source,note,cell
                    population,1970-06-30,,,5-9,Z\u00fcrich,,,,,1234.5,0,,,,,,,,census,=1+1,Table 6!B7
                    survivors,1970-06-30,,,5-9,Z\u00fcrich,007,,,,,,,,,0,40,,,,'quoted' _x000D_,
                    deaths,1970-06-30,1971-06-30,,85+,007,,,event,upper,0.30000000000000004,,0.05,,,,,,,,,
                    net_migration,1970-06-30,,,7,Total,,,,,-12,,,,B,,,,,,<b>,
                    births,1970-06-30,,,,007,,20-24,start,,31,,,4.5,,,,0.9,1.1,,,
                    coefficient,,,5,5-9,007,Z\u00fcrich,,,,0.125,,,,,,,,,,,
                    """))
            .withAnnex(Annex.CONSTRAINTS, table("""
                    constraint|error|for_each|note
                    deaths[007] <= 12|5%|time|=a note, "quoted"
                    """))
            .withAnnex(Annex.GROUPINGS, table("""
                    classification|group|member|note
                    region|Both|Z\u00fcrich; 007|
                    age|5-14|5-9; 10-14|not dates
                    """))
            .withAnnex(Annex.SOURCE_ERRORS, table("""
                    source|item|reliability|shared_error|note
                    census|population|0.5%|0.2%|
                    """))
            .withAnnex(Annex.COVARIANCES, table("""
                    first|second|correlation|covariance|note
                    population[Z\u00fcrich]|deaths[007]|-0.25||
                    """))
            .withAnnex(Annex.EXPERIMENT, table("""
                    source|item|error_factor|bias
                    census|population|2|-1%
                    """))
            .withAnnex(Annex.RECIPES, table("""
                    recipe|choice|field|label|value
                    deaths.csv|header_rows|||4-5
                    deaths.csv|label|GEO|Nord|007
                    """))
            .withAnnex(Annex.PREPARATION, table("""
                    step|figures|classification|column|labels|to|share|years|method
                    spread||age||Unknown||||
                    """))
            .withAnnex(Annex.REGISTER_OPTIONS, table("""
                    key|value
                    register|people.csv
                    weight|weight
                    """))
            .withAnnex(Annex.LIFE_TABLE_OPTIONS, table("""
                    key|value
                    method|linear
                    """))
            .withAnnex(Annex.SCENARIOS, table("""
                    scenario|quantity|where|time|value
                    Longer lives|life_expectancy|007|2075|89.50
                    """))
            .withAnnex(Annex.PROJECTION_OPTIONS, table("""
                    key|value
                    sex_ratio|1.05
                    """))
            .withAnnex(Annex.PATHWAY_OPTIONS, table("""
                    key|value
                    group: Both|Z\u00fcrich; 007
                    """))
            .withAnnex(Annex.WIDE_FILES, table("""
                    key|value
                    moves|moves.csv
                    """))
            .withAnnex(Annex.EDIT_HISTORY, table("""
                    edit|when|who|action|what|field|before|after|note|fingerprint
                    1|2026-01-05 09:30:00 +01:00|office|Typing|net migration, 1970-06-30, 7, Total|value|-10|-12|Revised|
                    2|2026-01-05 09:31:00 +01:00|office|Settings|Settings|method|least-squares|ras||f465173ee484f9be1
                    """));

    private FormatOne() {}

    private static Settings settings(String lines) {
        Settings settings = Settings.DEFAULTS;
        for (String line : lines.lines().toList()) {
            String[] parts = line.split("=", 2);
            settings = settings.with(Setting.parse(parts[0]).orElseThrow(), parts[1]);
        }
        return settings;
    }

    private static TextTable table(String lines) {
        List<List<String>> rows =
                lines.lines().map(line -> List.of(line.split("\\|", -1))).toList();
        return new TextTable(rows.get(0), rows.subList(1, rows.size()));
    }
}
