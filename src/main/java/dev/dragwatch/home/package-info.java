/** A home folder: its settings, how it is made, and its backup. */
package dev.dragwatch.home;
