"""Files that Python writes: whole or not at all, with checksums, and readable by Java."""

import os
import resource
import tracemalloc

import h5py
import numpy as np

import t3op
from cases import Case
from t3op.files.atomic import atomic_write
from t3op.files.checked import CheckedFile
from t3op.files.writer import Blocks, write_checked

KIND = "t3op-folded-table"


def bit_by_bit(data):
    crc = 0xFFFFFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (crc & 1) * 0x82F63B78
    return crc ^ 0xFFFFFFFF


class FilesTest(Case):
    def setUp(self):
        super().setUp()
        self.path = self.directory / "file.h5"
        self.random = np.random.default_rng(1)

    def test_the_checksum_is_that_of_its_definition_however_the_data_are_cut(self):
        for size in 0, 1, 208, 209, 210, 213, 419, 5000, 20011:
            data = self.random.bytes(size)
            self.assertEqual(t3op.crc32c(data), bit_by_bit(data), size)
        data, crc = self.random.bytes(9_000_003), 0
        for start in range(0, len(data), 20011):
            crc = t3op.crc32c(data[start:start + 20011], crc)
        self.assertEqual(t3op.crc32c(data), crc)

    def test_what_is_written_is_read(self):
        matrix = self.random.random((7, 3))
        attributes = {f"note{i}": "Δσ \n" * i for i in range(20)}
        write_checked(self.path, KIND, attributes, {
            "a/texts": [["实验", ""]], "a/rows": Blocks((7, 3), [matrix[:2], matrix[2:]]),
            "whole": [1, 2], "bytes": np.uint8([255]), "single": np.float32([0.5]),
            "turned": matrix.T.astype(">f8")})
        with CheckedFile(self.path, KIND) as file:
            self.assertLessEqual(attributes.items(), file.attributes.items())
            self.assertEqual([fields[0] for fields in file.contents.values()],
                             ["f8", "S7", "u1", "f4", "f8", "i4"])
            self.assertEqual(file.read("a/texts")[0, 0].decode(), "实验")
            np.testing.assert_array_equal(file.read("turned"), matrix.T)
            np.testing.assert_array_equal(file.read_rows("a/rows", 1, 4), matrix[1:4])

    def test_what_the_format_lacks_is_refused(self):
        for cause, attributes, datasets in [
                ("Shorten", {"a": "x" * 50001}, {}), ("is empty", {}, {"a": []}),
                ("2 GiB", {}, {"a": Blocks((1 << 14, 1 << 14), [])})]:
            self.refused(cause, write_checked, self.path, KIND, attributes, datasets)
        with self.assertRaisesRegex(ValueError, "1 of its 2 rows"):
            write_checked(self.path, KIND, {}, {"a": Blocks((2,), [[1.0]])})
        self.assertEqual(list(self.directory.iterdir()), [])

    def test_rows_come_only_from_a_dataset_that_is_whole(self):
        write_checked(self.path, KIND, {}, {"a": np.ones((4, 2))})
        with h5py.File(self.path, "r+") as hdf5:
            hdf5["a"][3, 1] = 2
        with CheckedFile(self.path, KIND) as file:
            self.refused("a fails its checksum", file.read_rows, "a", 0, 1)

    def test_reading_makes_no_copy(self):
        values = np.ones((1000, 8000))
        write_checked(self.path, KIND, {}, {"a": values})
        with CheckedFile(self.path, KIND) as file:
            for read, share in (lambda: file.read_rows("a", 0, 5), 0.3), (
                    lambda: file.read("a"), 1.2):
                tracemalloc.start()
                read()
                peak = tracemalloc.get_traced_memory()[1]
                tracemalloc.stop()
                self.assertLess(peak, share * values.nbytes)

    def test_a_full_disk_leaves_the_old_file(self):
        self.path.write_text("old")
        limits = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.setrlimit(resource.RLIMIT_FSIZE, (5000, limits[1]))
        try:
            self.refused("It is as it was", write_checked, self.path, KIND, {},
                         {"a": np.ones(9999)}, force=True)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        self.assertEqual([path.read_text() for path in self.directory.iterdir()], ["old"])

    def test_a_link_and_the_mode_outlast_a_replacement(self):
        self.path.write_text("old")
        self.path.chmod(0o640)
        link = self.directory / "link"
        link.symlink_to(self.path)
        with atomic_write(link, force=True) as temporary:
            temporary.write_text("new")
        self.assertEqual((link.is_symlink(), self.path.read_text()), (True, "new"))
        self.assertEqual(os.stat(self.path).st_mode & 0o777, 0o640)
        for cause, path in [("exists", link), ("not a regular file", self.directory),
                            ("is missing", self.directory / "no/file")]:
            self.refused(cause, atomic_write(path).__enter__)
