/** The window: its frame, menus, start screen and files. It computes nothing, and JavaFX stays here and below. */
@NullMarked
package org.graunt.ui;

import org.jspecify.annotations.NullMarked;
