package dev.dragwatch.recording;

import dev.dragwatch.input.TextFiles;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.recording.file.Limits;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * How recordings are read.
 *
 * @param namePatterns regular expressions for a file's name, or its path below the inbox. The first that matches gives
 *     the group {@code tail}, and either {@code start} (digits from the year down) or {@code year}, {@code month},
 *     {@code day}, {@code hour} and {@code minute}
 * @param legacyEncoding the code page of tables that are not in a Unicode encoding
 */
public record RecordingSettings(List<String> namePatterns, String legacyEncoding, Limits limits) {
    public static final RecordingSettings DEFAULTS = new RecordingSettings(
            List.of(
                    "(?<tail>[^/]+?)_(?<start>\\d{8}T\\d{4}(\\d{2})?)(\\D[^/]*)?",
                    "(?<tail>\\d{3})(?<start>\\d{12})(\\D[^/]*)?", "(?<start>\\d{8}T\\d{4}(\\d{2})?)(\\D[^/]*)?"),
            TextSettings.DEFAULTS.legacyEncoding(),
            Limits.DEFAULTS);

    public RecordingSettings {
        namePatterns = List.copyOf(namePatterns);
        for (String pattern : namePatterns) {
            try {
                Pattern.compile(pattern);
            } catch (PatternSyntaxException e) {
                throw new IllegalArgumentException(
                        "name-patterns has '" + pattern + "', which is not a regular expression: " + e.getDescription(),
                        e);
            }
            NamePatterns.check(pattern);
        }
        TextFiles.codePage(legacyEncoding);
    }
}
