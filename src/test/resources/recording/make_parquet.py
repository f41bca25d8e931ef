"""Writes the Parquet fixtures beside this script with pandas and Apache Arrow. The tests only read them."""
import decimal
import os

import numpy as np
import pandas as pd

HERE = os.path.dirname(os.path.abspath(__file__))
# Four rows a second. X is the row's second on every fourth row, and null between.
SECONDS = np.arange(1200) / 4
X = np.where(SECONDS % 1 == 0, SECONDS, np.nan)
STAMPS = pd.Timestamp("2026-01-01T23:58:00Z") + pd.to_timedelta(SECONDS, unit="s")


def write(name, frame, **options):
    frame.to_parquet(os.path.join(HERE, name + ".parquet"), **options)


write("snappy", pd.DataFrame({"time": SECONDS, "X": X, "lists": [[1, 2]] * 1200}), compression="snappy", row_group_size=500)
write("gzip", pd.DataFrame({"X": X.astype("f4")}, index=STAMPS), compression="gzip", write_page_checksum=True)
write("zstd", pd.DataFrame({"X": pd.array(X, "UInt32")}, index=pd.to_timedelta(SECONDS, unit="s")), compression="zstd", data_page_version="2.0")
write("lz4", pd.DataFrame({"when": STAMPS, "X": [None if np.isnan(x) else decimal.Decimal(f"{x:.2f}") for x in X]}), compression="lz4",
      use_deprecated_int96_timestamps=True)
write("plain", pd.DataFrame({"UTC": STAMPS.strftime("%H:%M:%S"), "X": X}), compression=None)
write("brotli", pd.DataFrame({"time": SECONDS, "X": X}), compression="brotli")
write("counted", pd.DataFrame({"X": X}, index=np.arange(1200)[::-1]))
