/** The factors of the phases other than cruise. */
package dev.dragwatch.factors.phases;
