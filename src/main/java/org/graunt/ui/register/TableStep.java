package org.graunt.ui.register;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Result;
import org.graunt.table.FigureTable;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.tables.FigureList;

/** A step whose result is a figures table. */
abstract class TableStep extends RegisterStep {
    final FigureList list = new FigureList(Optional.empty());

    TableStep(PageContext context, RegisterModel model, String id, String whenEmpty) {
        super(context, model, id);
        list.setId(id + "-table");
        list.setPlaceholder(Parts.paragraph(whenEmpty, "placeholder-text"));
    }

    final void fill(Function<Cancellation, Result> work) {
        run(
                work,
                result -> {
                    list.show(result.table(), result.table().columns());
                    return result;
                },
                unused -> {});
    }

    @Override
    final void clear() {
        list.show(FigureTable.builder(List.of()).build(), List.of());
    }

    @Override
    public final void copy() {
        list.copy();
    }
}
