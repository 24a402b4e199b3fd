/**
 * A study's life tables and rates: their options, and their results as tables. Internal, except for LifeTableAnalysis.
 */
@NullMarked
package org.graunt.study.lifetable;

import org.jspecify.annotations.NullMarked;
