suspect(max;nia;oz).
room(bar;gym;spa).
hour(7..9).
seen(max,bar,8).
seen(oz,spa,8).
seen(nia,gym,7).
met(max,nia,8).
met(nia,oz,8).
met(max,oz,9).
1 { was(S,R,H) : room(R) } 1 :- suspect(S), hour(H).
broken(seen(S,R,H)) :- seen(S,R,H), not was(S,R,H).
broken(met(A,B,H)) :- met(A,B,H), was(A,R,H), not was(B,R,H).
:- broken(_).
#show was/3.
