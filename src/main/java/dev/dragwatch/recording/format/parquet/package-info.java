/** Parquet tables, through Apache Parquet and without Hadoop. */
package dev.dragwatch.recording.format.parquet;
