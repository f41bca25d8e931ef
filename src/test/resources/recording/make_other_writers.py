"""Writes fixtures beside this script with Arrow, fastparquet, DuckDB and netCDF4. The tests only read them."""
import os

import duckdb
import netCDF4
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

os.chdir(os.path.dirname(os.path.abspath(__file__)))
# X is the row's second.
X = np.arange(300)

pd.DataFrame({"X": X}, index=pd.RangeIndex(5000, 305000, 1000, name="time_ms")).to_parquet("range.parquet")
pq.write_table(pa.table({"X": X, "since": pa.array(1000 * X, pa.duration("ms"))}), "duration-ms.parquet")
pq.write_table(pa.table({"X": X, "time": pa.array(10**6 * X, pa.duration("us"))}), "duration-us.parquet")
pd.DataFrame({"time": X, "X": X}).to_parquet("fastparquet.parquet", engine="fastparquet", compression="LZ4")
duckdb.sql("COPY (SELECT to_seconds(86300 + i) AS time, i AS X FROM range(300) t(i)) TO 'interval.parquet'")

with netCDF4.Dataset("conventions.nc", "w") as file:
    file.createDimension("time", len(X))
    stamps = file.createVariable("stamp", "f8", ("time",))
    stamps.units = "seconds since 1970-1-1"
    stamps[:] = pd.Timestamp("2026-01-31T07:45:00Z").timestamp() + X
    # From 32,700 up, so that it passes the highest signed short.
    altitude = file.createVariable("X", "i2", ("time",), fill_value=-1)
    altitude._Unsigned = "true"
    altitude.set_auto_maskandscale(False)
    altitude[:] = np.where(X == 7, 65535, 32700 + X).astype("u2").view("i2")
