/** Partitions on other machines: the broker, the manager and the workers. */
package dev.dragwatch.job.cluster;
