/** Simulated flights and fleets with a known truth. */
package dev.dragwatch.lab.simulation;
