/** Replays each subfleet's stored days through its monitor. */
package dev.dragwatch.job.judging;
