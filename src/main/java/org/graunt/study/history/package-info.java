/** The record of a study's edits, which shows how each figure came about. Internal. */
@NullMarked
package org.graunt.study.history;

import org.jspecify.annotations.NullMarked;
