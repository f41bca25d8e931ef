package dev.dragwatch.monitor;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.performance.model.DetectionSettings;

/** What an airline chooses about verdicts, their costs and its fuel factors. */
public record MonitorSettings(DetectionSettings detection, CostSettings costs, FactorSettings factors) {
    public static final MonitorSettings DEFAULTS =
            new MonitorSettings(DetectionSettings.DEFAULTS, CostSettings.DEFAULTS, FactorSettings.DEFAULTS);
}
