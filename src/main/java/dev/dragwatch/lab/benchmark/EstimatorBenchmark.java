package dev.dragwatch.lab.benchmark;

import dev.dragwatch.estimation.Estimator;
import dev.dragwatch.estimation.SegmentAnalysis;
import dev.dragwatch.estimation.Trace;
import dev.dragwatch.home.Home;
import dev.dragwatch.recording.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The literal and the fast estimator on one cruise segment, for JMH, which needs this class to be public. */
@State(Scope.Benchmark)
public class EstimatorBenchmark {
    /** A home whose first file gives the segment. */
    @Param("")
    public String home = "";

    private @Nullable SegmentAnalysis segment;

    static SegmentAnalysis firstSegment(Path folder) throws IOException {
        Home loaded = Home.load(folder);
        Path file = BenchmarkHomes.files(loaded.inbox()).get(0);
        Reading reading =
                loaded.reader().read(file, file.getFileName().toString()).get(0);
        return loaded.analyser()
                .analyse(
                        Objects.requireNonNull(reading.flight()),
                        Objects.requireNonNull(reading.aircraft()).type())
                .segments()
                .get(0);
    }

    static Trace run(Estimator estimator, SegmentAnalysis segment) {
        return estimator.run(segment.calibration().observations(), segment.tuning());
    }

    @Setup
    public void read() throws IOException {
        segment = firstSegment(Path.of(home));
    }

    @Benchmark
    public Trace literal() {
        return run(Estimator.literal(), Objects.requireNonNull(segment));
    }

    @Benchmark
    public Trace fast() {
        return run(Estimator.fast(), Objects.requireNonNull(segment));
    }
}
