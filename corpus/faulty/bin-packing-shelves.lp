% Put each book on one shelf; a shelf is 8 wide.
#const width=8.
shelf(1..2).
book(1..5).
thick(1,5). thick(2,3). thick(3,4). thick(4,2). thick(5,2).
1 { stands(B,S) : book(B) } 1 :- shelf(S).
placed(B) :- stands(B,S).
:- book(B), not placed(B).
full(S) :- shelf(S), #sum { T,B : stands(B,S), thick(B,T) } >= width.
:- full(S).
#show stands/2.
