package dev.dragwatch.input.table;

import dev.dragwatch.input.ConfigurationException;
import java.util.List;
import java.util.function.Consumer;

/** Is told of each row that is wrong and left out, and of how each file's columns were read. */
public interface TableListener extends Consumer<ConfigurationException> {

    /**
     * How one file's columns were read.
     *
     * @param summary names the file and every column
     * @param warnings of the columns that were left out, and could be one that the table lacks
     */
    record Columns(String summary, List<String> warnings) {}

    default void read(Columns columns) {}

    static TableListener of(Consumer<ConfigurationException> skipped, Consumer<Columns> read) {
        return new TableListener() {
            @Override
            public void accept(ConfigurationException wrong) {
                skipped.accept(wrong);
            }

            @Override
            public void read(Columns columns) {
                read.accept(columns);
            }
        };
    }

    /** For a table of which one wrong row refuses the whole. */
    default TableListener strict() {
        return of(
                wrong -> {
                    throw wrong;
                },
                this::read);
    }
}
