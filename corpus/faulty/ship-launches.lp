% Four ships were launched in different years from different ports.
ship("Gull";"Tern";"Skua";"Auk").
year(1990;1995;2000;2005).
port("Hull";"Cork";"Oban";"Kiel").
{ match(S,Y,P) : year(Y), port(P) } = 1 :- ship(S).
{ Y1=Y2; P1=P2 } = 0 :- match(S1,Y1,P1), match(S2,Y2,P2), S1 != S2.
% 1. The Tern was launched in 1995.
Y = "1995" :- match("Tern",Y,P).
% 2. The Cork ship came five years after the Gull.
Y1 = Y2+5 :- match(_,Y1,"Cork"), match("Gull",Y2,_).
% 3. The Kiel ship dates from 2005.
Y = "2005" :- match(S,Y,"Kiel").
% 4. The Auk is from Oban.
P = "Oban" :- match("Auk",Y,P).
#show match/3.
