% Pack at most 10 kg that are worth at least 14.
item(tent,5,8). item(stove,3,5). item(book,2,2).
item(rope,4,4). item(lamp,1,2).
{take(I)} :- item(I,_,_).
weight(T) :- T = #sum{W,I : take(I), item(I,W,_)}.
value(T) :- T = #sum{V,I : take(I), item(I,_,V)}.

:- weight(T), T <= 10.
:- value(T), T >= 14.
#show take/1.
