/** Simulation, studies and benchmarks: nothing that a night needs. */
package dev.dragwatch.lab;
