package org.graunt.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.balance.Components;
import org.graunt.analysis.Results;
import org.graunt.analysis.closed.ComponentDrawings;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.jfree.data.xy.IntervalXYDataset;
import org.junit.jupiter.api.Test;

class AccountChartsTest {
    @Test
    void ofManyAreasThoseThatChangeMostAreDrawn() {
        String table = IntStream.rangeClosed(1, 30)
                .mapToObj(n -> "population,2020,R" + n + ",100\npopulation,2021,R" + n + "," + (100 + n)
                        + "\nbirths,2020,R" + n + "," + n + "\n")
                .collect(Collectors.joining("", "item,time,region,value\n", ""));
        Results results = Document.of(Study.of(Tables.of(table))).results(Cancellation.NEVER);
        Components interval = new Components(results.balanced(), results.analysedStart(), "region");
        IntervalXYDataset bars =
                (IntervalXYDataset) Drawings.chart(ComponentDrawings.change(interval, "region", "people"))
                        .getXYPlot()
                        .getDataset();
        assertThat(IntStream.range(0, bars.getItemCount(0)).map(bar -> (int) Math.round(bars.getEndYValue(0, bar))))
                .containsExactlyElementsOf(IntStream.rangeClosed(11, 30).boxed().toList());
    }
}
