"""Lists the answer sets of forms.lp with their costs, and then fails a call on it."""

from clingo import Control, Function, Number, String


class Context:
    def twice(self, x):
        return Number(2 * x.number)

    def seven(self):
        return Number(7)

    def upto(self, x):
        return [Number(i) for i in range(1, x.number + 1)]

    def label(self, x):
        return String(x.string + "\\")


control = Control(["0", "--opt-mode=enum,999,999,999", "-c", "n=2", "--warn=none"])
control.load("forms.lp")
control.add("step", ["k"], "added(k).")
control.ground([("base", [])], Context())
for t in (1, 2):
    control.ground([("step", [Number(t)])])
control.ground([("pair", [Function("b"), Number(-1)]), ("pair", [Function("b"), String("é")])])
control.add("pair", ["a", "b"], ":- d(2).")
control.assign_external(Function("lit", [Number(2)]), False)
control.assign_external(Function("open", [Number(1)]), None)
control.assign_external(control.symbolic_atoms[Function("later", [Number(1)])].literal, True)
control.assign_external(Function("later", [Number(2)]), True)
control.release_external(Function("later", [Number(2)]))
control.assign_external(Function("heavy"), True)
with control.solve(yield_=True) as models:
    for model in models:
        print(*sorted(map(str, model.symbols(shown=True))), *model.cost)
control.solve([(Function("absent"), True)])
