/** The constant-gain equation-error method and its convergence gate: from quiet cruise to one flight's result. */
package dev.dragwatch.estimation;
