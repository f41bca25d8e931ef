"""Writes the HDF5 fixtures beside this script with h5py, the HDF Group's own library. The tests only read them."""
import gzip
import os
import tempfile

import h5py
import numpy as np

HERE = os.path.dirname(os.path.abspath(__file__))
# Sample i of every channel is i % 100, which each numeric type holds exactly.
X = np.arange(1200) % 100


def put(group, name, data=None, frequency=4.0, **options):
    dataset = group.create_dataset(name, data=data, **options)
    dataset.attrs["frequency"] = frequency
    dataset.attrs["units"] = "ft"
    return dataset


def readable(group):
    for code in "i1 u1 <i2 >u2 >i4 <u4 <i8 >u8 <f2 >f4 >f8 longdouble".split():
        put(group, code.replace("<", "little-").replace(">", "big-"), X.astype(code))
    group.file["named-type"] = np.dtype("f4")
    put(group, "shared-type", X, dtype=group.file["named-type"])
    put(group, "column", X[:, None], chunks=(100, 1))
    put(group, "row", X[None, :], maxshape=(1, None), chunks=(1, 70))
    put(group, "row-per-second", X.reshape(-1, 4), maxshape=(None, 16), chunks=(7, 3))
    put(group, "column-per-second", X.reshape(-1, 4).T)
    put(group, "two-unlimited", X[:, None], maxshape=(None, None), chunks=(100, 2), compression="gzip")
    put(group, "room-to-grow", X, maxshape=(50000,), chunks=(40,))
    put(group, "gzip", X.astype("f4"), chunks=(500,), compression="gzip", shuffle=True, fletcher32=True)
    put(group, "lzf", X, chunks=(500,), compression="lzf", shuffle=True)
    put(group, "one-chunk", X, chunks=X.shape, compression="gzip")
    packed = put(group, "packed", ((X - 50) * 4).astype("i2"))
    packed.attrs.update(scale_factor=np.float32([0.25]), add_offset=50)
    text = group.create_dataset("text-attributes", data=X)
    text.attrs.update({"FREQUENCY": np.bytes_("8/2 Hz"), "Units": ["ft"], "empty": h5py.Empty("f4"), "opaque": np.void(b"x")})
    text.attrs.update({f"spare{i}": "x" * 100 for i in range(12)})
    inner = group.create_group("by-rate")
    inner.attrs["frequency"] = 4
    inner.create_dataset("inherited", data=X).attrs["units"] = "ft"
    group["alias"] = h5py.SoftLink("/readable/gzip")


def holes(group):
    """Samples 400 to 599 are invalid, each channel in its own way."""
    for name, options in {
        "no-fill": dict(chunks=(8,)),
        "nan-fill": dict(chunks=(100,), fillvalue=np.nan, compression="gzip"),
        "number-fill": dict(chunks=(100,), fillvalue=7),
        "unlimited": dict(chunks=(2,), maxshape=(None,)),
        "unlimited-gzip": dict(chunks=(8,), maxshape=(None,), compression="gzip"),
        "paged": dict(chunks=(1,), maxshape=(4000,)),
    }.items():
        dataset = put(group, name, shape=X.shape, dtype="f4", **options)
        dataset[:400], dataset[600:] = X[:400], X[600:]
    hole = np.arange(1200) // 200 == 2
    put(group, "fill-attribute", np.where(hole, -128, X).astype("i1")).attrs["_FillValue"] = np.int8(-128)
    for name, mask in {"mask": hole, "submasks": np.c_[hole & (X < 50), hole & (X >= 50)]}.items():
        channel = group.create_group("with-" + name)
        channel.attrs.update(frequency=4, units="ft")
        channel.update({"data": X, name: mask})


def unusable(group):
    put(group, "szip", X.astype("f4"), compression="szip")
    put(group, "scale-offset", X, scaleoffset=0)
    put(group, "text", X.astype("S2"))
    put(group, "table", np.zeros(4, "i4,f4"))
    put(group, "cube", np.zeros((2, 3, 4)))
    put(group, "outside", shape=(4,), dtype="u1", external=[("outside.bin", 0, 4)])
    layout = h5py.VirtualLayout((4,), "f4")
    layout[:] = h5py.VirtualSource("outside.h5", "x", (4,))
    group.create_virtual_dataset("virtual", layout)
    group["linked"] = h5py.ExternalLink("outside.h5", "/x")
    group["no-rate"] = X
    put(group, "huge", shape=(1 << 40,), dtype="f8", chunks=(1000,), frequency=1e9)
    put(group, "endless", X, frequency=1e-3)
    group.update({"loop": group.file["/"], "self": h5py.SoftLink("/unusable/self")})


for version in ("earliest", "latest"):
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "file.h5")
        with h5py.File(path, "w", libver=version, userblock_size=512) as file:
            file.attrs.update({"Tail": np.bytes_("XA-001 "), "start_time": "2026-01-02T01:35:00+02:00"})
            for part in (readable, holes, unusable):
                part(file.create_group(part.__name__))
            put(file, "latin1", X[:4]).attrs["units"] = np.bytes_("°C".encode("latin1"))
        with open(path, "rb") as plain, open(os.path.join(HERE, version + ".h5.gz"), "wb") as packed:
            packed.write(gzip.compress(plain.read(), mtime=0))
