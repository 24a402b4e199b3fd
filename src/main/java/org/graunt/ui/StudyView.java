package org.graunt.ui;

import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.graunt.account.Identities;
import org.graunt.study.Document;
import org.graunt.study.lifetable.LifeTables;
import org.graunt.study.pathways.Pathway;
import org.graunt.table.Item;
import org.graunt.ui.checks.ChecksPage;
import org.graunt.ui.closed.ComponentsPage;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.knowledge.ConstraintsPage;
import org.graunt.ui.lifetable.LifeTablePage;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.AccountPage;
import org.graunt.ui.pages.FiguresPage;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pathways.PathwaysPage;
import org.graunt.ui.prepare.PreparePage;
import org.graunt.ui.projection.ExhibitPage;
import org.graunt.ui.register.RegisterPage;

/** An open study: the side bar, the page in view, and the status bar. A page is made when it is first shown. */
final class StudyView extends BorderPane implements Navigator {
    private final Workspace workspace;
    private final Desk desk;
    private final ObjectProperty<Destination> current = new SimpleObjectProperty<>(Destination.ACCOUNT);
    private final Map<Destination, Page> pages = new EnumMap<>(Destination.class);

    StudyView(Workspace workspace, Desk desk) {
        this.workspace = workspace;
        this.desk = desk;
        current.set(firstPage(workspace.document()));
        VBox side = new VBox();
        side.getStyleClass().add("side-bar");
        for (Destination destination : Destination.values()) {
            ToggleButton button = new ToggleButton(destination.title());
            button.setId("page-" + destination.ordinal());
            button.setMaxWidth(Double.MAX_VALUE);
            button.setFocusTraversable(false);
            button.setOnAction(event -> {
                show(destination);
                button.setSelected(current.get() == destination);
            });
            current.subscribe((Destination shown) -> button.setSelected(shown == destination));
            side.getChildren().add(button);
        }
        setLeft(side);
        setBottom(new StatusBar(workspace, this));
        setCenter(page().node());
    }

    /** A study without a matrix to edit opens where its figures are used. */
    private static Destination firstPage(Document document) {
        if (!document.account().intervalStarts().isEmpty()) {
            return Destination.ACCOUNT;
        }
        if (document.figures().rowsOf(Item.POPULATION).length > 0
                && document.figures().rowsOf(Item.BIRTH_RATE).length > 0) {
            return Destination.PROJECTION;
        }
        return LifeTables.hasTypedFigures(document)
                ? Destination.LIFE_TABLE
                : Pathway.suggestedFor(document) == Pathway.FORWARD ? Destination.ACCOUNT : Destination.PATHWAYS;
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

    boolean isShowing(Destination destination) {
        return current.get() == destination;
    }

    @Override
    public void show(Destination destination) {
        if (page().finishEditing()) {
            setCenter(page(destination).node());
            current.set(destination);
            applyCss();
            layout();
            page().focus();
        }
    }

    @Override
    public void showRow(int row) {
        if (workspace.balanced().stale().get()
                || row >= workspace.document().figures().size()) {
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

    private Page page(Destination destination) {
        return pages.computeIfAbsent(destination, unused -> {
            PageContext context = new PageContext(workspace, current.isEqualTo(destination), this, desk);
            return switch (destination) {
                case ACCOUNT -> new AccountPage(context);
                case FIGURES -> new FiguresPage(context);
                case PREPARE -> new PreparePage(context);
                case CONSTRAINTS -> ConstraintsPage.of(context);
                case CHECKS -> ChecksPage.of(context);
                case LIFE_TABLE -> LifeTablePage.of(context);
                case PATHWAYS -> PathwaysPage.of(context);
                case REGISTER -> RegisterPage.of(context);
                case COMPONENTS -> ComponentsPage.of(context);
                case PROJECTION -> ExhibitPage.projection(context);
                case LONG_RUN -> ExhibitPage.longRun(context);
            };
        });
    }
}
