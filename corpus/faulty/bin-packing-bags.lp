% Distribute the things over the bags, at most 5 kg in a bag.
bag(left;right).
thing(11..14).
kg(11,3). kg(12,2). kg(13,4). kg(14,1).
inside(T,B) :- thing(T), bag(B), not elsewhere(T,B).
elsewhere(T,B) :- inside(T,C), bag(B), B != C.
heavy(B) :- bag(B), 6 #sum { T,K : inside(T,B), kg(T,K) }.
:- heavy(B).
#show inside/2.
