package dev.dragwatch.estimation;

import dev.dragwatch.Recordings;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The 200 flights of JSBSim's 737, read once for all tests. */
public final class JsbsimFlights {
    public record Flown(Map<String, String> truth, Reading reading, FlightAnalysis analysis) {
        public double truth(String column) {
            return Double.parseDouble(truth.get(column));
        }
    }

    private static List<Flown> flights;

    private JsbsimFlights() {}

    public static synchronized List<Flown> all() throws IOException {
        if (flights == null) {
            FlightReader reader = Flights.reader(Flights.jsbsimFleet());
            Path folder = Recordings.path("jsbsim-737/flights");
            flights = Recordings.table("jsbsim-737/truth.csv").stream()
                    .map(row -> {
                        Reading reading = Flights.read(reader, folder.resolve(row.get("file")));
                        return new Flown(row, reading, Flights.analyse(reading));
                    })
                    .toList();
        }
        return flights;
    }
}
