-- The wind in cruise that ground speed less airspeed gives, along and across the heading. Earlier results have none.
ALTER TABLE flight ADD tailwind DOUBLE PRECISION, ADD crosswind DOUBLE PRECISION, ADD heading DOUBLE PRECISION;
