package dev.dragwatch.lab.study;

import dev.dragwatch.report.csv.Column;
import java.util.List;

/** Something that the paper says, and whether the paper preset bore it out in this run. */
record Claim(String statement, String test, boolean held, String evidence) {
    static final List<Column<Claim>> COLUMNS = List.of(
            Column.text("claim", Claim::statement),
            Column.text("test", Claim::test),
            Column.text("held", Claim::held),
            Column.text("evidence", Claim::evidence));
}
