/** Measures the verdicts on simulated fleets whose truth is known. */
package dev.dragwatch.lab.detection;
