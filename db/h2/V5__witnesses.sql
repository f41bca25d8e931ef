-- What else an accepted flight says of its weight, trim, engines and route. Results of release 1.0.0 have none.
-- Without gravity, fuel_deviation is against the book at standard gravity.
-- For a flight whose weight is not recorded, nominal_zero_fuel_mass is that of fleet.csv, which it was read with. Once
-- it has a sheet_zero_fuel_mass, its mass, cl and fuel_deviation are those for that load sheet.
-- One statement, because H2 copies the table for each.
ALTER TABLE flight ADD (
    gravity DOUBLE PRECISION,
    angle_of_attack DOUBLE PRECISION,
    stabiliser DOUBLE PRECISION,
    aileron DOUBLE PRECISION,
    rudder DOUBLE PRECISION,
    first_latitude DOUBLE PRECISION,
    first_longitude DOUBLE PRECISION,
    last_latitude DOUBLE PRECISION,
    last_longitude DOUBLE PRECISION,
    corrected_egt_1 DOUBLE PRECISION,
    corrected_egt_2 DOUBLE PRECISION,
    corrected_egt_3 DOUBLE PRECISION,
    corrected_egt_4 DOUBLE PRECISION,
    nominal_zero_fuel_mass DOUBLE PRECISION,
    sheet_zero_fuel_mass DOUBLE PRECISION
);
