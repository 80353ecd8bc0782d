% Seat the guests at tables, respecting who sits together or apart.
guest(aunt;uncle;niece;cousin;friend;boss).
seats(t1,5). seats(t2,4).
together(aunt,uncle). together(uncle,cousin). together(cousin,niece).
apart(aunt,niece). apart(boss,friend).
{ sits(G,T) : seats(T,_) } = 1 :- guest(G).
:- seats(T,N), N+1 { sits(G,T) : guest(G) }.
:- together(G,H), sits(G,T), not sits(H,T).
:- apart(G,H), sits(G,T), sits(H,T).
#show sits/2.
