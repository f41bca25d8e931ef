package dev.dragwatch.lab.simulation;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Something that happens to a simulated tail.
 *
 * @param tail the tail's number, from 1
 * @param size percent; thousandths of g or of Mach for an accelerometer or airspeed, degrees for a vane or pitch,
 *     and kelvins for temperature
 * @param fromDay the first day that has it, from 1
 * @param toDay for a drift, the day it reaches its size; otherwise the last day, when it is repaired; 0 for never
 */
public record Fault(int tail, Kind kind, double size, int fromDay, int toDay) {
    /** What goes wrong. */
    public enum Kind {
        DRAG_STEP,
        DRAG_DRIFT,
        ENGINES,
        ONE_ENGINE,
        ACCELEROMETER,
        VANE,
        FLOW_METER,
        HEAVY_ROUTES,
        SPOILER,
        BLEED,
        ONE_FLOW_METER,
        WEIGHT,
        AIRSPEED,
        TEMPERATURE,
        PITCH,
        /** Drag on two flights in five. */
        DOOR,
        /** Engine 1 is changed on the eve of the first day, and that is logged. */
        NEW_ENGINE,
        /** An airframe repair is logged on the first day, and mends nothing. */
        FAILED_REPAIR,
        PARKED,
        /** Engine 1 changes places with that of the tail whose number is the size, on the eve of the first day. */
        ENGINE_SWAP,
        /** Drag that is listed as a known item, with its true size as the book's. */
        KNOWN_ITEM,
        /** A modification that changes drag is logged on the eve of the first day. Those of one size are one trial. */
        TRIAL
    }

    public Fault {
        Require.that(tail >= 1 && fromDay >= 1, "tails and days count from 1");
        Require.that(
                toDay == 0 ? kind != Kind.DRAG_DRIFT : toDay >= fromDay,
                "a drift needs a last day, and none may come before the first");
        Require.between("the size", size, -50, 100);
    }

    double sizeOn(int day) {
        if (day < fromDay) {
            return 0;
        }
        if (kind == Kind.DRAG_DRIFT) {
            return size * Math.min(1, (day - fromDay + 1.0) / (toDay - fromDay + 1));
        }
        return toDay == 0 || day <= toDay ? size : 0;
    }

    /** The maintenance that ends this fault, if any does. */
    Optional<MaintenanceEvent.Kind> repair() {
        return toDay == 0
                ? Optional.empty()
                : switch (kind) {
                    case DRAG_STEP, SPOILER, DOOR -> Optional.of(MaintenanceEvent.Kind.AIRFRAME_REPAIR);
                    case ENGINES, ONE_ENGINE -> Optional.of(MaintenanceEvent.Kind.ENGINE_WASH);
                    case ACCELEROMETER, VANE, FLOW_METER, ONE_FLOW_METER, AIRSPEED, TEMPERATURE, PITCH ->
                        Optional.of(MaintenanceEvent.Kind.SENSOR_CHANGE);
                    case DRAG_DRIFT,
                            HEAVY_ROUTES,
                            BLEED,
                            WEIGHT,
                            NEW_ENGINE,
                            FAILED_REPAIR,
                            PARKED,
                            ENGINE_SWAP,
                            KNOWN_ITEM,
                            TRIAL -> Optional.empty();
                };
    }

    /** The work that is logged for it at the end of a day. */
    Optional<MaintenanceEvent.Kind> logged(int day) {
        return switch (kind) {
            case NEW_ENGINE -> Optional.of(MaintenanceEvent.Kind.ENGINE_CHANGE).filter(work -> day == fromDay - 1);
            case FAILED_REPAIR ->
                Optional.of(MaintenanceEvent.Kind.AIRFRAME_REPAIR).filter(work -> day == fromDay);
            case TRIAL -> Optional.of(MaintenanceEvent.Kind.MODIFICATION).filter(work -> day == fromDay - 1);
            default -> repair().filter(work -> day == toDay);
        };
    }

    /** The name of its trial, or blank. */
    public String trial() {
        return kind != Kind.TRIAL
                ? ""
                : size == 0 ? "Polish" : "Riblet film " + Math.abs(size) + (size > 0 ? " rough" : "");
    }

    /** From {@code TAIL:KIND:SIZE:FROM[:TO]}. */
    public static Fault parse(String text) {
        Require.that(
                text.matches("\\d{1,4}:[^:]+:-?\\d+(\\.\\d+)?(:\\d{1,4}){1,2}"),
                "--fault " + text + " must look like 2:drag-step:2.5:30");
        String[] parts = text.split(":", -1);
        Kind kind = Names.parse(Kind.class, parts[1])
                .orElseThrow(() -> new IllegalArgumentException("--fault takes one of the kinds "
                        + Arrays.stream(Kind.values()).map(Names::label).collect(Collectors.joining(", "))));
        return new Fault(
                Integer.parseInt(parts[0]),
                kind,
                Double.parseDouble(parts[2]),
                Integer.parseInt(parts[3]),
                parts.length > 4 ? Integer.parseInt(parts[4]) : 0);
    }

    /** In words, for a scenario that starts on {@code firstDay}. */
    public String describe(LocalDate firstDay) {
        String what = switch (kind) {
            case DRAG_STEP -> size + " % more drag";
            case DRAG_DRIFT -> "drag drifting up by " + size + " %";
            case ENGINES -> size + " % more fuel in all engines";
            case ONE_ENGINE -> size + " % more fuel in engine 1";
            case ACCELEROMETER -> "an accelerometer jump of " + size / 1000 + " g";
            case VANE -> "the left vane off by " + size + " degrees";
            case FLOW_METER -> "flow meters off by " + size + " %";
            case SPOILER -> size + " % more drag from a floating spoiler";
            case BLEED -> size + " % more fuel in engine 1 and as much less in the rest";
            case ONE_FLOW_METER -> "engine 1's flow meter off by " + size + " %";
            case WEIGHT -> size + " % of weight that the load sheet lacks";
            case AIRSPEED -> "Mach number off by " + size / 1000;
            case TEMPERATURE -> "total temperature off by " + size + " K";
            case PITCH -> "the pitch reference off by " + size + " degrees";
            case DOOR -> size + " % more drag on two flights in five";
            case NEW_ENGINE -> "another engine 1, which burns " + size + " % more";
            case FAILED_REPAIR -> "a repair that mends nothing";
            case PARKED -> "no flights";
            case ENGINE_SWAP -> "engine 1 swapped with that of " + Scenario.tailName((int) size);
            case KNOWN_ITEM -> "a known item of " + size + " %";
            case TRIAL -> "a trial that changes drag by " + size + " %";
            case HEAVY_ROUTES -> "no fault, but heavy, high routes";
        };
        return Scenario.tailName(tail) + ": " + what + " from " + firstDay.plusDays(fromDay - 1L)
                + (repair().isPresent() ? ", repaired on " + firstDay.plusDays(toDay - 1L) : "");
    }
}
