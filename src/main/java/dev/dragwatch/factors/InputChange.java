package dev.dragwatch.factors;

import java.time.LocalDate;

/** A change of something that factors are made from. It explains no fall, and a hold names it as the likely cause. */
public record InputChange(Input input, LocalDate date) {

    /** What may change, with the words that say so. */
    public enum Input {
        DATABASE("the database was restored or replaced, or the live file was edited,"),
        PLANNING_TABLE("the planning table changed"),
        ANCHOR("the anchor in job.yaml changed"),
        VARIANTS("a variant in fleet.csv changed"),
        AIRCRAFT("its type, zero-fuel mass or recorder changed"),
        MAPS("a recorder map changed"),
        SETTINGS("the settings changed"),
        VERSION("the version of DragWatch changed"),
        FLIGHTS_READ_AGAIN("stored flights were read again"),
        LOAD_SHEETS("the load sheets changed"),
        ENGINES("its rows in engines.csv changed"),
        KNOWN_ITEMS("its rows in known-items.csv changed");

        private final String words;

        Input(String words) {
            this.words = words;
        }
    }

    public String describe() {
        return input.words + " on " + date;
    }
}
