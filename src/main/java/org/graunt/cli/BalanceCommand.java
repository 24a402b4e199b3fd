package org.graunt.cli;

import java.util.ArrayList;
import java.util.List;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.estimate.Constraints;
import org.graunt.io.bulk.WideMoves;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.study.WideFiles;
import org.graunt.study.plan.TwoSex;
import org.graunt.table.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "balance",
        description =
                "Balances the account, and writes its rows with the columns balanced, adjustment, balanced_sd and z.",
        footer = "graunt balance figures.csv --round 1 -o balanced.xlsx")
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

    @Option(
            names = "--two-sex",
            description = "Tie men's marriages to women's, and widowhoods to the deaths of the married.")
    private boolean twoSex;

    @Option(names = "--no-errors", description = "Leave balanced_sd and z blank, which is faster.")
    private boolean noErrors;

    @Option(
            names = "--moves",
            paramLabel = "FILE",
            description =
                    "Moves in wide form: a row for each origin and a column for each destination. They are written beside OUT, as OUT-moves.csv.")
    private String moves = "";

    @Option(names = "--moves-sd", paramLabel = "FILE", description = "Their standard errors, in the same form.")
    private String movesSd = "";

    @Option(names = "--net-moves", paramLabel = "FILE", description = "Net moves in wide form.")
    private String netMoves = "";

    @Option(names = "--net-moves-sd", paramLabel = "FILE", description = "Their standard errors.")
    private String netMovesSd = "";

    @Option(
            names = "--outside",
            paramLabel = "PLACE",
            description = "A place of those matrices that has no account, such as Abroad. May be repeated.")
    private List<String> outside = new ArrayList<>();

    @Override
    void checkOptions() {
        if (wideFiles().size() > 0) {
            checkOutput(WideMoves.beside(output().orElseThrow(
                            () -> wrongCall("Moves in wide form are written to a file. Name the output with -o."))));
        }
        if (method != null && BalancingMethod.parse(method).isEmpty()) {
            throw wrongCall("--method: it cannot be \"" + method + "\". Use " + BalancingMethod.KEYS + ".");
        }
    }

    @Override
    Settings settings(Settings saved) {
        return with(with(saved, Setting.METHOD, "--method", method), Setting.ROUND_TO, "--round", unit);
    }

    @Override
    Result run(Study study) {
        TextTable all = study.annex(Annex.CONSTRAINTS);
        if (twoSex && !TwoSex.areIn(all)) {
            Account account = Document.of(study).account();
            all = TwoSex.judged(account).addedTo(all, account);
        }
        for (String constraint : constraints) {
            all = all.with(all.size(), Constraints.CONSTRAINT, constraint);
        }
        Study constrained = study.withAnnex(Annex.CONSTRAINTS, all);
        if (wideFiles().size() > 0) {
            return WideMoves.balance(results(constrained), wideFiles(), reading(), !noErrors, output().orElseThrow());
        }
        Analysis analysis = analysis(constrained);
        return noErrors ? analysis.balanceWithoutErrors() : analysis.balance();
    }

    private TextTable wideFiles() {
        return TextTable.EMPTY
                .withOption(WideFiles.MOVES.key(), moves)
                .withOption(WideFiles.MOVES_SD.key(), movesSd)
                .withOption(WideFiles.NET_MOVES.key(), netMoves)
                .withOption(WideFiles.NET_MOVES_SD.key(), netMovesSd)
                .withOption(WideFiles.OUTSIDE, String.join(";", outside));
    }
}
