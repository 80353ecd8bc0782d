hole(1..6).
step(1..4).
peg((1;3;4;5;6),0).
1 { jump(X,D,T) : hole(X), D=(-1;1), hole(X+2*D) } 1 :- step(T).
:- jump(X,D,T), not peg(X,T-1).
:- jump(X,D,T), not peg(X+D,T-1).
:- jump(X,D,T), peg(X+2*D,T-1).
gone(X;X+D,T) :- jump(X,D,T).
peg(X+2*D,T) :- jump(X,D,T).
peg(X,T) :- peg(X,T-1), step(T), not gone(X,T).
:- 2 { peg(X,4) }.
#show jump/3.
