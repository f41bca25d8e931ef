/** Regressions that take a flight's conditions out of its results. */
package dev.dragwatch.trend.curve;
