"""The grammar of one hand-typed cell."""
