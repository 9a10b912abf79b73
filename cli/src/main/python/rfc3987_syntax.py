"""Hides the package of this name from the scripts in this folder.

jsonschema imports it if it can, to check IRIs, of which Jupyter's schemas have none. The import
builds a parser, which takes longer than all the rest of a script's start.
"""

raise ImportError("The kit's scripts check no IRIs.")
