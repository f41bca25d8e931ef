"""Writes the HDF5 fixtures beside this script with h5py, the HDF Group's own library. The tests only read them."""
import ctypes
import gzip
import os
import struct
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


def forms(group):
    """Each member holds X at 4 Hz, in a form of its own."""
    seconds = np.arange(1200) / 4
    put(group, "text", X.astype("S2"))
    put(group, "scale-and-offset", (X - 200) * 2).attrs.update(scale=0.5, offset=200.0)
    rated = put(group, "table", np.rec.fromarrays([X * 0, X.astype(">f4")], names="other,x"), compression="gzip", shuffle=True)
    rated.attrs["units"] = ["kt", "ft"]
    timed = group.create_dataset("timed-table", data=np.rec.fromarrays([X, 1000 * seconds], names="x,time"))
    timed.attrs.update(x_units="ft", time_units="ms")
    for name, times, data in (("netcdf", seconds, X), ("netcdf-rows", seconds[::4], X.reshape(-1, 4))):
        inner = group.create_group(name)
        inner.create_dataset("Time", data=(times + 60) / 60).attrs["units"] = "minutes since 2026-01-01 23:34:00"
        inner.create_dataset("x", data=data).attrs["units"] = "ft"
    fields = group.create_group("struct")
    fields.update(data=X[None, :], Rate=[[4.0]], Units=np.array([[ord(c)] for c in "ft"], "u2"))
    fields["Units"].attrs["MATLAB_class"] = np.bytes_("char")
    group.update({"hop": h5py.SoftLink("/forms"), "first": h5py.SoftLink("hop/./text"), "second": h5py.SoftLink("first")})
    for name, count in (("raw-edge", 500), ("layout-5", 501)):
        options = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
        options.set_chunk((count,))
        options.set_shuffle()
        # H5D_CHUNK_DONT_FILTER_PARTIAL_CHUNKS, which h5py does not offer.
        ctypes.CDLL(h5py.h5p.__file__).H5Pset_chunk_opts(ctypes.c_int64(options.id), 2)
        dataset = h5py.Dataset(h5py.h5d.create(group.id, name.encode(), h5py.h5t.IEEE_F32LE, h5py.h5s.create_simple(X.shape), options))
        dataset[:] = X
        dataset.attrs.update(frequency=4.0, units="ft")
    old = put(group, "layout-2", X.astype("i2"))
    # A heap of this size has indirect blocks within indirect blocks.
    wide = group.file.create_group("wide", track_order=True)
    wide.update({f"{i:04}" + "-" * 400: group["text"] for i in range(2000)})
    for name, target in (("linked", "/flags"), ("broken", "/nowhere")):
        channel = group.file.create_group("masks/" + name)
        channel.attrs["frequency"] = 4.0
        channel.update(data=X, mask=h5py.SoftLink(target))
    group.file["flags"] = X >= 50
    on = X >= 50
    switches = group.file.create_group("switches")
    put(switches, "words", np.where(on, "SW On", "SW Off").astype(object), dtype=h5py.string_dtype())
    put(switches, "enumeration", (~on).astype("i1"), dtype=h5py.enum_dtype({"ON": 0, "OFF": 1}, "i1"))
    put(switches, "json", 1 * ~on).attrs["values_mapping"] = '{"0": "On", "1": "-"}'
    put(switches, "pickle", 1 * ~on).attrs["values_mapping"] = "(dp1\nI0\nS'On'\np2\nsI1\nS'Off'\np3\ns."
    put(switches, "flags", 2 - on).attrs.update(flag_values=[1, 2], flag_meanings="open closed")
    put(group.file, "doubtful-offset", X).attrs.update(scale=0.5, offset=2.0)
    group.file.create_group("frame").attrs["pandas_type"] = "frame"
    # Layout messages that this library does not write, each with the one that it did write.
    address = struct.pack("<Q", old.id.get_offset())
    return {
        b"\3\1" + address + struct.pack("<Q", 2400) + bytes(6): b"\2\2\1" + bytes(5) + address + struct.pack("<II", 1200, 2),
        b"\4\2\1\2\2" + struct.pack("<H", 501): b"\5\2\1\2\2" + struct.pack("<H", 501),
    }


def usual(file):
    file.attrs.update({"Tail": np.bytes_("XA-001 "), "start_time": "2026-01-02T01:35:00+02:00"})
    for part in (readable, holes, unusable):
        part(file.create_group(part.__name__))
    put(file, "latin1", X[:4]).attrs["units"] = np.bytes_("°C".encode("latin1"))
    return {}


def write(name, fill, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "file.h5")
        with h5py.File(path, "w", **options) as file:
            patches = fill(file)
        with open(path, "rb") as plain, open(os.path.join(HERE, name + ".h5.gz"), "wb") as packed:
            content = plain.read()
            for written, wanted in patches.items():
                assert content.count(written) == 1
                content = content.replace(written, wanted)
            packed.write(gzip.compress(content, mtime=0))


for version in ("earliest", "latest"):
    write(version, usual, libver=version, userblock_size=512)
write("forms", lambda file: forms(file.create_group("forms")))
