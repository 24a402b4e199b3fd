package org.graunt.numeric;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Makes background threads that do not keep the program from ending. */
public final class DaemonThreads {
    private DaemonThreads() {}

    public static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }

    /** Runs one task at a time, in order. */
    public static ExecutorService queue(String name) {
        return Executors.newSingleThreadExecutor(work -> create(name, work));
    }

    private static Thread create(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
