vendor(al;bea;cy).
goods(honey;eggs;cheese).
stall(1..3).
awning(red;striped;green).
sells(V,G) :- vendor(V), goods(G).
stands(V,S) :- vendor(V), stall(S).
under(V,A) :- vendor(V), awning(A).
:- sells(V,G), sells(W,G), V != W.
:- stands(V,S), stands(W,S), V != W.
:- under(V,A), under(W,A), V != W.
:- sells(V,honey), not stands(V,2).
:- under(V,red), not sells(V,eggs).
:- stands(al,S), stands(bea,T), S < T.
:- not under(cy,green).
:- sells(cy,cheese).
:- sells(al,eggs).
#show sells/2.
#show stands/2.
#show under/2.
