"""Multi-shot: deepens a plan until it reaches a cell that lies behind a wall."""

from clingo import Control, Function, Number

control = Control(["--warn=none"])
control.load("corridor.lp")
control.ground([("base", [])])
for step in range(1, 15):
    control.release_external(Function("last", [Number(step - 1)]))
    control.ground([("step", [Number(step)])])
    control.assign_external(Function("last", [Number(step)]), True)
    if control.solve().satisfiable:
        break
else:
    print("no plan")
    raise SystemExit(3)
