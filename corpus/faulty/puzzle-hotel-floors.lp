% Three guests stay on different floors for different numbers of nights.
guest("Vik";"Wren";"Xia").
floor(1..3).
nights(2;4;6).
{ on_floor(G,F) : floor(F), guest(G) } = 1.
{ stays(G,N) : nights(N), guest(G) } = 1.
G1 = G2 :- on_floor(G1,F), on_floor(G2,F).
G1 = G2 :- stays(G1,N), stays(G2,N).
% Wren is one floor above Xia.
clue1 :- on_floor("Wren",F+1), on_floor("Xia",F).
% The guest on floor 1 stays two nights longer than Wren.
clue2 :- on_floor(G,1), stays(G,N+2), stays("Wren",N).
% Vik is at the top and stays 6 nights.
clue3 :- on_floor("Vik",3), stays("Vik",6).
solved :- clue1, clue2, clue3.
:- not solved.
#show on_floor/2.
#show stays/2.
