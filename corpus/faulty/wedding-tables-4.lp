% Seat six guests at two tables of three.
guest(1..6).
table(t1;t2).
couple(1,2). couple(3,4).
feud(1,3). feud(5,6).
{ sits(G,T) : table(T) } = 1 :- guest(G).
:- table(T), #count { G : sits(G,T) } > 3.
together(A,B) :- sits(A,_), sits(B,_).
:- couple(A,B), not together(A,B).
:- feud(A,B), together(A,B).
#show sits/2.
