module(logic,10).
module(graphs,10).
module(compilers,15).
module(networks,10).
module(ethics,5).
module(robotics,15).
needs(compilers,logic;robotics,graphs).
clash(compilers,robotics).
{ take(M) } :- module(M,_).
:- take(M), needs(M,N), not take(N).
:- clash(M,N), take(M), take(N).
credits(S) :- S = #sum { C : take(M), module(M,C) }.
:- credits(S), S < 45.
:- not take(ethics).
#show take/1.
