-- Means over the time in the air. They tell apart one tail's flights that give the same start.
ALTER TABLE flight ADD COLUMN mean_altitude DOUBLE PRECISION;
ALTER TABLE flight ADD COLUMN mean_temperature DOUBLE PRECISION;
ALTER TABLE flight ADD COLUMN mean_heading DOUBLE PRECISION;
