/** A type's day: calls the statistics, the advice and the factors, and remembers. */
package dev.dragwatch.monitor;
