"""HDF5 files with checksums, and writing a file whole or not at all."""
