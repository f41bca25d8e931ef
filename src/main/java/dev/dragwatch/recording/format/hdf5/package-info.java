/** HDF5, read through jhdf with guards against what it gets wrong. */
package dev.dragwatch.recording.format.hdf5;
