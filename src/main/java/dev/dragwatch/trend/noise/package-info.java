/** How flights err: each on its own, and in runs. */
package dev.dragwatch.trend.noise;
