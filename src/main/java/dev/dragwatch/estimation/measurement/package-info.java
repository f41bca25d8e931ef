/** What a flight measures, as it is stored and judged. */
package dev.dragwatch.estimation.measurement;
