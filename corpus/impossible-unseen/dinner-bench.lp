% Seat guests on a bench according to their wishes.
guest(a;b;c;d;e).
seat(1..5).
together(a,b).
together(a,c).
together(d,a).
avoid(b,e).
{ sit(G,S) : seat(S) } = 1 :- guest(G).
:- seat(S), 2 { sit(G,S) : guest(G) }.
next(G,H) :- sit(G,S), sit(H,T), |S-T| = 1.
:- together(G,H), not next(G,H).
:- avoid(G,H), next(G,H).

#show sit/2.
