% Choose at most k transmitters reaching all regions.
#const k=2.
region(north;south;east;west).
reach(t1,north). reach(t1,east). reach(t2,east). reach(t3,south). reach(t3,west). reach(t4,west).
transmitter(T) :- reach(T,_).
on(T) ; off(T) :- transmitter(T).
coverd(R) :- on(T), reach(T,R).
:- region(R), not covered(R).
:- #count { T,R : on(T), reach(T,R) } > k.
#show on/1.
