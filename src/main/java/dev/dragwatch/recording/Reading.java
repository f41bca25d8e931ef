package dev.dragwatch.recording;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.recording.mapping.ChannelUse;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * As much as could be read from a file.
 *
 * <p>Without a rejection, the digest, aircraft, start and flight are all present, and the flight has pressure altitude,
 * Mach, true airspeed, static temperature, gross mass and total fuel flow, derived where they were not recorded.
 *
 * @param sha256 of the file's bytes, in hexadecimal; null when they could not all be read
 * @param layout the file's format in words, blank when unknown
 * @param recorder the channel map's name, blank when none fits
 * @param tail as the file gives it
 * @param massRecorded false when gross mass is the fuel on board plus fleet.csv's zero-fuel mass
 * @param notes what was repaired, dropped or assumed
 * @param rejection the cause and the remedy, without any absolute path
 */
public record Reading(
        @Nullable String sha256,
        String layout,
        String recorder,
        @Nullable String tail,
        @Nullable Aircraft aircraft,
        @Nullable Instant start,
        List<ChannelUse> channels,
        @Nullable Flight flight,
        boolean massRecorded,
        List<String> notes,
        @Nullable String rejection) {}
