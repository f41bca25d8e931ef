package dev.dragwatch.lab.study;

import dev.dragwatch.report.content.Document;
import java.util.List;

/** One study, already run. */
interface Experiment {
    String fileName();

    byte[] csv();

    List<Claim> claims();

    void addTo(Document document);
}
