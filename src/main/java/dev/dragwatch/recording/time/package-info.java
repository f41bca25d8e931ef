/**
 * Gives each row of a table its second in the recording, whatever the format.
 *
 * <ol>
 * <li>{@code TimeColumn} finds the time, and {@code TimeParser} or {@code ClockParts} turns it into seconds.
 * <li>{@code RowSorter} drops repeated rows, and sorts the rest if that makes one recording of them.
 * <li>{@code RowTimeline} takes them in that order. It has {@code SharedTimes} spread rows that share a time, and {@code RisingTimes} take out glitches and jumps.
 * <li>{@code RecordedClock} keeps those jumps, so that each flight can be dated.
 * </ol>
 */
package dev.dragwatch.recording.time;
