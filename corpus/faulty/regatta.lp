boat(gull;heron;tern;swift).
skipper(ann;tom;liz;max).
place(1..4).
1 { sails(S,B) : boat(B) } 1 :- skipper(S).
1 { sails(S,B) : skipper(S) } 1 :- boat(B).
1 { finish(B,P) : place(P) } 1 :- boat(B).
1 { finish(B,P) : boat(B) } 1 :- place(P).
result(S,P) :- sails(S,B), finish(B,P).
:- not sails(tom,gull; tom,tern).
:- not finish(heron,1; heron,4).
:- result(ann,P), finish(swift,Q), P != Q-1.
:- not result(liz,4).
:- result(max,P), result(tom,Q), P < Q.
:- sails(max,gull).
#show sails/2.
#show finish/2.
