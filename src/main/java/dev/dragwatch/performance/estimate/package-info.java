/** What comes out of the model, as records. */
package dev.dragwatch.performance.estimate;
