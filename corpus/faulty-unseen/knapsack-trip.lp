% Pack items worth at least 20 within weight 10.
item(tent;stove;rope;lamp;book).
weight(tent,5;stove,3;rope,2;lamp,4;book,6).
value(tent,8;stove,6;rope,6;lamp,3;book,4).
{ pack(I) } :- item(I).
load(S) :- S = #sum { W : pack(I), weight(I,W) }.
worth(S) :- S = #sum { V : pack(I), value(I,V) }.
:- load(S), S > 10.
:- worth(S), S < 20.

#show pack/1.
