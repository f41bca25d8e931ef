ALTER TABLE recommendation_change ADD COLUMN weight_kg DOUBLE PRECISION;

-- A subfleet's day as a replay judged it. A replay that comes out otherwise adds a row, and gives the old one an id in
-- replaced_by. Both kinds of id come from one sequence, so the highest one says what stood at any time.
CREATE TABLE judged_day (
    id BIGINT PRIMARY KEY,
    subfleet VARCHAR NOT NULL,
    designator VARCHAR NOT NULL,
    variant VARCHAR NOT NULL,
    flight_date DATE NOT NULL,
    digest BIGINT NOT NULL,
    replaced_by BIGINT
);
CREATE INDEX judged_day_by_date ON judged_day (subfleet, flight_date);

-- Each accepted flight of such a day, in percent. The raw deviation and the three corrections add up to fuel_pct.
CREATE TABLE judged_flight (
    flight_id BIGINT NOT NULL,
    day_id BIGINT NOT NULL,
    raw_pct REAL,
    conditions_pct REAL,
    route_pct REAL,
    sensors_pct REAL,
    fuel_pct REAL,
    weight REAL,
    drag_pct REAL,
    engine1_pct REAL,
    engine2_pct REAL,
    engine3_pct REAL,
    engine4_pct REAL,
    PRIMARY KEY (flight_id, day_id)
);

-- Each tail's level at the end of a day that it flew. Those of a replaced day are deleted.
CREATE TABLE daily_level (
    day_id BIGINT NOT NULL,
    tail VARCHAR NOT NULL,
    flights INTEGER NOT NULL,
    fuel_pct REAL,
    fuel_low_pct REAL,
    fuel_high_pct REAL,
    drag_pct REAL,
    engine_pct REAL,
    engine1_pct REAL,
    engine2_pct REAL,
    engine3_pct REAL,
    engine4_pct REAL,
    PRIMARY KEY (day_id, tail)
);

-- How each factor of a date was made up. Each line of parts has a name, a value and a note, parted by tabs.
-- judged_up_to is the highest id of judged_day at the time.
CREATE TABLE factor_explanation (
    business_date DATE NOT NULL,
    tail_key VARCHAR NOT NULL,
    parts VARCHAR NOT NULL,
    left_out VARCHAR NOT NULL,
    made_with VARCHAR NOT NULL,
    judged_up_to BIGINT NOT NULL,
    PRIMARY KEY (business_date, tail_key)
);

-- The views that docs/data.md describes, and that the export writes.
CREATE VIEW report_flights AS
SELECT CAST(TIMESTAMP '1970-01-01 00:00:00' + (f.started / 1000) * INTERVAL '1' SECOND AS DATE) AS flight_date,
    TIMESTAMP '1970-01-01 00:00:00' + (f.started / 1000) * INTERVAL '1' SECOND AS start_utc,
    f.tail, f.designator AS type, f.file || f.entry AS file,
    CASE WHEN f.duplicate_of IS NULL THEN LOWER(REPLACE(f.status, '_', '-')) ELSE 'duplicate' END AS status,
    f.cruise_seconds AS cruise_s,
    CAST(f.pressure_altitude / 0.3048 AS NUMERIC(20, 0)) AS altitude_ft,
    CAST(f.mach AS NUMERIC(20, 4)) AS mach,
    CAST(f.mass AS NUMERIC(20, 0)) AS mass_kg,
    CAST(f.temperature - 273.15 AS NUMERIC(20, 1)) AS temperature_c,
    CAST(f.fuel_flow * 3600 AS NUMERIC(20, 1)) AS fuel_flow_kg_h,
    CAST(f.cl AS NUMERIC(20, 5)) AS cl,
    CAST(f.cd AS NUMERIC(20, 6)) AS cd,
    CAST(f.fuel_deviation * 100 AS NUMERIC(20, 2)) AS fuel_deviation_pct,
    CAST(j.conditions_pct AS NUMERIC(20, 2)) AS conditions_pct,
    CAST(j.route_pct AS NUMERIC(20, 2)) AS route_pct,
    CAST(j.sensors_pct AS NUMERIC(20, 2)) AS sensors_pct,
    CAST(j.fuel_pct AS NUMERIC(20, 2)) AS fuel_pct,
    CAST(j.drag_pct AS NUMERIC(20, 2)) AS drag_pct,
    CAST(j.engine1_pct AS NUMERIC(20, 2)) AS engine1_pct,
    CAST(j.engine2_pct AS NUMERIC(20, 2)) AS engine2_pct,
    CAST(j.engine3_pct AS NUMERIC(20, 2)) AS engine3_pct,
    CAST(j.engine4_pct AS NUMERIC(20, 2)) AS engine4_pct,
    CAST(j.weight AS NUMERIC(20, 2)) AS weight
