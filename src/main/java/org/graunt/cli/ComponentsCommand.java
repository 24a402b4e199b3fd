package org.graunt.cli;

import java.util.List;
import org.graunt.analysis.closed.AccountView;
import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "components",
        description = "Writes the components of change of each interval of the balanced account.",
        footer = {
            "%nExample:%n  graunt components figures.csv --view inflow-outflow -o flows.csv",
            "%n" + Commands.EXIT_STATUS
        })
final class ComponentsCommand extends StudyCommand {
    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "The classification. Default: the one that people move between.")
    private String by = "";

    @Option(
            names = "--view",
            paramLabel = "components|inflow-outflow|open",
            description = "Which of Rees's views. Default: components.")
    private String view = AccountView.COMPONENTS.key();

    @Override
    void checkOptions() {
        view();
    }

    private AccountView view() {
        return oneOf("--view", view, List.of(AccountView.values()), AccountView::key);
    }

    @Override
    Result run(Study study) {
        return analysis(study).components(view(), by);
    }
}
