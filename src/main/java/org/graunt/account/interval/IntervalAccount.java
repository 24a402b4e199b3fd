package org.graunt.account.interval;

import java.util.List;
import org.graunt.account.cells.AccountKind;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/**
 * One interval of a balanced account, with one number for each cell: sources are combined and totals left out. A movement
 * account that follows cohorts comes as the transition account that its events imply. One of kind MOVEMENT with ages holds
 * events by the age at which they happen, and any ageing as moves to the next age.
 *
 * @param states the states of the opening or the closing population
 * @param balances each state's stocks and its flows with the outside world, in the order of the states
 * @param transfers the survivors of a transition account, stayers included, or the moves of a movement account
 */
public record IntervalAccount(
        AccountKind kind,
        Time start,
        Time end,
        StateSpace states,
        List<StateBalance> balances,
        List<Transfer> transfers,
        List<Births> births) {

    /**
     * One state's figures. A flow without a row is 0.
     *
     * @param opening NaN where the state has no opening identity, as at the edge of a fragment
     * @param closing NaN where the state has no closing stock
     */
    public record StateBalance(double opening, double closing, double deaths, double emigration, double immigration) {}

    /** People, or moves, from one state to another. */
    public record Transfer(int from, int to, double count) {}

    /**
     * Births into a state.
     *
     * @param mother her opening label in each classification of the states, or blank where it is not recorded
     */
    public record Births(int child, List<String> mother, double count) {}

    /** Whether it holds events by the age at which they happen, so that people grow older only by moves. */
    public boolean agesByMoves() {
        return kind.countsEvents() && states.hasAges();
    }

    /** Whether it follows people from an opening to a closing age. */
    public boolean agesBySurvival() {
        return !kind.countsEvents() && states.hasAges();
    }

    /** The length of the interval in years. */
    public double years() {
        return start.yearsUntil(end);
    }
}
