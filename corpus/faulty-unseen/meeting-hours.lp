% Find an hour before noon for each meeting.
meeting(plan;demo;sync).
hour("9";"10";"11";"14").
attends(ida,plan;ida,demo;jon,demo;jon,sync).
early(plan).
1 { at(M,H) : hour(H) } 1 :- meeting(M).
:- at(_,H), H >= 12.
:- attends(P,M), attends(P,N), M != N, at(M,H), at(N,H).
:- early(M), at(M,H), H > 10.

#show at/2.
