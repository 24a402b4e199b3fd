/** The one kind of option: its key, type, default and help, and where a study saves it. */
@NullMarked
package org.graunt.analysis.option;

import org.jspecify.annotations.NullMarked;
