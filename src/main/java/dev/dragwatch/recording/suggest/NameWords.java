package dev.dragwatch.recording.suggest;

import dev.dragwatch.recording.mapping.Dimension;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A channel's name as the words that it stands for, however they are shortened or run together. */
final class NameWords {
    /** Each line is a word and its other forms. An abbreviation for several words has them all, joined by +. */
    private static final String VOCABULARY = """
            alt altitude altd altde hgt height hoehe altitud
            std standard pressure press pres prs baro barometric qne uncorrected p
            alt+std palt hp zp
            mach mmach
            airspeed aspd airspd as
            speed spd velocity vel
            true tru t
            calibrated computed cal calib comp indicated ind
            true+airspeed tas ktas vtas
            calibrated+airspeed cas ias kcas kias vcas vias
            ground gnd grnd grd
            ground+speed gs gspd gsc vg
            temp temperature tmp
            total tot ttl all sum
            static stat outside ambient amb
            total+temp tat rat
            static+temp sat oat
            gross grs aircraft ac acft
            weight wt wgt mass
            gross+weight gw gwt gwc auw
            fuel f
            flow flw consumption
            fuel+flow ff wf fflow fflw
            qty quantity quan contents remaining onboard board level
            tank+qty tank tanks tk
            fuel+qty fob fqty fq fqt
            accel acceleration acc accelerometer accn load g factor
            long longitudinal lon lng x axial fore
            vert vertical normal norm z
            long+accel ax nx longg lonacc
            vert+accel vrtg az nz vrt
            vert+speed ivv vs vsi
            path+accel fpac
            pitch ptch theta pit
            rate
            roll bank phi rol
            path fpa gamma
            aoa alpha attack vane
            heading hdg head psi
            true+heading th thdg
            mag magnetic
            mag+heading mh mhdg
            track trk
            lat latitude latp
            longitude lonp
            wind win wnd
            dir direction drn from
            wind+speed ws wspd
            wind+dir wd wdir
            fan
            epr
            torque tq trq torq
            propeller prop np
            egt exhaust itt tgt
            stab stabiliser stabilizer ths ptrm
            aileron ail
            rudder rudd rud
            ice antiice icing deice tai ai
            eng+ice eai nai cai etai
            wing+ice wai wtai
            flap flaps flp
            brake brk brakes
            speed+brake airbrake abrk sbrk spoiler spoilers
            gear lg mlg undercarriage
            down dn dwn extended
            gear+down lgdn
            left l lh lt port
            right r rh rt stbd
            centre center ctr c
            eng engine e nacelle cowl
            wing
            trim
            inboard inner inbd
            outboard outer outbd
            place aux auxiliary fwd forward aft rear tail mid feed collector reserve
            other sel selected select cmd command commanded target ref reference limit lim max min demand predicted radio radar ra apu zero zfw
            other used burn burnt oil cabin cab lever handle stick column pedal wheel fail fault warn warning valid error dev dest gpws lateral
            other water waste hyd hydraulic detect detected detector detection
            """;

    /** They add nothing to a name. */
    private static final Set<String> FILLERS = Set.of(
            ("of the on no number num name value val data param actual act measured present current pos position angle ang"
                            + " attitude att air gas anti a i sw switch valve vlv status state flight flt body adc adr adiru irs iru ir ins gps capt ppos surface surf"
                            + " corr corrected qnh inertial geo geometric msl over fmc fms fmgc fmgs eec ecu fadec fcc fac dmc efis ahrs gnss fqis cg te trailing edge horizontal horiz hor landing ldg main locked ratio rpm spool deflection in per")
                    .split(" "));

