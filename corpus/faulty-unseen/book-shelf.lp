% Books have 100 to 400 pages. The atlas has 300 more than the novel, and the diary 100 fewer than the manual.
book(atlas;novel;diary;manual).
size(100;200;300;400).
{ pages(B,S) : size(S) } = 1 :- book(B).
B1 = B2 :- pages(B1,S), pages(B2,S).
A = N+3 :- pages(atlas,A), pages(novel,N).
D = M-1 :- pages(diary,D), pages(manual,M).
longest(B) :- pages(B,400).

#show pages/2.
