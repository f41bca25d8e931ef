package dev.dragwatch.recording;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.recording.mapping.ChannelUse;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * As much as could be read of one flight, or of a file that gave none.
 *
 * <p>Without a rejection, the aircraft, start and flight are all present, and the flight has pressure altitude, Mach, true
 * airspeed, static temperature, gross mass and total fuel flow, derived where they were not recorded.
 *
 * @param entry the file's name within an archive, or blank
 * @param layout the file's format in words, blank when unknown
 * @param recorder the channel map's name, blank when none fits
 * @param tail as the file gives it
 * @param airtime null without a start, or without any time in the air
 * @param massRecorded false when gross mass is the fuel on board plus fleet.csv's zero-fuel mass
 * @param notes what was repaired, dropped or assumed
 * @param rejection the cause and the remedy, without any absolute path
 * @param report null for a recording. A report's flight lasts one second, and may lack signals if it is left out
 */
public record Reading(
        String entry,
        String layout,
        String recorder,
        @Nullable String tail,
        @Nullable Aircraft aircraft,
        @Nullable Instant start,
        @Nullable Airtime airtime,
        Supplier<List<ChannelUse>> channelUses,
        @Nullable Flight flight,
        boolean massRecorded,
        List<String> notes,
        @Nullable String rejection,
        @Nullable CruiseReport report) {
    /** Worked out when it is asked for, which a night never does. */
    public List<ChannelUse> channels() {
        return channelUses.get();
    }

    /** As the reports list it. */
    public String name(String file) {
        return entry.isEmpty() ? file : file + "/" + entry;
    }
}
