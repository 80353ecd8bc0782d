% Of Pia and Raj, one scored 10 and the other is in the red team. Sam scored 30 and is in blue.
player(pia;raj;sam).
team(red;blue;green).
points(10;20;30).
{ row(P,T,S) : team(T), points(S) } = 1 :- player(P).
{ T=U; S=R } = 0 :- row(P,T,S), row(Q,U,R), P != Q.
{ S=10; T=red } = 1 :- row(pia,T,S).
{ S=10; T=red } = 1 :- row(raj,T,S).
{ P=pia; P=raj } = 2 :- row(P,red,_).
:- not row(sam,blue,30).

#show row/3.
