/** The commands. They and their exit codes are the interface; no Java class here or elsewhere is. */
package dev.dragwatch.cli;
