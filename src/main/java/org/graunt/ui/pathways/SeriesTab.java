package org.graunt.ui.pathways;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.study.pathways.NamedOption;
import org.graunt.ui.model.Numbers;

/** The ceilings and jumps of single series. */
final class SeriesTab extends InputTab {
    private static final String CEILING = "ceiling";
    private static final String JUMP = "size of jump";

    private List<String> series = List.of();

    SeriesTab(OptionEdits edits) {
        super(
                edits,
                "Ceilings and jumps",
                "A ceiling typed here holds under any method. A jump after the last observation needs its size.");
    }

    @Override
    void update() {
        Map<String, String> ceilings = edits.options().named(NamedOption.CEILING_OF);
        Map<String, String> jumps = edits.options().named(NamedOption.JUMP_OF);
        series = Stream.of(edits.outline().series(), ceilings.keySet(), jumps.keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        char mark = Numbers.notation().decimalMark();
        show(
                List.of("series", CEILING, JUMP),
                series.stream()
                        .map(name -> List.of(
                                name,
                                ceilings.getOrDefault(name, "").replace('.', mark),
                                jumps.getOrDefault(name, "").replace('.', mark)))
                        .toList());
    }

    @Override
    void enter(int row, String column, String text) {
        if (column.equals(CEILING) || column.equals(JUMP)) {
            NamedOption option = column.equals(CEILING) ? NamedOption.CEILING_OF : NamedOption.JUMP_OF;
            edits.change("Typing", options -> options.with(option, series.get(row), text, Numbers.notation()));
        } else {
            edits.workspace.refuse("A series is named by its labels. Change those on the Figures page.");
        }
    }
}
