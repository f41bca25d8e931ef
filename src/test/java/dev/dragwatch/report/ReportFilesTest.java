package dev.dragwatch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFilesTest {
    @Test
    void anyTailGetsAFileOfItsOwnInsideTheFolder(@TempDir Path folder) throws IOException {
        int[] alphabet = "ab1./\\:*?\"<>|= -~'\0\n\té東𝒳".codePoints().toArray();
        Random random = new Random(1);
        Set<String> tails = new HashSet<>(List.of("nul", "COM1.x", "..", ".", "東".repeat(200), "𝒳".repeat(60)));
        while (tails.size() < 500) {
            int[] letters = random.ints(1 + random.nextInt(6), 0, alphabet.length)
                    .map(i -> alphabet[i])
                    .toArray();
            tails.add(new String(letters, 0, letters.length));
        }
        for (String tail : tails) {
            String name = ReportFiles.tailPdf(tail);
            assertThat(name).doesNotContainPattern("[\\\\/:*?\"<>|\\p{Cc}]|^[.=-]|^(?i)(nul|com1)\\.");
            assertThat(Files.createFile(folder.resolve(name))).hasParent(folder);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"G-ABCD", "N123AB", "652", "O'Brien", "9H AEI"})
    void anOrdinaryTailIsItsOwnFileName(String tail) {
        assertThat(ReportFiles.tailPdf(tail)).isEqualTo(tail + ".pdf");
    }
}
