"""An application of clingo_main, which takes its files and constants from the command line."""

import sys

import clingo


class Bins:
    program_name = "bins"

    def weight(self, item):
        return clingo.Number(len(item.string))

    def main(self, control, files):
        for file in files:
            control.load(file)
        control.ground([("base", [])], self)
        control.solve()


sys.exit(clingo.clingo_main(Bins(), ["bins.lp", "-c", "room=8", "--outf=3"]))