FROM flight f
LEFT JOIN judged_flight j ON j.flight_id = f.id
    AND EXISTS (SELECT 1 FROM judged_day d WHERE d.id = j.day_id AND d.replaced_by IS NULL)
WHERE NOT f.retired AND f.started IS NOT NULL AND f.status <> 'REJECTED';

CREATE VIEW report_levels AS
SELECT d.flight_date AS date, l.tail, d.designator AS type, d.variant, l.flights,
    CAST(l.fuel_pct AS NUMERIC(20, 2)) AS fuel_pct,
    CAST(l.fuel_low_pct AS NUMERIC(20, 2)) AS fuel_low_pct,
    CAST(l.fuel_high_pct AS NUMERIC(20, 2)) AS fuel_high_pct,
    CAST(l.drag_pct AS NUMERIC(20, 2)) AS drag_pct,
    CAST(l.engine_pct AS NUMERIC(20, 2)) AS engine_pct,
    CAST(l.engine1_pct AS NUMERIC(20, 2)) AS engine1_pct,
    CAST(l.engine2_pct AS NUMERIC(20, 2)) AS engine2_pct,
    CAST(l.engine3_pct AS NUMERIC(20, 2)) AS engine3_pct,
    CAST(l.engine4_pct AS NUMERIC(20, 2)) AS engine4_pct
FROM judged_day d
JOIN daily_level l ON l.day_id = d.id;

CREATE VIEW report_factors AS
SELECT business_date AS published_date, tail, designator AS type,
    CAST(CASE WHEN basis <> 'REMOVED' THEN drag_pct END AS NUMERIC(20, 1)) AS drag_factor_pct,
    CAST(CASE WHEN basis <> 'REMOVED' THEN fuel_flow_pct END AS NUMERIC(20, 1)) AS fuel_flow_factor_pct,
    CAST(CASE WHEN basis <> 'REMOVED' THEN bias_pct END AS NUMERIC(20, 1)) AS fuel_bias_pct,
    effective AS effective_date, flights, LOWER(REPLACE(basis, '_', '-')) AS basis, warning, evidence,
    id AS audit_row
FROM published_factor;

CREATE VIEW report_recommendations AS
SELECT recommendation AS id, tail, LOWER(status) AS status,
    CASE WHEN subject IN ('AIRFRAME', 'UNDETERMINED') THEN LOWER(subject)
        WHEN subject IN ('ENGINE', 'ENGINE_BALANCE') THEN 'engine' ELSE 'sensor' END AS cause,
    LOWER(pattern) AS pattern, LOWER(priority) AS priority,
    onset AS onset_date, raised AS raised_date, ended AS ended_date,
    LOWER(REPLACE(closure, '_', '-')) AS closed_reason,
    REPLACE(engines, ',', ' ') AS engines, LOWER(REPLACE(sensor, '_', '-')) AS sensor,
    CAST(change_pct AS NUMERIC(20, 2)) AS change_pct,
    CAST(change_low_pct AS NUMERIC(20, 2)) AS change_low_pct,
    CAST(change_high_pct AS NUMERIC(20, 2)) AS change_high_pct,
    CAST(recovery_pct AS NUMERIC(20, 2)) AS recovery_pct,
    CAST(yearly_fuel AS NUMERIC(30, 0)) AS extra_fuel_kg_per_year,
    CAST(yearly_cost AS NUMERIC(30, 0)) AS extra_cost_per_year, currency,
    first_action AS action, TRIM(headline || ' ' || detail) AS evidence, business_date AS updated_date
FROM recommendation_change r
WHERE r.id IN (SELECT MAX(l.id) FROM recommendation_change l WHERE l.published GROUP BY l.recommendation);
