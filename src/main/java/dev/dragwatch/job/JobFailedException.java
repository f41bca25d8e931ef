package dev.dragwatch.job;

import org.jspecify.annotations.Nullable;

/** The job stopped in a step. What it had stored stands, and the same command resumes it. */
public final class JobFailedException extends RuntimeException {
    JobFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
