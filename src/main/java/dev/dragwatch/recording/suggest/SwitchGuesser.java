package dev.dragwatch.recording.suggest;

import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a switch's threshold. Flaps, speed brakes and gear are in during cruise, so their value there is off. */
final class SwitchGuesser {
    /** Of the way from its value in cruise to its furthest. */
    private static final double THRESHOLD_SHARE = 0.1;

    /** An angle or a count that has hardly moved is given this much room for its noise. */
    private static final double LEAST_ROOM = 3;

    private SwitchGuesser() {}

    /** @param named the best-named first */
    static Optional<Guess> guess(Signal signal, List<NamedChannel> named, Physics physics) {
        List<NamedChannel> usable = named.stream()
                .filter(each -> each.isWorded() || each.seconds() > 0)
                .toList();
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        NamedChannel best = usable.get(0);
        if (signal == Signal.ANTI_ICE) {
            // It may rightly be on through a whole cruise, so only a channel that is never off is doubted.
            List<NamedChannel> sound = usable.stream()
                    .filter(each ->
                            each.words.unknown == best.words.unknown && (each.isWorded() || sorted(each)[0] == 0))
                    .toList();
            return Optional.of(
                    sound.isEmpty()
                            ? new Guess(
                                    signal,
                                    List.of(best),
                                    false,
                                    "",
                                    true,
                                    "Doubtful: it is never zero. If zero means on, add 'below: 0.5'.")
                            : new Guess(
                                    signal,
                                    sound,
                                    false,
                                    "",
                                    false,
                                    "Likely: by the names. Check that zero means off."));
        }
        if (best.isWorded() && best.seconds() == 0) {
            return Optional.of(new Guess(
                    signal, List.of(best), false, "", false, "Likely: by its name. Its words say when it is on."));
        }
        double[] values = sorted(best);
        double off = physics.inCruise(best::at);
        double down = off - values[values.length / 200];
        double up = values[values.length - 1 - values.length / 200] - off;
        boolean binary = values[0] >= 0 && values[values.length - 1] <= 1;
        double room = binary
                ? 0.5
                : Math.max(off == 0 && signal == Signal.FLAPS ? 0.5 : LEAST_ROOM, THRESHOLD_SHARE * Math.max(up, down));
        boolean falls = binary ? off == 1 : down > Math.max(up, room);
        // Worded states need no threshold, and one below would overrule them.
        String keys = best.isWorded() && binary
                ? ""
                : Messages.format(falls ? ", below: %.1f" : ", above: %.1f", falls ? off - room : off + room);
        return Optional.of(new Guess(
                signal,
                List.of(best),
                false,
                keys,
                Double.isNaN(off),
                Double.isNaN(off)
                        ? "Doubtful: it has no value in cruise."
                        : Messages.format(
                                "Likely: by its name. It reads %.1f in cruise, which is taken for in.", off)));
    }

    private static double[] sorted(NamedChannel channel) {
        return IntStream.range(0, channel.seconds())
                .mapToDouble(channel::at)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }
}
