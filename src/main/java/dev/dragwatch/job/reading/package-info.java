/** The chunked step that reads and estimates the new files, and the partitions that share it out. */
package dev.dragwatch.job.reading;
