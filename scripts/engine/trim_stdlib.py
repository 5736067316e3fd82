"""Packs our package, with only the standard modules that it needs, as bytecode.

Compiling source is most of what a stock boot spends its time on. This runs inside stock Pyodide,
with python/ at /source and a cache at /cache.
"""

import hashlib
import importlib.util
import marshal
import sys
import zipfile
from pathlib import Path

SOURCE = Path("/source")
CACHE = Path("/cache")
UNCHECKED_HASH = (1).to_bytes(4, "little")


def bytecode(name: str, source: bytes, optimize: int) -> bytes:
    """Compile a module to a .pyc that is never checked against its source."""
    cached = CACHE / hashlib.sha256(f"{sys.version} {name} {optimize}".encode() + source).hexdigest()
    if not cached.exists():
        code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
        cached.write_bytes(importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + bytes(8) + marshal.dumps(code))
    return cached.read_bytes()


def pack(modules: list[str], target: str) -> None:
    """Write the named standard modules, and all of ours, to a zip."""
    library = Path(hashlib.__file__).parent
    with zipfile.ZipFile(library) as stock, zipfile.ZipFile(target, "w") as packed:

        def add(name: str, source: bytes, optimize: int) -> None:
            # Deflated, since a static host sends a .zip as it is.
            code = bytecode(name, source, optimize)
            packed.writestr(zipfile.ZipInfo(f"{name}c"), code, zipfile.ZIP_DEFLATED)

        wanted = {module.replace(".", "/") + end for module in modules for end in (".py", "/__init__.py")}
        for name in sorted(wanted & set(stock.namelist())):
            add(name, stock.read(name), optimize=2)
        for path in sorted(SOURCE.glob("timetable/**/*.py")):
            add(path.relative_to(SOURCE).as_posix(), path.read_bytes(), optimize=0)
