/** The database: every file's result, the monitors' checkpoints, and the factors that were published. */
package dev.dragwatch.history;
