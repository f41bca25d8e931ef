/** Measures the monitor on a home's own flights. */
package dev.dragwatch.lab.backtest;
