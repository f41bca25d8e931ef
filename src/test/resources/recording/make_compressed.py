"""Writes a flight of `dragwatch simulate --minutes 30` again, at 1 Hz, with each channel under another compression.

    python make_compressed.py FLIGHT.h5

The tests only read the two files that it leaves beside this script.
"""
import itertools
import os
import sys

import h5py
import hdf5plugin
import numpy as np
import pandas as pd

HERE = os.path.dirname(os.path.abspath(__file__))
NAMES = "ALT_STD MACH TAT GW FF1 FF2 GS PITCH ROLL".split()
FILTERS = [dict(compression="gzip", shuffle=True, fletcher32=True), dict(compression="lzf"), hdf5plugin.LZ4(), hdf5plugin.Bitshuffle()]

with h5py.File(sys.argv[1]) as flight:
    seconds = np.arange(1800)
    channels = {name: np.interp(seconds, np.arange(len(flight[name])) / flight[name].attrs["frequency"], flight[name][:]).astype("f4") for name in NAMES}

with h5py.File(os.path.join(HERE, "compressed.h5"), "w") as out:
    for (name, values), options in zip(channels.items(), itertools.cycle(FILTERS)):
        out.create_dataset(name, data=values, **options).attrs["frequency"] = 1.0

codecs = dict(zip(["time", *NAMES], itertools.cycle(["snappy", "gzip", "zstd", "lz4"])))
pd.DataFrame({"time": seconds, **channels}).to_parquet(os.path.join(HERE, "compressed.parquet"), compression=codecs, use_dictionary=False)
