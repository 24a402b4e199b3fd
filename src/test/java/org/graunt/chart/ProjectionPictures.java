package org.graunt.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.analysis.Results;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.projection.Systems;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.View;
import org.graunt.io.StudyFiles;
import org.graunt.study.Study;
import org.jfree.chart.ChartUtils;

/**
 * Draws every chart of the Projection and Long run pages into a folder, to be looked at. The arguments are the folder, and
 * a study's file or the number of regions of an invented one.
 */
public final class ProjectionPictures {
    private ProjectionPictures() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Study study = arguments[1].matches("\\d+")
                ? Systems.with(
                        Systems.random(1, Integer.parseInt(arguments[1]), 19, 5, true),
                        ProjectionOption.FERTILITY_SD,
                        "0.02")
                : StudyFiles.open(Path.of(arguments[1])).study();
        Results results = Systems.results(Systems.with(study, ProjectionOption.DRAWS, "40"));
        for (View view : Systems.VIEWS) {
            Exhibit exhibit = Systems.exhibit(view, results).orElse(null);
            if (exhibit == null) {
                continue;
            }
            System.out.println(view.title() + ": " + exhibit.finding());
            exhibit.problems().stream().limit(2).forEach(problem -> System.out.println("    " + problem.labelled()));
            int count = exhibit.drawings().size();
            for (int d = 0; d < count; d++) {
                ChartUtils.saveChartAsPNG(
                        folder.resolve(view.key() + "-" + d + ".png").toFile(),
                        Drawings.chart(exhibit.drawings().get(d)),
                        790,
                        560 / count);
            }
        }
    }
}
