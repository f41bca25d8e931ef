/** What the commands share: their output, their home, and the running of the job. */
package dev.dragwatch.cli.common;
