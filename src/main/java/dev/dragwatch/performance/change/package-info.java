/** The search for jumps in a filter's states. It knows nothing of aircraft. */
package dev.dragwatch.performance.change;
