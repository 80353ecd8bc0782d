% Reconstruct the finishing order of a race from the clues.
runner(red;green;blue;white).
place(1..4).
ahead(red,blue). ahead(green,white).
just_ahead(blue,white).
behind_by(blue,red,1).
not_in(green,1). not_in(white,2).
1 { finish(R,P) : place(P) } 1 :- runner(R).
1 { finish(R,P) : runner(R) } 1 :- place(P).
:- ahead(A,B), finish(A,P), finish(B,Q), P > Q.
:- just_ahead(A,B), finish(A,P), not finish(B,P+1).
:- not_in(R,P), finish(R,P).
:- behind_by(A,B,N), finish(A,P), finish(B,Q), P-Q != N.
#show finish/2.
