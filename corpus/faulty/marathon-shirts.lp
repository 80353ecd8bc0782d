% Three runners finished in different places wearing different shirts.
runner(kim;lee;max). shirt("red";"blue";"white"). place(1..3).
1 { wears(R,S) : shirt(S) } 1 :- runner(R).
1 { finish(R,P) : place(P) } 1 :- runner(R).
:- wears(R,S), wears(Q,S), R != Q.
:- finish(R,P), finish(Q,P), R != Q.
% 1. The winner wore blue.
:- finish(R,1), not wears(R,blue).
% 2. Kim beat Lee.
:- finish(kim,A), finish(lee,B), A < B.
% 3. Lee came last.
:- not finish(lee,3).
% 4. Max wore red.
:- not wears(max,"red").
#show wears/2.
#show finish/2.
