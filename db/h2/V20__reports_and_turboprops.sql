-- A turboprop's shaft power, and what a cruise report says of itself. A recording has no source.
-- H2 copies the table for each statement, so there is one.
ALTER TABLE flight ADD (
    corrected_power_1 DOUBLE PRECISION,
    corrected_power_2 DOUBLE PRECISION,
    corrected_power_3 DOUBLE PRECISION,
    corrected_power_4 DOUBLE PRECISION,
    source VARCHAR,
    leg VARCHAR,
    serials VARCHAR);
