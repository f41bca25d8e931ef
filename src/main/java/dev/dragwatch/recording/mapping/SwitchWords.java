package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.format.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words mean that recorders and spreadsheets write for a switch's two states. */
final class SwitchWords {
    private static final Set<String> ON =
            words("on true yes y open opened active activated engaged deployed extended selected"
                    + " extending retracting transit out ein an wahr ja offen auf ausgefahren marche vrai oui ouvert ouverte sorti encendido"
                    + " verdadero si sí sì abierto abierta activado acceso vero aperto ligado verdadeiro sim aberto aan waar açık"
                    + " вкл истина да открыт 开 打开 接通 是 開 放下 オン");
    private static final Set<String> OFF = words(
            "off false no n closed close shut inactive deactivated disengaged stowed retracted"
                    + " aus falsch nein zu geschlossen eingefahren arrêt arret faux non fermé fermée rentré apagado falso cerrado cerrada"
                    + " desactivado spento chiuso desligado não fechado uit onwaar nee kapalı выкл ложь нет закрыт 关 关闭 断开 否 關 收上 オフ");
    private static final Set<String> NEGATIONS = words("not nicht pas no non");

    /** What may stand beside a state without changing it. */
    private static final Set<String> NEUTRAL =
            words("sw switch pb valve vlv lever handle pos position sel cmd locked and fully in"
                    + " anti ice eng engine wing gear flap flaps conf speed brake speedbrake");

    private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\p{N}]+");

    // This signal's own.
    private final Set<String> on = new HashSet<>();
    private final Set<String> off = new HashSet<>();
    private final RecorderMap.Mapping mapping;

    /** What a word says. */
    enum State {
        ON(1),
        OFF(2),
        /** A dash: off, unless the channel has another word for that. */
        DASH(4),
        /** No sample. */
        BLANK(0),
        NOT_UNDERSTOOD(8);

        /** Stands for it in a set of states. */
        final byte bit;

        State(int bit) {
            this.bit = (byte) bit;
        }
    }

    SwitchWords(Signal signal, RecorderMap.Mapping mapping) {
        this.mapping = mapping;
        if (signal == Signal.SPEED_BRAKE) {
            on.add("up");
            off.addAll(words("down dn armed"));
        } else if (signal != Signal.ANTI_ICE) {
            on.addAll(words("down dn full"));
            off.addAll(words("up clean"));
        }
    }

    State of(String word) {
        if (isAmong(word, mapping.onWords()) || isAmong(word, mapping.offWords())) {
            return isAmong(word, mapping.onWords()) ? State.ON : State.OFF;
        }
        String lower = word.toLowerCase(Locale.ROOT);
        if (lower.matches("[-–—._ ]*")) {
            return State.DASH;
        }
        if (Source.isNoValue(lower)) {
            return State.BLANK;
        }
        List<String> parts = BETWEEN.splitAsStream(lower)
                .filter(part -> !part.isEmpty() && !NEUTRAL.contains(part))
                .toList();
        boolean negated = parts.size() == 2 && NEGATIONS.contains(parts.get(0));
        String state = parts.size() == (negated ? 2 : 1) ? parts.get(parts.size() - 1) : "";
        if (state.matches("\\d{1,9}") && !negated) {
            return of(Integer.parseInt(state));
        }
        boolean isOn = ON.contains(state) || on.contains(state);
        if (!isOn && !OFF.contains(state) && !off.contains(state)) {
            return State.NOT_UNDERSTOOD;
        }
        // A map says with 'below' that its channel is true while the switch is off.
        boolean inverted = mapping.isOn(0) && !mapping.isOn(1);
        return (isOn ^ negated ^ inverted) ? State.ON : State.OFF;
    }

    /** A switch that should be 0 or 1 and is negative has a word of all ones, or a "true" of -1. */
    State of(double number) {
        return mapping.isOn(number)
                ? State.ON
                : number < 0 && mapping.above() == null && mapping.below() == null ? State.NOT_UNDERSTOOD : State.OFF;
    }

    private static boolean isAmong(String word, List<String> listed) {
        return listed.stream().anyMatch(word::equalsIgnoreCase);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
