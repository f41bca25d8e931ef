package dev.dragwatch.performance.model;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Codec;

/**
 * One thing that can be wrong with an aircraft. Sizes of fuel and weight are logarithms of ratios, and the rest are in SI.
 *
 * @param engine the position from 1; 0 for all engines, for one side against the other, or where none is concerned
 */
public record FaultMode(Kind kind, int engine) {

    /** Each with its title and unit as they are shown, and the healthy state that it chiefly lies on top of. */
    public enum Kind {
        /** Airframe or engines, where no gauge tells them apart, or where the flights fit no known cause. */
        FUEL("Total fuel", "%", ModelState.DRAG),
        AIRFRAME("Airframe (apparent drag)", "%", ModelState.DRAG),
        ENGINE("Engine", "%", ModelState.CONSUMPTION),
        /** One engine burns more and the others as much less, as when bleed air is taken from one side. */
        ENGINE_BALANCE("Balance between the engines", "%", ModelState.CONSUMPTION),
        FLOW_METER("Flow meter", "%", ModelState.CONSUMPTION),
        WEIGHT("Unlisted weight", "%", ModelState.DRAG),
        AIRSPEED("Airspeed error", "Mach", ModelState.AIRSPEED),

        /** The Mach number and the altitude are wrong together. */
        STATIC_PRESSURE("Airspeed error", "Mach", ModelState.AIRSPEED),

        TEMPERATURE("Total temperature error", "K", ModelState.AIR_TEMPERATURE),
        PITCH("Pitch reference", "°", ModelState.PITCH_REFERENCE),
        LONGITUDINAL_OFFSET("Longitudinal accelerometer offset", "g", ModelState.LONGITUDINAL_ACCELEROMETER),
        NORMAL_OFFSET("Normal accelerometer offset", "g", ModelState.NORMAL_ACCELEROMETER),
        VANE_OFFSET("Angle-of-attack vane offset", "°", ModelState.VANES),
        VANE_SPLIT("Left vane less right vane", "°", ModelState.VANE_SPLIT),
        /** With no change in metered fuel: the tank gauges, or a leak. */
        FUEL_MISMATCH("Metered fuel over loss of weight", "%", ModelState.TANK_GAUGES),
        TORQUE_METER("Torque meter", "%", ModelState.GAUGE);

        public final ModelState state;
        private final String title;
        private final String unit;

        Kind(String title, String unit, ModelState state) {
            this.title = title;
            this.unit = unit;
            this.state = state;
        }

        public String title() {
            return title;
        }

        public String unit() {
            return unit;
        }

        /** Whether it burns fuel that a hangar can win back. Only a rise is then a fault. */
        public boolean isDamage() {
            return compareTo(ENGINE) <= 0;
        }

        public boolean isDrag() {
            return this == FUEL || this == AIRFRAME;
        }

        /** Whether it makes the fuel seem other than it is. */
        public boolean misreadsFuel() {
            return this == FLOW_METER || this == AIRSPEED || this == STATIC_PRESSURE || this == TEMPERATURE;
        }

        /** The one that stands for it, where causes are ranked. */
        public Kind family() {
            return switch (this) {
                case STATIC_PRESSURE -> AIRSPEED;
                case NORMAL_OFFSET -> LONGITUDINAL_OFFSET;
                case VANE_SPLIT -> VANE_OFFSET;
                case FUEL_MISMATCH -> FLOW_METER;
                default -> this;
            };
        }

        public boolean isSensor() {
            return compareTo(FLOW_METER) >= 0;
        }
    }

    public static FaultMode of(Kind kind) {
        return new FaultMode(kind, 0);
    }

    /** Whether a fault of this mode and one of the other are the same fault. */
    public boolean isSameAs(FaultMode other) {
        return equals(other) || (kind.isDrag() && other.kind.isDrag());
    }

    /** Cleaning mends no sudden drag, a flow meter can pass for an engine, and a trial is no repair unless its note says so. */
    public boolean couldBeMendedBy(MaintenanceEvent work, boolean sudden) {
        if (!work.trial().isEmpty() && !work.namesAFinding() && work.kind() != MaintenanceEvent.Kind.ENGINE_CHANGE) {
            return false;
        }
        boolean onIt = work.engine() == 0 || work.engine() == engine;
        boolean itsEngine = onIt && kind == Kind.ENGINE;
        boolean balance = kind == Kind.ENGINE_BALANCE;
        return switch (work.kind()) {
            case AIRFRAME_REPAIR, MODIFICATION -> kind.isDrag() || balance;
            case WASH, REPAINT -> kind.isDrag() && !sudden;
            case ENGINE_WASH -> itsEngine || kind == Kind.FUEL;
            case ENGINE_REPAIR, ENGINE_CHANGE ->
                itsEngine || balance || (onIt && kind == Kind.TORQUE_METER) || kind == Kind.FUEL;
            case SENSOR_CHANGE -> kind != Kind.AIRFRAME;
            case NO_FAULT_FOUND, DEFERRED -> false;
        };
    }

    /** How much of it falls on an engine, for a mode that concerns engines. */
    public double shareOf(int position, int engines) {
        if (kind != Kind.ENGINE_BALANCE) {
            return engine == 0 || engine == position ? 1 : 0;
        }
        return engine == 0 ? (2 * position <= engines ? 1 : -1) : engine == position ? 1 : -1.0 / (engines - 1);
    }

    public FaultMode record(Codec codec) {
        return new FaultMode(codec.constant(kind), codec.count(engine));
    }
}
