package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * What a channel's attributes say of its numbers. A sample is {@code scale} times the stored number plus {@code add},
 * unless that is {@code missing}.
 * @param wrap added to a negative stored number, where a signed type holds unsigned ones
 * @param offsetS the first sample's time
 * @param problem why they cannot be read, or blank
 */
record Hdf5Coding(double scale, double add, double missing, double wrap, double offsetS, String problem) {
    /** A sample's time within its frame is under this, unless its channel is slower. */
    private static final double FRAME_S = 4;

    /** A state's number and word, as JSON, as Python prints them, or as it pickles them. Nothing is unpickled. */
    private static final Pattern STATE = Pattern.compile(
            "(-?\\d{1,18})(?:\\.0)?[\"']?\\s*:\\s*u?[\"']([^\"']*)[\"']|[IL](-?\\d{1,18})L?\\n(?:S'|V)([^'\\n]*)");

    /** @param rateHz NaN where a time variable gives the times */
    static Hdf5Coding of(Hdf5Attributes attributes, DataType type, double rateHz) throws UnreadableException {
        double wrap =
                type instanceof FixedPoint && attributes.flag("unsigned") ? Math.pow(2, Byte.SIZE * type.getSize()) : 0;
        double scale = attributes.number(1, "scalefactor", "scale");
        double add = attributes.number(0, "addoffset");
        double offset = attributes.number(0, "offset");
        double timeOffset = attributes.number(0, "supfoffset", "timeoffset");
        double missing = attributes.number(Double.NaN, "fillvalue", "missingvalue");
        if (!Double.isFinite(scale + add + offset + timeOffset)) {
            return new Hdf5Coding(
                    1, 0, missing, wrap, 0, "has an attribute 'offset', 'scale' or 'add_offset' that is not a number");
        }
        // Beside a scale, 'offset' is the value's, unless it is no more than the first sample's place within its
        // period.
        boolean scaled = !attributes.text("scalefactor", "scale").isEmpty()
                && attributes.text("addoffset").isEmpty();
        if (offset == 0
                || (!Double.isNaN(rateHz) && (!scaled || (timeOffset == 0 && offset > 0 && offset * rateHz < 1)))) {
            return new Hdf5Coding(scale, add, missing, wrap, offset == 0 ? timeOffset : offset, "");
        }
        boolean doubtful = !Double.isNaN(rateHz) && timeOffset == 0 && offset > 0 && offset < FRAME_S;
        return new Hdf5Coding(
                scale,
                add + offset,
                missing,
                wrap,
                timeOffset,
                doubtful
                        ? "has a 'scale', and an 'offset' that may be its time's or its value's. Rename that 'time_offset' or 'add_offset'"
                        : "");
    }

    /** The words for a switch's numbers: those of an enumeration, of POLARIS, or of the CF conventions. */
    static Map<Long, String> states(DataType type, Hdf5Attributes attributes) throws UnreadableException {
        if (!(type instanceof EnumDataType)
                && attributes.text("flagmeanings", "valuesmapping").isEmpty()) {
            return Map.of();
        }
        Map<Long, String> states = new HashMap<>();
        if (type instanceof EnumDataType named) {
            named.getEnumMapping().forEach((number, word) -> states.put(number.longValue(), word));
        }
        List<String> numbers = attributes.texts("flagvalues");
        String[] words = attributes.text("flagmeanings").split("\\s+", -1);
        for (int i = 0; numbers.size() == words.length && i < words.length; i++) {
            states.put((long) DecimalMark.POINT.parse(numbers.get(i)), words[i]);
        }
        STATE.matcher(attributes.text("valuesmapping")).results().forEach(state -> {
            int group = state.group(1) != null ? 1 : 3;
            String word = state.group(group + 1);
            states.put(
                    Long.valueOf(state.group(group)),
                    word.matches("(\\\\u\\p{XDigit}{4}|[^\\\\]){0,100}") ? StringEscapeUtils.unescapeJson(word) : word);
        });
        return states;
    }

    boolean isPlain() {
        return scale == 1 && add == 0 && wrap == 0 && Double.isNaN(missing);
    }

    double sample(double stored) {
        double number = stored < 0 ? stored + wrap : stored;
        return stored == missing || number == missing ? Double.NaN : number * scale + add;
    }
}
