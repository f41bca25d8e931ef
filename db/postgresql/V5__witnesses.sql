-- What else an accepted flight says of its weight, trim, engines and route. Results of release 1.0.0 have none.
-- Without gravity, fuel_deviation is against the book at standard gravity.
-- For a flight whose weight is not recorded, nominal_zero_fuel_mass is that of fleet.csv, which it was read with. Once
-- it has a sheet_zero_fuel_mass, its mass, cl and fuel_deviation are those for that load sheet.
ALTER TABLE flight
    ADD COLUMN gravity DOUBLE PRECISION,
    ADD COLUMN angle_of_attack DOUBLE PRECISION,
    ADD COLUMN stabiliser DOUBLE PRECISION,
    ADD COLUMN aileron DOUBLE PRECISION,
    ADD COLUMN rudder DOUBLE PRECISION,
    ADD COLUMN first_latitude DOUBLE PRECISION,
    ADD COLUMN first_longitude DOUBLE PRECISION,
    ADD COLUMN last_latitude DOUBLE PRECISION,
    ADD COLUMN last_longitude DOUBLE PRECISION,
    ADD COLUMN corrected_egt_1 DOUBLE PRECISION,
    ADD COLUMN corrected_egt_2 DOUBLE PRECISION,
    ADD COLUMN corrected_egt_3 DOUBLE PRECISION,
    ADD COLUMN corrected_egt_4 DOUBLE PRECISION,
    ADD COLUMN nominal_zero_fuel_mass DOUBLE PRECISION,
    ADD COLUMN sheet_zero_fuel_mass DOUBLE PRECISION;
