/** A recommendation's life, and its wording. */
package dev.dragwatch.advice;
