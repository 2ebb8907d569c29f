# Runs an integer program in highspy, and prints each better allocation with the processor time until then.
# Standard input: JSON with the program and the options.
import json
import sys
import time

import highspy

job = json.load(sys.stdin)
program = job["program"]
model = highspy.HighsLp()
model.num_col_ = len(program["cost"])
model.num_row_ = len(program["rowLower"])
model.col_cost_ = program["cost"]
model.col_lower_ = program["lower"]
model.col_upper_ = [1] * model.num_col_
model.row_lower_ = program["rowLower"]
model.row_upper_ = program["rowUpper"]
model.a_matrix_.start_ = program["columnStart"]
model.a_matrix_.index_ = program["entryRow"]
model.a_matrix_.value_ = program["entryValue"]
model.integrality_ = [highspy.HighsVarType(kind) for kind in program["integrality"]]

highs = highspy.Highs()
for name, value in {"output_flag": False, "threads": 1, **job["options"]}.items():
    if highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
        sys.exit(f"HiGHS {highs.version()} does not take {name} = {value}.")
highs.passModel(model)

points = []
start = time.process_time()


def elapsed() -> float:
    return 1000 * (time.process_time() - start)


def note(event: highspy.HighsCallbackEvent) -> None:
    points.append({"ms": elapsed(), "weight": round(event.data_out.objective_function_value)})


highs.cbMipImprovingSolution.subscribe(note)
highs.run()
finished = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
if finished:
    points.append({"ms": elapsed(), "weight": round(highs.getObjectiveValue())})
json.dump({"points": points, "ms": elapsed(), "finished": finished}, sys.stdout)
