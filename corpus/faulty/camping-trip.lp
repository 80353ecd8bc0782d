item(tent,5,9).
item(stove,3,6).
item(lamp,1,3).
item(chair,4,2).
item(rope,2,4).
item(radio,2,1).
capacity(11).
pack(I) :- item(I,_,_).
weight(W) :- W = #sum { X,I : pack(I), item(I,X,_) }.
:- weight(W), capacity(C), W > C.
:- not pack(tent).
:- pack(stove), not pack(lamp).
#maximize { V,I : pack(I), item(I,_,V) }.
#show pack/1.
