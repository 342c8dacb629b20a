"""python -m t3op is the t3op command."""

from .program.commands import main

main()
