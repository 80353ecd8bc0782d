meeting(budget,2;hiring,1;roadmap,2).
hour(9..16).
attends(ida,budget;ida,hiring;joe,hiring;joe,roadmap).
1 { begin(M,H) : hour(H) } 1 :- meeting(M,_).
during(M,H..H+D-1) :- begin(M,H), meeting(M,D).
:- during(M,H), not hour(H).
:- attends(P,M), attends(P,N), M < N, during(M,H), during(N,H).
lunchfree(H) :- hour(H), H < 12, H > 13.
:- during(M,H), not lunchfree(H).
:- begin(budget,A), begin(roadmap,B), A >= B.
#show begin/2.
