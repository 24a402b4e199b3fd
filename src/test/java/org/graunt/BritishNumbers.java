package org.graunt;

import java.util.Locale;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts each test with numbers written as in Britain, and gives the user's format back afterwards. */
public final class BritishNumbers implements BeforeEachCallback, AfterEachCallback {
    private Locale usersFormat = Locale.ROOT;

    @Override
    public void beforeEach(ExtensionContext context) {
        usersFormat = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.UK);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Locale.setDefault(Locale.Category.FORMAT, usersFormat);
    }
}
