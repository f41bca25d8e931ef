package dev.dragwatch.job.cluster;

/** Why the workers cannot finish a run, with the remedy. */
public final class WorkersException extends RuntimeException {
    WorkersException(String message) {
        super(message);
    }

    WorkersException(String message, Throwable detail) {
        super(message);
        addSuppressed(detail);
    }
}
