/** Each engine's flow at idle, in filters of their own. */
package dev.dragwatch.performance.idle;
