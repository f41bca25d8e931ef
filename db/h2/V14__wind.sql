-- The wind in cruise that ground speed less airspeed gives, along and across the heading. Earlier results have none.
-- H2 copies the table for each statement, so there is one.
ALTER TABLE flight ADD (tailwind DOUBLE PRECISION, crosswind DOUBLE PRECISION, heading DOUBLE PRECISION);
