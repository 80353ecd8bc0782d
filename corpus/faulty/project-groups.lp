% Put each student in one group of two or three.
student(1..7).
group(a;b;c).
friends(1,2). friends(4,6).
rivals(2,3). rivals(5,6).
1 { member(S,G) : group(G), student(S) } 1.
size(G,N) :- group(G), N = #count { S : member(S,G) }.
:- size(G,N), N < 2.
:- size(G,N), N > 3.
:- friends(S,T), member(S,G), not member(T,G).
:- rivals(S,T), member(S,G), member(T,G).
#show member/2.
