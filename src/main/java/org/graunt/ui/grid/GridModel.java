package org.graunt.ui.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.cells.Address;
import org.graunt.analysis.Balancing;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.grid.GridEdits;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.SlicePeople;
import org.graunt.study.grid.Spot;
import org.graunt.table.Columns;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.tables.CellActions;

/** What the matrix shows and has selected, and the edits that can be made there. Its views only bind to this. */
public final class GridModel {
    static final int MOST_DECIMALS = 10;

    private final Workspace workspace;
    private final ObjectProperty<NumberStyle> style = new SimpleObjectProperty<>(NumberStyle.AUTOMATIC);
    private final ReadOnlyObjectWrapper<MatrixLayout> layout;
    private final ObservableValue<SlicePeople> people;
    private final ObjectProperty<GridMode> view = new SimpleObjectProperty<>(GridMode.RAW);
    private final StringProperty source = new SimpleStringProperty("");
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
    private final ObservableMap<String, Double> chosenWidths = FXCollections.observableHashMap();
    private final List<Consumer<Position>> pointers = new ArrayList<>();

    /** The selected cells, and the one among them that typing goes to. */
    record Selection(Optional<Position> active, List<Position> cells) {
        static final Selection NONE = new Selection(Optional.empty(), List.of());

        /** The selected cell that is furthest from the active one, which must exist. */
        Position farCorner() {
            Position start = active.orElseThrow();
            return cells.stream()
                    .max(Comparator.comparingInt(
                            cell -> Math.abs(cell.row() - start.row()) + Math.abs(cell.column() - start.column())))
                    .orElse(start);
        }
    }

    @SuppressWarnings("ReferenceEquality") // an edit of values alone keeps the same account
    public GridModel(Workspace workspace) {
        this.workspace = workspace;
        layout = new ReadOnlyObjectWrapper<>(new MatrixLayout(
                workspace.document().account(), Slice.first(workspace.document().account()), false));
        people = Bindings.createObjectBinding(
                () -> SlicePeople.of(layout(), selection.get().active().filter(this::isInLayout)), layout, selection);
        workspace.documentProperty().subscribe((was, is) -> {
            if (is.account() != layout().account()) {
                relayOut(new MatrixLayout(is.account(), layout().slice(), layout().isFlipped()));
            }
        });
    }

    public MatrixLayout layout() {
        return layout.get();
    }

    /** The people who are shown. */
    public ObservableValue<SlicePeople> people() {
        return people;
    }

    public ObjectProperty<GridMode> view() {
        return view;
    }

    /** Shows so many more decimals, or fewer if negative. None means those of the figures themselves. */
    public void addDecimals(int more) {
        int shown =
                style.get().decimals().orElse(view.get().isResult() ? faces().resultDecimals() : faces().decimals());
        style.set(new NumberStyle(
                more == 0 ? OptionalInt.empty() : OptionalInt.of(Math.max(0, Math.min(shown + more, MOST_DECIMALS))),
                style.get().separators()));
    }

    void showSeparators(boolean shown) {
        style.set(new NumberStyle(style.get().decimals(), shown));
    }

    NumberStyle style() {
        return style.get();
    }

    /** Exchanges rows and columns. */
    public void flip() {
        relayOut(layout().with(layout().slice(), !layout().isFlipped()));
    }

    /** Selects the cell of a row of the figures, in whichever slice has it. False if none has. */
    public boolean selectRow(int row) {
        Account account = layout().account();
        int cell = account.cells().ofRow(row);
        if (cell < 0) {
            return false;
        }
        if (account.cells().rows(cell).length > 1) {
            source.set(
                    workspace.document().preparedFigures().text(Columns.SOURCE).get(row));
        }
        Address address = account.cells().address(cell);
        return edits(workspace.document()).row(address) == row && select(new Spot.Figure(address));
    }

    /** Selects the discrepancy of an identity, or the figure of a sum. False if no slice has it. */
    public boolean selectIdentity(int identity) {
        Account account = layout().account();
        Identities identities = account.identities();
        Identities.Kind kind = identities.kind(identity);
        return select(
                kind == Identities.Kind.SUM
                        ? new Spot.Figure(account.cells().address(identities.cells(identity)[0]))
                        : new Spot.Discrepancy(kind, identities.time(identity), identities.state(identity)));
    }

    /** Removes the figures of the selected cells. */
    public void makeImpossible() {
        edit("Make impossible", edits -> edits.makeImpossible(selectedFigures()));
    }

    /** Gives the selected figures a standard error of 0. */
    public void fix() {
        edit("Fix", edits -> edits.enterReliabilities(toEach(selectedFigures(), "0")));
    }

    /** Clears a refusal from the status bar, because the user has moved to another cell. */
    void moveOn() {
        if (workspace.notice().get().refusal()) {
            workspace.notice().set(Workspace.Notice.NONE);
        }
    }

