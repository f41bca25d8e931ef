/** The search for steps and drifts in a tail's history. */
package dev.dragwatch.trend.change;
