package org.graunt.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Window;
import org.graunt.account.Identities;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.lifetable.LifeTableSubject;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwaySubject;
import org.graunt.analysis.projection.ProjectionSubject;
import org.graunt.table.Item;
import org.graunt.ui.checks.ChecksPage;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Nodes;
import org.graunt.ui.controls.Panes;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.editors.ViewEditors;
import org.graunt.ui.grid.GridMode;
import org.graunt.ui.help.HelpWindow;
import org.graunt.ui.help.Topic;
import org.graunt.ui.knowledge.ConstraintsPage;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.AccountPage;
import org.graunt.ui.pages.FiguresPage;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.prepare.PreparePage;
import org.graunt.ui.register.RegisterPage;
import org.graunt.ui.tables.CellActions;
import org.graunt.ui.tables.FigureList;
import org.graunt.ui.views.ViewPage;
import org.jspecify.annotations.Nullable;

/** An open study: the side bar, the page in view, and the status bar. A page is made when it is first shown. */
final class StudyView extends BorderPane implements Navigator {
    private static final Map<Destination, Function<PageContext, Page>> OWN_PAGES = Map.of(
            Destination.ACCOUNT,
            AccountPage::new,
            Destination.FIGURES,
            FiguresPage::new,
            Destination.PREPARE,
            PreparePage::of,
            Destination.CONSTRAINTS,
            ConstraintsPage::of,
            Destination.CHECKS,
            ChecksPage::of,
            Destination.REGISTER,
            RegisterPage::of);

    private final Workspace workspace;
    private final Desk desk;
    private final ObjectProperty<Destination> current = new SimpleObjectProperty<>(Destination.ACCOUNT);
    private final Map<Destination, Page> pages = new HashMap<>();
    private final Map<Destination, Panes> panes = new HashMap<>();
    private final ObjectProperty<Optional<CellActions>> summed = new SimpleObjectProperty<>(Optional.empty());

    /** What she clicked last, unless she has used the keys since. A chart takes a click but not the keyboard. */
    private @Nullable Node clicked;

