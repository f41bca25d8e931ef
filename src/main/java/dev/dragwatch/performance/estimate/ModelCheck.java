package dev.dragwatch.performance.estimate;

/**
 * Whether a subfleet's flights are as the model takes them to be, in one respect.
 *
 * @param observed NaN with no flights
 */
public record ModelCheck(Aspect aspect, double expected, double observed, Outcome outcome) {
    /** What is checked, and what a failure means in words. */
    public enum Aspect {
        /** The root mean square of the innovations in fuel, in their standard deviations. */
        FLIGHT_SCATTER("single flights scatter more than it expects"),
        /** The percentage of them that is over 3.5. */
        WILD_FLIGHTS("many flights are wild"),
        /** Their correlation with the tail's flight before. */
        FLIGHT_TO_FLIGHT("a tail's errors carry over from one flight to the next"),
        /** Their correlation between the tails on one day. */
        TAIL_TO_TAIL("the tails err together from day to day"),
        /** The root mean square of their sums over 20 flights, in those sums' standard deviations. */
        TWENTY_FLIGHTS("errors last longer than it allows"),
        /** How many times as far as their priors the tails' drag and flow wander. */
        LASTING_ERRORS("the tails wander far more than is usual"),
        /** The root mean square of a level less the plain mean of 20 flights, in percent of fuel. */
        LEVEL_AGAINST_MEAN("its levels differ from the plain mean of the flights");

        public final String failure;

        Aspect(String failure) {
            this.failure = failure;
        }
    }

    /** A check fails only where the difference is both large and beyond chance. */
    public enum Outcome {
        HOLDS,
        FAILS,
        TOO_FEW
    }
}
