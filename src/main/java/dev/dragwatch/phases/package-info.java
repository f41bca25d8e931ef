/** Parts a flight into its phases, and measures its climb and its idle. */
package dev.dragwatch.phases;
