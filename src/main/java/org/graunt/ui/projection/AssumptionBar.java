package org.graunt.ui.projection;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.projection.View;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.SavedField;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.lifetable.OptionControls;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.ResultPage;
import org.graunt.ui.pages.SettingField;

/** The saved choices that bear on a view. Each follows the study, and a change in one is an undoable edit. */
final class AssumptionBar extends FlowPane {
    private static final List<ProjectionOption> OF_THE_MODEL = List.of(
            ProjectionOption.START, ProjectionOption.STEP_YEARS, ProjectionOption.SEX_RATIO, ProjectionOption.NEWBORN);

    private final Workspace workspace;
    private final boolean longRun;
    private final Map<ProjectionOption, Node> controls = new EnumMap<>(ProjectionOption.class);
    private final ToggleButton more = new ToggleButton("More options");
    private final HBox ofLifeTables;
    private View view = View.POPULATION;

    AssumptionBar(PageContext context, boolean longRun) {
        workspace = context.workspace();
        this.longRun = longRun;
        getStyleClass().add("choices");
        getChildren().add(ResultPage.intervals(workspace));
        if (!longRun) {
            getChildren()
                    .add(Parts.bar(
                            "option",
                            Parts.label("Steps ahead"),
                            new SettingField(workspace, Setting.PROJECTION_STEPS)));
        }
        for (ProjectionOption option : ProjectionOption.values()) {
            Node control = option.words().isEmpty() ? field(option) : menu(option);
            control.setId("projection-" + option.key());
            Label title = Parts.label(option.title());
            title.setLabelFor(control);
            title.setTooltip(Parts.tooltip(option.meaning()));
            controls.put(option, Parts.bar("option", title, control));
        }
        OptionControls shared = new OptionControls(workspace);
        ofLifeTables = Parts.bar(
                "option", shared.titled(LifeTableOption.METHOD), shared.titled(LifeTableOption.OPEN_SURVIVORSHIP));
        more.setId("more-options");
        more.getStyleClass().add("small");
        more.selectedProperty().subscribe((was, is) -> show(view));
        getChildren().add(controls.get(ProjectionOption.ABROAD));
        controls.forEach((option, control) -> {
            if (option != ProjectionOption.ABROAD && !OF_THE_MODEL.contains(option)) {
                getChildren().add(control);
            }
        });

        OF_THE_MODEL.forEach(option -> getChildren().add(controls.get(option)));
        getChildren().add(ofLifeTables);
        workspace.documentProperty().subscribe((was, is) -> show(view));
    }

    /** The button that shows the options of the model, for the page to place. */
    Node toggle() {
        return more;
    }

    /** An option of the model that has been set stays in sight. */
    void show(View shown) {
        view = shown;

        controls.forEach((option, control) -> Parts.present(
                control,
                view.options().contains(option)
                        || (option == ProjectionOption.ABROAD && !longRun)
                        || (OF_THE_MODEL.contains(option)
                                && (more.isSelected() || !saved(option).isEmpty()))));
        Parts.present(ofLifeTables, more.isSelected() && LifeTables.hasTypedFigures(workspace.document()));
    }

    private String saved(ProjectionOption option) {
        return option.saved(workspace.document().study());
    }

    private void set(ProjectionOption option, String text) {
        workspace.edit(
                "Projection option",
                document -> document.with(
                        Annex.PROJECTION_OPTIONS,
                        option.set(document.study().annex(Annex.PROJECTION_OPTIONS), text, Numbers.notation())));
    }

    private Node menu(ProjectionOption option) {
        Selector<String> menu = new Selector<>(option.meaning(), text -> set(option, text));
        workspace.documentProperty().subscribe((Document document) -> {
            String chosen = saved(option).isEmpty() ? Projections.usualWord(option, document) : saved(option);
            menu.offer(
                    Stream.concat(option.words().stream(), Stream.of(chosen))
                            .distinct()
                            .toList(),
                    chosen);
        });
        return menu;
    }

    private Node field(ProjectionOption option) {
        SavedField field = new SavedField(
                workspace,
                option.meaning(),
                option.isNumber() ? 3 : 7,
                () -> option.isNumber() ? SavedField.inUsersNotation(saved(option)) : saved(option),
                text -> set(option, text));
        field.setPromptText(option.usual());
        return field;
    }
}
