"""The most that mpcontrol takes as input. Each is well above what a large city needs.

Without them, a small file or one number could fill the memory or keep a command running for ever.
"""

MB = 1_000_000

XML_BYTES = 4_000 * MB
"""Of one XML file, unpacked. It is read piece by piece."""
TEXT_BYTES = 500 * MB
"""Of a table or list, which is read whole."""
SHEET_BYTES = 100 * MB
"""Of a spreadsheet or a workbook, whose cells take many times that in memory."""
DOCUMENT_BYTES = 20 * MB
"""Of a TOML or JSON file. These hold settings and summaries."""

GZIP_RATIO = 200
"""Nets and routes unpack to some tens of times their size, and one repeated line to hundreds."""
GZIP_FREE_BYTES = 10 * MB
"""Up to this size a file does no harm, however well it is packed."""

DEPTH = 100
"""Of elements, tables or lists inside each other. SUMO's files have about five levels."""
TAG_BYTES = 32 * MB
"""Of one tag, comment or text, which a parser must hold whole."""
PARTS = 1_000_000
"""The elements inside one child of an XML file's root, which is held whole too."""

ENTITY_CHARACTERS = 250
"""An entity may stand for a name or a path."""
ENTITY_FILE_BYTES = 1 * MB
"""Only a small file may declare entities, since each use of one makes it larger."""

INCLUDE_DEPTH = 20
"""Of files that include each other. It keeps their readers within Python's stack."""
INCLUDES = 10_000
"""From one file, in all. A few files that each include the next many times make billions."""

RUN_S = 366 * 86_400
"""The simulated time of one run: a year."""
SCALE = 10_000
"""SUMO's `--scale`, for which it copies each vehicle."""
TRAVELLERS = 20_000_000
"""Those due in one run on the queue engine, which draws them all at the start."""
