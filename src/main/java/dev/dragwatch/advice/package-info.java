/** Turns the changes in each tail's history into recommendations with a life, and into fuel factors. */
package dev.dragwatch.advice;
