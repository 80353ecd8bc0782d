paper(1..4).
referee(ana;bert;cleo;dirk).
expert(ana,"1";ana,"2";bert,"3";cleo,"4";dirk,"2").
conflict(bert,1).
conflict(dirk,4).
2 { reviews(R,P) : referee(R) } 2 :- paper(P).
:- reviews(R,P), not conflict(R,P).
covered(P) :- reviews(R,P), expert(R,P).
:- paper(P), not covered(P).
:- referee(R), 3 { reviews(R,P) : paper(P) }.
#show reviews/2.