    /** The widths that she has given to columns, by heading, so that they last from slice to slice. */
    ObservableMap<String, Double> chosenWidths() {
        return chosenWidths;
    }

    ObjectProperty<NumberStyle> styleProperty() {
        return style;
    }

    public Workspace workspace() {
        return workspace;
    }

    ReadOnlyObjectProperty<MatrixLayout> layoutProperty() {
        return layout.getReadOnlyProperty();
    }

    /** Whose figure is shown where a cell has several. */
    StringProperty source() {
        return source;
    }

    ObjectProperty<Selection> selection() {
        return selection;
    }

    /** Asks to be told where the selection should go. */
    void onPoint(Consumer<Position> pointer) {
        pointers.add(pointer);
    }

    /** Runs now, and whenever anything that a cell shows may have changed. */
    void onChange(Runnable update) {
        List.of(layout, view, source, style, workspace.documentProperty())
                .forEach(part -> part.subscribe((was, is) -> update.run()));
        workspace.balanced().showIn(answer -> update.run());
    }

    void show(Slice slice) {
        layout.set(layout().with(slice, layout().isFlipped()));
    }

    CellAppearance faces() {
        return new CellAppearance(edits(workspace.document()), balancing(), style.get());
    }

    /** The latest results, unless an edit has since changed the classifications, so that no cell can be found in them. */
    Optional<Balancing> balancing() {
        List<String> classifications = layout().account().cells().classifications();
        return workspace
                .balancing()
                .filter(latest ->
                        latest.estimates().account().cells().classifications().equals(classifications));
    }

    Optional<Spot> activeSpot() {
        return selection.get().active().filter(this::isInLayout).map(layout()::spot);
    }

    List<Address> selectedFigures() {
        return selection.get().cells().stream()
                .filter(this::isInLayout)
                .flatMap(cell -> figureAt(cell).stream())
                .toList();
    }

    Optional<Address> figureAt(Position position) {
        return layout().spot(position) instanceof Spot.Figure figure ? Optional.of(figure.address()) : Optional.empty();
    }

    boolean isInLayout(Position position) {
        return position.row() < layout().rows().size()
                && position.column() < layout().columns().size();
    }

    /** Enters text as reliabilities in that view, and as raw values in any other. False if it is refused. */
    boolean enter(String name, Map<Address, String> entries) {
        if (view.get() == GridMode.RELIABILITY) {
            return edit(name, edits -> edits.enterReliabilities(entries));
        }
        boolean entered = edit(name, edits -> edits.enterValues(entries));
        if (entered) {
            view.set(GridMode.RAW);
        }
        return entered;
    }

    /** Enters the same typed text in some cells, working it out first if it is a sum. False if it is refused. */
    boolean type(List<Address> addresses, String text) {
        Predicate<String> entry = worked -> enter("Typing", toEach(addresses, worked));
        // A reliability has forms of its own, so there a sum must say that it is one.
        return (view.get() == GridMode.RELIABILITY && !text.strip().startsWith("="))
                ? entry.test(text)
                : CellActions.enterWorkedOut(workspace, text, entry);
    }

    boolean edit(String name, Function<GridEdits, Document> change) {
        return edit(name, source.get(), change);
    }

    /** Edits the figures of a source that may no longer be the one in view. */
    boolean edit(String name, String ofSource, Function<GridEdits, Document> change) {
        return workspace.edit(name, document -> {
            // If an edit of labels has just been made, wait for its account. Steps could take too long to wait for.
            Document current = document.hasSteps() ? document : document.settled(Cancellation.NEVER);
            return change.apply(new GridEdits(current, ofSource, Numbers.notation()));
        });
    }

    static Map<Address, String> toEach(List<Address> addresses, String text) {
        Map<Address, String> entries = new LinkedHashMap<>();
        addresses.forEach(address -> entries.put(address, text));
        return entries;
    }

    private GridEdits edits(Document document) {
        return new GridEdits(document, source.get(), Numbers.notation());
    }

    private boolean select(Spot spot) {
        if (activeSpot().equals(Optional.of(spot))) {
            selection.get().active().ifPresent(this::point);
            return true;
        }
        Optional<MatrixLayout> showing = layout().showing(spot);
        showing.ifPresent(layout::set);
        showing.flatMap(shown -> shown.find(spot)).ifPresent(this::point);
        return showing.isPresent();
    }

    /** Changes the layout, and keeps the same cell selected wherever it has gone. */
    private void relayOut(MatrixLayout next) {
        Optional<Spot> active = activeSpot();
        layout.set(next);
        if (!activeSpot().equals(active)) {
            active.flatMap(next::find).ifPresent(this::point);
        }
    }

    void point(Position position) {
        pointers.forEach(pointer -> pointer.accept(position));
    }
}
