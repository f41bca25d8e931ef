package dev.dragwatch.lab.benchmark;

import dev.dragwatch.estimation.Estimator;
import dev.dragwatch.estimation.SegmentAnalysis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Races the two estimators under JMH, in a JVM of its own because JMH deserialises what the product's JVM refuses to. */
final class EstimatorRace {
    private EstimatorRace() {}

    /**
     * Takes a home and a number of iterations. Prints the literal and the fast estimator's nanoseconds for a sample, and
     * the largest relative difference between their coefficients.
     */
    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[0]);
        int iterations = Integer.parseInt(arguments[1]);
        SegmentAnalysis segment = EstimatorBenchmark.firstSegment(home);
        double[][] literal =
                EstimatorBenchmark.run(Estimator.literal(), segment).values();
        double[][] fast = EstimatorBenchmark.run(Estimator.fast(), segment).values();
        double difference = 0;
        for (int i = 0; i < literal.length; i++) {
            for (int second = 0; second < literal[i].length; second++) {
                difference = Math.max(difference, Math.abs(fast[i][second] / literal[i][second] - 1));
            }
        }
        int seconds = literal[0].length;
        System.out.println(nanos("literal", home, iterations) / seconds + " "
                + nanos("fast", home, iterations) / seconds + " " + difference);
    }

    private static double nanos(String method, Path home, int iterations) throws IOException {
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(EstimatorBenchmark.class.getName() + "." + method)
                            .param("home", home.toString())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.NANOSECONDS)
                            .forks(1)
                            .jvmArgsAppend("-Dshut.up.ojAlgo=true")
                            .warmupIterations(iterations)
                            .warmupTime(TimeValue.seconds(1))
                            .measurementIterations(iterations)
                            .measurementTime(TimeValue.seconds(1))
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            return result.getPrimaryResult().getScore();
        } catch (RunnerException e) {
            throw new IOException("JMH could not run: " + e.getMessage(), e);
        }
    }
}
