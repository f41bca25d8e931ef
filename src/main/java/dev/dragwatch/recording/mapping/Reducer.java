package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.format.Source;

/** Takes one channel's samples as recorded, and gives its signal at 1 Hz. */
interface Reducer extends Source.Sink {
    /** How long the channel lasts, its last sample's period included; zero where that says nothing of the recording. */
    int seconds();

    /** The second after its last sample. */
    int end();

    double rateHz();

    /** Ends the input. */
    double[] values(int seconds);

    /** Known once {@link #values} has been called. */
    double validFraction();
}
