#const steps=8.
floor(0..3).
time(0..steps-1).
call(1;3).
lift(0,0).
1 { up(T); down(T); serve(T); idle(T) } 1 :- time(T).
lift(F+1,T+1) :- lift(F,T), up(T).
lift(F-1,T+1) :- lift(F,T), down(T).
lift(F,T+1) :- lift(F,T), serve(T).
lift(F,T+1) :- lift(F,T), idle(T).
:- lift(F,_), not floor(F).
served(F,T+1) :- lift(F,T), serve(T), call(F).
:- call(F), not served(F,steps).
:- not lift(0,steps).
#show up/1.
#show down/1.
#show serve/1.
