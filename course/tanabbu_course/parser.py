"""The argument parser of every command."""

import argparse
from typing import NoReturn

REFUSED = 2


class Parser(argparse.ArgumentParser):
    """Refuses bad arguments in one line, as the commands refuse bad input."""

    def error(self, message: str) -> NoReturn:
        self.exit(REFUSED, f"{self.prog}: {message} (see {self.prog} --help)\n")
