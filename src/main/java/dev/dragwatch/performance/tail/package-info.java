/** Each tail's and engine's states, and the faults and jobs that they are put down to. */
package dev.dragwatch.performance.tail;
