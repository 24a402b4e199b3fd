package org.graunt.markov;

import java.util.List;
import java.util.function.Predicate;

/**
 * What one interval of an account does not say of the study's people, and its coefficients need.
 *
 * @param person the number that stands for one person, such as 0.001 in a study of thousands
 * @param isEverHeld whether the state with some labels has people at any of the study's dates
 */
public record StudyPeople(double person, Predicate<List<String>> isEverHeld) {}