    StudyView(Workspace workspace, Desk desk) {
        this.workspace = workspace;
        this.desk = desk;
        current.set(firstPage(workspace.document().inputs()));
        SideBar side = new SideBar(current, this);
        setLeft(side);
        setMinSize(0, 0);
        desk.display()
                .sideBar()
                .when(sceneProperty().isNotNull())
                .subscribe((Boolean shown) -> Parts.present(side, shown));
        setBottom(new StatusBar(
                workspace,
                this,
                summed.flatMap(cells -> cells.map(CellActions::sum).orElse(null))
                        .orElse(""),
                current.flatMap(page -> panes(page).anyHidden()),
                () -> panes().showAll()));
        setCenter(page().node());
        Runnable arrange = () -> {
            panes().arrange();
            summed.set(cells());
        };
        sceneProperty().subscribe((was, is) -> {
            if (was != null) {
                was.removePreLayoutPulseListener(arrange);
            }
            if (is != null) {
                is.addPreLayoutPulseListener(arrange);
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> clicked = (Node) event.getTarget());
        addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> clicked = event.getCode().isModifierKey() || event.isShortcutDown() ? clicked : null);
    }

    /** A study without a matrix to edit opens where its figures are used. */
    private static Destination firstPage(Inputs inputs) {
        if (inputs.hasAccount()) {
            return Destination.ACCOUNT;
        }
        if (inputs.has(Item.POPULATION) && inputs.has(Item.BIRTH_RATE)) {
            return Destination.of(ProjectionSubject.SUBJECT);
        }
        if (LifeTables.hasTypedFigures(inputs)) {
            return Destination.of(LifeTableSubject.SUBJECT);
        }
        return PathwaySubject.suiting(inputs) == Pathway.FORWARD
                ? Destination.ACCOUNT
                : Destination.of(PathwaySubject.SUBJECT);
    }

    Workspace workspace() {
        return workspace;
    }

    /** The page in view. */
    Page page() {
        return page(current.get());
    }

    AccountPage account() {
        return (AccountPage) page(Destination.ACCOUNT);
    }

    /** Goes to the next page, or with -1 to the one before. */
    void turn(int direction) {
        show(Destination.ALL.get(Math.floorMod(current.get().place() + direction, Destination.ALL.size())));
    }

    /** Opens the page's own search, or else that of the matrix. */
    void find() {
        if (page().finishEditing() && !page().find()) {
            show(Destination.ACCOUNT);
            account().findBar().open();
        }
    }

    /** The table in view that can be typed in. Of several, the one that has the keyboard. */
    Optional<CellActions> cells() {
        if (isShowing(Destination.ACCOUNT)) {
            return Optional.of(account().matrix());
        }
        return Stream.concat(
                        Nodes.outwards(getScene() == null ? null : getScene().getFocusOwner()),
                        Nodes.shown(page().node()))
                .flatMap(node -> node instanceof FigureList list ? list.actions().stream() : Stream.empty())
                .findFirst();
    }

    /** The panes of the page in view. */
    Panes panes() {
        return panes(current.get());
    }

    /** The part of the page that she is working in. */
    Node activePart() {
        return Stream.of(clicked, getScene().getFocusOwner())
                .filter(node -> Nodes.outwards(node).anyMatch(page().node()::equals))
                .findFirst()
                .orElse(page().node());
    }

    /** Opens the manual at the page and the tab in view. */
    void help(Window owner) {
        boolean reliabilities =
                isShowing(Destination.ACCOUNT) && account().grid().view().get() == GridMode.RELIABILITY;
        HelpWindow.open(
                owner,
                reliabilities ? Topic.RELIABILITIES : Topic.of(current.get().manual()),
                page() instanceof ViewPage views
                        ? List.of(views.view().getValue().title())
                        : Nodes.shown(page().node())
                                .flatMap(Nodes::selectedTab)
                                .map(Tab::getText)
                                .toList());
    }

    boolean isShowing(Destination destination) {
        return current.get().equals(destination);
    }

    @Override
    public void show(Destination destination) {
        if (page().finishEditing()) {
            setCenter(page(destination).node());
            current.set(destination);
            panes().arrange();
            applyCss();
            layout();
            page().focus();
            if (getScene() != null && Nodes.outwards(getScene().getFocusOwner()).noneMatch(page().node()::equals)) {
                // Its main control waits for a result. The keyboard must not fall to the side bar meanwhile.
                page().node().requestFocus();
            }
        }
    }

    @Override
    public void showRow(int row) {
        if (workspace.balanced().stale().get()
                || row >= workspace.document().preparedFigures().size()) {
            return;
        }
        show(Destination.ACCOUNT);
        if (!account().grid().selectRow(row)) {
            show(Destination.FIGURES);
            ((FiguresPage) page(Destination.FIGURES)).select(row);
        }
    }

    @Override
    public void showIdentity(int identity) {
        show(Destination.ACCOUNT);
        if (!account().grid().selectIdentity(identity)) {
            Identities identities = workspace.document().account().identities();
            showRow(workspace.document().account().cells().rows(identities.cells(identity)[0])[0]);
        }
    }

    private Panes panes(Destination destination) {
        return panes.computeIfAbsent(
                destination,
                unused -> new Panes(
                        desk.display().preferences(),
                        destination.name(),
                        page(destination).node()));
    }

    private Page page(Destination destination) {
        return pages.computeIfAbsent(destination, unused -> {
            PageContext context = new PageContext(workspace, current.isEqualTo(destination), this, desk);
            return destination
                    .subject()
                    .map(subject -> ViewEditors.pageOf(subject, context))
                    .orElseGet(() ->
                            Objects.requireNonNull(OWN_PAGES.get(destination)).apply(context));
        });
    }
}
