package org.graunt.ui.editors;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.analysis.view.View;
import org.graunt.table.DataException;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.TypedBlock;

/** The ceilings and jumps of single series. */
final class SeriesTab extends InputTab {
    private static final String CEILING = "ceiling";
    private static final String JUMP = "size of jump";

    private List<String> series = List.of();

    SeriesTab(PathwayEditor edits) {
        super(
                edits,
                "Ceilings and jumps",
                "A ceiling typed here holds under any method. A jump after the last observation needs its size.");
    }

    @Override
    boolean belongsTo(View view, Inputs inputs) {
        return view.options().contains(PathwayOption.CEILING_OF);
    }

    @Override
    void update() {
        Map<String, String> ceilings = edits.options().named(PathwayOption.CEILING_OF);
        Map<String, String> jumps = edits.options().named(PathwayOption.JUMP_OF);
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
            AtomicReference<SavedOptions> changed = new AtomicReference<>(options);
            block.forEach((row, column, text) -> {
                if (!holdsNumbers(column)) {
                    throw new DataException(
                            "Series", "it is named by its labels.", "Change those on the Figures page.");
                }
                Option option = column.equals(CEILING) ? PathwayOption.CEILING_OF : PathwayOption.JUMP_OF;
                changed.updateAndGet(before -> before.with(option.named(series.get(row)), text, Numbers.notation()));
            });
            return changed.get();
        });
    }
}
