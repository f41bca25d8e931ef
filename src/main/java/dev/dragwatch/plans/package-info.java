/** Holds the fuel that flights burnt against the fuel that was planned for them. */
package dev.dragwatch.plans;
