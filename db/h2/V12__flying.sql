-- Means over the time in the air. They tell apart one tail's flights that give the same start.
-- H2 copies the table for each statement, so there is one.
ALTER TABLE flight ADD (mean_altitude DOUBLE PRECISION, mean_temperature DOUBLE PRECISION, mean_heading DOUBLE PRECISION);
