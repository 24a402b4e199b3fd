package org.graunt.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.Components;
import org.graunt.account.cells.Tuples;
import org.graunt.study.Document;
import org.graunt.table.Time;
import org.junit.jupiter.api.Test;

/** One account serves several versions of a study on several threads, so reading it must not change it. */
class SharedAccountTest {
    /** Invented. The births have the age 0, which no population has, and the age basis of their mothers. */
    private static final String BIRTHS_OF_THEIR_OWN_AGE = """
            item,time,age,mother_age,age_basis,value
            population,2020,0-4,,,100
            population,2020,5+,,,900
            population,2025,0-4,,,108
            population,2025,5+,,,950
            births,2020,0,5+,start,110
            deaths,2020,0-4,,end,2
            deaths,2020,5+,,end,50
            """;

    @Test
    void resultsAddNoStates() {
        BalancedAccount balanced =
                Accounts.results(Accounts.study(BIRTHS_OF_THEIR_OWN_AGE)).balanced();
        Account account = balanced.estimates().account();
        Time start = account.intervalStarts().get(0);
        int states = account.cells().states.size();

        assertThat(new Components(balanced, start, "").of(Components.Component.NATURAL_INCREASE))
                .containsExactly(110 - 2 - 50);
        assertThat(balanced.interval(start).births()).isNotEmpty();
        assertThat(balanced.eventsByCohort(start).births()).isNotEmpty();
        assertThat(account.cells().states.size()).isEqualTo(states);
    }

    @Test
    void theStatesOfAFinishedAccountCanOnlyBeLookedUp() {
        Tuples states =
                Document.of(Accounts.study(BIRTHS_OF_THEIR_OWN_AGE)).account().cells().states;

        assertThat(states.add(states.get(1))).isEqualTo(1);
        assertThatThrownBy(() -> states.add(99, 0, 0)).isInstanceOf(IllegalStateException.class);
    }
}
