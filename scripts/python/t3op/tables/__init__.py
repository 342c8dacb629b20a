"""Finding an operator table, and reading its header."""
