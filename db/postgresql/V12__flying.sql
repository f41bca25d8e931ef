-- Means over the time in the air. They tell apart one tail's flights that give the same start.
ALTER TABLE flight ADD mean_altitude DOUBLE PRECISION, ADD mean_temperature DOUBLE PRECISION, ADD mean_heading DOUBLE PRECISION;
