package org.graunt.cli;

import java.util.ArrayList;
import java.util.List;
import org.graunt.account.BalancingMethod;
import org.graunt.account.Constraints;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "balance",
        description =
                "Balances the account, and writes its rows with the columns balanced, adjustment, balanced_sd and z.",
        footer = {"%nExample:%n  graunt balance figures.csv --round 1 -o balanced.xlsx", "%n" + Commands.EXIT_STATUS})
final class BalanceCommand extends StudyCommand {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "The method: " + BalancingMethod.KEYS + ". Default: the study's, or least-squares.")
    private @Nullable String method;

    @Option(
            names = "--round",
            paramLabel = "UNIT",
            description = "Round to multiples of this, such as 1 or 100, keeping the identities.")
    private @Nullable String unit;

    @Option(
            names = "--constraint",
            paramLabel = "FORMULA",
            description =
                    "One more exact constraint, such as \"births[male] = 1.05 * births[female]\". May be repeated.")
    private List<String> constraints = new ArrayList<>();

    @Option(names = "--no-errors", description = "Leave balanced_sd and z blank, which is faster.")
    private boolean noErrors;

    @Override
    void checkOptions() {
        if (method != null && BalancingMethod.parse(method).isEmpty()) {
            throw wrongCall(
                    "--method: \"" + method + "\" is not a method of balancing. Use " + BalancingMethod.KEYS + ".");
        }
    }

    @Override
    Settings settings(Settings saved) {
        return with(with(saved, Setting.METHOD, "--method", method), Setting.ROUND_TO, "--round", unit);
    }

    @Override
    Result run(Study study) {
        TextTable all = study.annex(Annex.CONSTRAINTS);
        for (String constraint : constraints) {
            all = all.with(all.size(), Constraints.CONSTRAINT, constraint);
        }
        Analysis analysis = Analysis.of(study.withAnnex(Annex.CONSTRAINTS, all));
        return noErrors ? analysis.balanceWithoutErrors() : analysis.balance();
    }
}
