package org.graunt.ui.pathways;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.graunt.analysis.pathways.NamedOption;
import org.graunt.analysis.pathways.PathwayOptions;
import org.graunt.table.DataException;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.TypedBlock;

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
    boolean holdsNumbers(String column) {
        return column.equals(CEILING) || column.equals(JUMP);
    }

    @Override
    boolean write(String name, TypedBlock block) {
        return edits.change(name, options -> {
            AtomicReference<PathwayOptions> changed = new AtomicReference<>(options);
            block.forEach((row, column, text) -> {
                if (!holdsNumbers(column)) {
                    throw new DataException(
                            "Series", "it is named by its labels.", "Change those on the Figures page.");
                }
                NamedOption option = column.equals(CEILING) ? NamedOption.CEILING_OF : NamedOption.JUMP_OF;
                changed.updateAndGet(before -> before.with(option, series.get(row), text, Numbers.notation()));
            });
            return changed.get();
        });
    }
}
