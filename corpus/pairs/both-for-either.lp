% this demands both S = 1 and S = 4; either may be enough
guest(ann; bo). seat(1..4).
1 { sits(G,S) : seat(S) } 1 :- guest(G).
S = 1 :- sits(ann,S).
S = 4 :- sits(ann,S).
