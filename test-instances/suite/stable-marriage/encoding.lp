% A strongly stable perfect matching. his(M,W,Rank) and hers(W,M,Rank) rank the other side;
% a lower rank is better, and ranks may tie.

wed(M,W) :- his(M,W,_), not unwed(M,W).
unwed(M,W) :- his(M,W,_), not wed(M,W).
:- wed(M,W), wed(M,V), W < V.
:- wed(M,W), wed(N,W), M < N.

got(man(M),R) :- wed(M,W), his(M,W,R).
got(woman(W),R) :- wed(M,W), hers(W,M,R).
settled(M) :- wed(M,_).
:- his(M,_,_), not settled(M).

% A pair blocks when neither would lose by marrying, and one would gain.
:- his(M,W,A), hers(W,M,B), got(man(M),C), got(woman(W),D), A <= C, B <= D, A + B < C + D.

#show wed/2.
