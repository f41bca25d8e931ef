package dev.dragwatch.recording.file;

/** A file cannot be used. The message gives the cause and the remedy, and holds no path of this machine. */
public final class UnreadableException extends Exception {
    private boolean recording = true;

    public UnreadableException(String message) {
        super(message);
    }

    public UnreadableException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For a file that may be a log or a label, which beside a recording is no fault. */
    public static UnreadableException notARecording(String message) {
        UnreadableException refusal = new UnreadableException(message);
        refusal.recording = false;
        return refusal;
    }

    public boolean isRecording() {
        return recording;
    }

    public static UnreadableException overLimit(String finding, String key, int limit) {
        return new UnreadableException(finding + ", which is over the limit " + key + " of " + limit
                + ". Export fewer flights to a file, or raise the limit in job.yaml.");
    }

    public static UnreadableException damaged(String finding) {
        return new UnreadableException("The file is damaged: " + finding + ". Fetch it again from the ground station.");
    }

    public static UnreadableException inTooManyPieces() {
        return new UnreadableException(
                "The file is damaged, or is stored in millions of pieces. Fetch it again, or rewrite it with: h5repack -l CONTI IN OUT");
    }

    public static UnreadableException truncated(String finding) {
        return new UnreadableException("The file is truncated: " + finding + ". Copy it again in full.");
    }
}
