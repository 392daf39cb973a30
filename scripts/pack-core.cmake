# cmake -P: packs core.wasm for the bundles that inline it. Level 6 unpacks in 9 MB of memory.
file(ARCHIVE_CREATE OUTPUT core.wasm.xz PATHS core.wasm FORMAT raw COMPRESSION XZ COMPRESSION_LEVEL 6)
