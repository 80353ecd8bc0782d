"""Lists models through a handle, and asks for more in the background."""

from clingo import Control, Function

control = Control(["0"])
control.add("base", [], "{ rain; picnic; kite }.\n:- rain, picnic.\n:- kite, not picnic.")
control.ground([("base", [])])
rain, kite = (Function("rain"), True), (Function("kite"), True)
with control.solve(assumptions=[rain], yield_=True) as models:
    print(sum(1 for _ in models))
with control.solve(assumptions=iter([rain, kite]), yield_=True, async_=True) as handle:
    handle.resume()
    while not handle.wait(0.1):
        pass
    print(handle.get())
