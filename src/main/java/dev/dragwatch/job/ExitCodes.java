package dev.dragwatch.job;

/** What a scheduler is told. */
public final class ExitCodes {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int WRONG_USAGE = 2;
    public static final int REJECTED_FILES = 3;
    public static final int BUSY = 4;

    private ExitCodes() {}
}
