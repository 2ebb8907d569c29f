# Runs the HiGHS inside SciPy, which writes its own log, with its own times, to standard output.
# Standard input: JSON with a linear program, the options, and how often to solve.
import json
import sys

import numpy

# The public linprog and milp each pass on only some of HiGHS's options.
from scipy.optimize._highs._highs_wrapper import _highs_wrapper

job = json.load(sys.stdin)
program = job["program"]
options = {**job["options"], "log_to_console": True}
options["presolve"] = options.get("presolve") != "off"


def column(name: str, kind: type = numpy.float64) -> numpy.ndarray:
    return numpy.array(program[name], kind)


for _ in range(job["solves"]):
    _highs_wrapper(
        column("cost"),
        column("columnStart", numpy.int32),
        column("entryRow", numpy.int32),
        column("entryValue"),
        column("rowLower"),
        column("rowUpper"),
        column("lower"),
        numpy.ones(len(program["cost"])),
        column("integrality", numpy.uint8),
        options,
    )
