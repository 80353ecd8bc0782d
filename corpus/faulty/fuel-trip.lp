#const n=4.
t(0..n-1).
leg(home,mill,3;mill,fork,2;fork,lake,4;home,fork,7).
pump(fork).
car(home,0).
fuel(6,0).
{ drive(B,T) : leg(_,B,_); fill(T) } = 1 :- t(T).
:- drive(B,T), car(A,T), not leg(A,B,_).
:- fill(T), car(A,T), not pump(A).
car(B,T+1) :- drive(B,T).
car(A,T+1) :- car(A,T), fill(T).
fuel(F-C,T+1) :- fuel(F,T), car(A,T), drive(B,T), leg(A,B,C).
fuel(6,T+1) :- fill(T).
changed(T) :- drive(_,T).
changed(T) :- fill(T).
fuel(F,T+1) :- fuel(F,T), t(T), changed(T).
:- fuel(F,_), F < 0.
:- fuel(F,T), fuel(G,T), F != G.
:- not car(lake,n).
#show drive/2.
#show fill/1.
