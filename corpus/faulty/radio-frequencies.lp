% Nearby transmitters need channels at least two apart.
transmitter(t1;t2;t3;t4).
channel(1,3,5).
near(t1,t2). near(t2,t3). near(t3,t4). near(t1,t3).
near(X,Y) :- near(Y,X).

1 { tuned(T,C) : channel(C) } 1 :- transmitter(T).
:- near(S,T), tuned(S,C), tuned(T,D), C-D < 2.
:- tuned(t1,1).
#show tuned/2.
