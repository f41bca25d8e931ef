package dev.dragwatch.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.batch.core.repository.dao.DefaultExecutionContextSerializer;
import org.springframework.batch.infrastructure.item.ExecutionContext;

class JobContextsTest {
    record Note(List<String> lines, LocalDate date, long count) {}

    @Test
    void aRecordIsStoredAsPlainJsonWhateverItsText() throws IOException {
        Note note = new Note(List.of("", "a\0b", "Köln \"東京\""), LocalDate.of(2026, 1, 31), 7);
        ExecutionContext context = new ExecutionContext();
        JobContexts.put(context, note);
        ByteArrayOutputStream stored = new ByteArrayOutputStream();

        new JobContexts().serialize(context.toMap(), stored);

        assertThat(stored.toString(StandardCharsets.UTF_8)).matches("\\{[ -~]*").doesNotContain("java", "dragwatch");
        assertThat(JobContexts.get(
                        new ExecutionContext(
                                new JobContexts().deserialize(new ByteArrayInputStream(stored.toByteArray()))),
                        Note.class))
                .isEqualTo(note);
    }

    @Test
    void theJavaObjectsOfEarlierVersionsAreNotOpened() throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        new DefaultExecutionContextSerializer().serialize(new HashMap<>(Map.of("first", 1L)), stored);

        assertThat(new JobContexts().deserialize(new ByteArrayInputStream(stored.toByteArray())))
                .isEmpty();
    }
}
