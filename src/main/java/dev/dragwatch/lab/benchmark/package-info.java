/** Measures speed and memory: each figure in a process of its own, beside the limit that it is judged against. */
package dev.dragwatch.lab.benchmark;
