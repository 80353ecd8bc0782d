% Four colleagues have offices 1 to 4 along a corridor.
person(gil;hana;ian;jo). office(1..4).
1 { in(P,O) : office(O) } 1 :- person(P).
1 { in(P,O) : person(P) } 1 :- office(O).
% 1. Gil is next to Hana.
in(hana,O+1) :- in(gil,O).
in(hana,O-1) :- in(gil,O).
:- in(_,O), not office(O).
% 2. Ian has an end office.
:- not in(ian,1), not in(ian,4).
% 3. Jo is somewhere right of Gil.
:- in(jo,A), in(gil,B), A < B.
#show in/2.
