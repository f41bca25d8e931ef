package dev.dragwatch.trend.cause;

import dev.dragwatch.trend.Channel;
import java.util.Arrays;
import java.util.List;

/**
 * What one unit of a fault does to each channel.
 *
 * @param uncertainties the ways in which another aircraft's may differ from that, each of one standard deviation
 * @param smallest the least of it that is worth raising
 */
public record Signature(double[] effect, List<double[]> uncertainties, double smallest) {
    /** In some of the channels alone. */
    Signature in(List<Channel> channels) {
        return new Signature(
                select(effect, channels),
                uncertainties.stream().map(each -> select(each, channels)).toList(),
                smallest);
    }

    static double[] select(double[] values, List<Channel> channels) {
        double[] selected = new double[channels.size()];
        Arrays.setAll(selected, i -> values[channels.get(i).index]);
        return selected;
    }
}