    private static final Map<String, List<String>> WORDS = vocabulary();
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^(\\[]*)[)\\]]\\s*$");

    /** Where a unit may begin: after a space or the like, or at a capital, as in totalAirTempC. */
    private static final Pattern BEFORE_UNIT = Pattern.compile("[ _,]|(?<=[\\p{Ll}\\d])(?=\\p{Lu})");

    private static final Pattern BOUNDARY = Pattern.compile(
            "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern CORRECTED = Pattern.compile("(?i)gps|gnss|geo|inertial|qnh|(?<!un)cor[r_ ]|msl|wgs");
    private static final int LONGEST_NAME = 120;

    /** The known words, with "1" to "4" for numbers. */
    final Set<String> words = new HashSet<>();

    /** The unit at the name's end, or blank. */
    final String unit;

    /** Whether an altitude of this name would not be the pressure altitude. */
    final boolean corrected;

    /** Words that are not known, any of which may change the meaning. */
    int unknown;

    NameWords(String name) {
        // Some decoders end the names of their cleaned channels with a C, which is no unit.
        String whole = name.length() > LONGEST_NAME ? "" : name.replaceFirst("(?<=\\d)C$", "");
        MatchResult suffix = Stream.concat(
                        BRACKETED.matcher(whole).results().filter(found -> Dimension.isUnit(found.group(1))),
                        // MACH, EPR, T and G are names as well as units.
                        BEFORE_UNIT
                                .matcher(whole)
                                .results()
                                .filter(found -> Dimension.isUnit(whole.substring(found.end()))
                                        && !whole.substring(found.end()).matches("(?i)mach.*|epr|ratio|[tgm]|ma")))
                .findFirst()
                .orElse(null);
        unit = suffix == null ? "" : suffix.groupCount() > 0 ? suffix.group(1) : whole.substring(suffix.end());
        corrected = CORRECTED.matcher(whole).find();
        String bare = suffix == null ? whole : whole.substring(0, suffix.start());
        for (String token : BOUNDARY.split(plain(bare), -1)) {
            add(token.toLowerCase(Locale.ROOT));
        }
    }

    /** Spells out the words that digits or signs would tear apart. */
    private static String plain(String name) {
        return name.replaceAll("(?<!\\p{Lu})N1|(?<!\\p{L})n1|(?<=(?i:eng|engine))(?i:n1)", " fan ")
                .replaceAll("(?i)1013([.,]\\d+)? ?(mb(ar)?|hpa)?|29[.,]92", " std ")
                .replaceAll("(?i)\\ba/c\\b", " aircraft ")
                .replaceAll("(?i)\\ba/i\\b", " ice ");
    }

    private void add(String token) {
        if (token.matches("0?[1-4]")) {
            words.add(token.substring(token.length() - 1));
        } else if (!token.isEmpty()) {
            Optional<List<String>> pieces = pieces(token, true);
            pieces.ifPresent(found -> found.forEach(piece -> words.addAll(WORDS.getOrDefault(piece, List.of()))));
            unknown += pieces.isPresent() ? 0 : 1;
        }
    }

    /** Known words that make up a token, the longest first. Only a side may be a single letter within one, at its end. */
    private static Optional<List<String>> pieces(String token, boolean whole) {
        if (token.isEmpty() || (!whole && token.equals("c"))) {
            return Optional.of(List.of());
        }
        for (int end = token.length(); end > 0; end--) {
            String piece = token.substring(0, end);
            boolean telling = end > 2
                    || (end == token.length() && (whole || end == 2 || piece.matches("[lr]")))
                    || piece.matches("ff|on");
            if (telling && (WORDS.containsKey(piece) || FILLERS.contains(piece))) {
                Optional<List<String>> rest = pieces(token.substring(end), false);
                if (rest.isPresent()) {
                    return Optional.of(
                            Stream.concat(Stream.of(piece), rest.get().stream()).toList());
                }
            }
        }
        return Optional.empty();
    }

    private static Map<String, List<String>> vocabulary() {
        Map<String, List<String>> words = new HashMap<>();
        VOCABULARY.lines().map(line -> line.split(" ", -1)).forEach(forms -> {
            List<String> meaning = List.of(forms[0].split("\\+", -1));
            Stream.of(forms).filter(form -> !form.contains("+")).forEach(form -> words.put(form, meaning));
        });
        return words;
    }
}
