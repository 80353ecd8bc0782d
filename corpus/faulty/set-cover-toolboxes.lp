% Buy at most two boxes so that every tool is owned.
tool(saw;drill;file;pliers).
box(1..4).
contains(1,saw). contains(1,file). contains(2,drill). contains(3,drill). contains(3,pliers). contains(4,file).
{ buy(B) } :- box(B).
own(T) :- buy(B), contains(B,T).
bought(N) :- N = #count { B : buy(B) }.
:- tool(T), own(T).
:- bought(N), N <= 2.
#show buy/1.
