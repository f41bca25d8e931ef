-- A turboprop's shaft power, and what a cruise report says of itself. A recording has no source.
ALTER TABLE flight
    ADD corrected_power_1 DOUBLE PRECISION,
    ADD corrected_power_2 DOUBLE PRECISION,
    ADD corrected_power_3 DOUBLE PRECISION,
    ADD corrected_power_4 DOUBLE PRECISION,
    ADD source VARCHAR,
    ADD leg VARCHAR,
    ADD serials VARCHAR;
