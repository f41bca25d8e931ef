package dev.dragwatch.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.batch.core.repository.ExecutionContextSerializer;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Carries small records from step to step. They are stored as plain JSON, since a context outlives the version that wrote it. */
public final class JobContexts implements ExecutionContextSerializer {
    /** ASCII fits a database of any encoding. */
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(DeserializationFeature.USE_LONG_FOR_INTS)
            .build();

    private static final TypeReference<Map<String, Object>> ENTRIES = new TypeReference<>() {};

    public static void put(ExecutionContext context, Record value) {
        context.put(value.getClass().getSimpleName(), JSON.convertValue(value, ENTRIES));
    }

    /** What an earlier step has put. */
    public static <T extends Record> T get(ExecutionContext context, Class<T> type) {
        return JSON.convertValue(Objects.requireNonNull(context.get(type.getSimpleName())), type);
    }

    /** Indented, for people to read too. */
    static byte[] document(Record value) {
        return (JSON.writerWithDefaultPrettyPrinter()
                                .without(JsonWriteFeature.ESCAPE_NON_ASCII)
                                .writeValueAsString(value)
                        + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void serialize(Map<String, Object> context, OutputStream out) {
        JSON.writeValue(out, context);
    }

    /** Earlier versions stored Java objects. No run needs another's context, so those are not opened. */
    @Override
    public Map<String, Object> deserialize(InputStream in) throws IOException {
        byte[] stored = in.readAllBytes();
        return stored.length > 0 && stored[0] == '{' ? JSON.readValue(stored, ENTRIES) : new HashMap<>();
    }
}
