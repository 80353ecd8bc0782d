% Pack at most 10 kg worth at least 60.
item(tent;stove;rope;lamp;map).
weight(tent,6). weight(stove,3). weight(rope,2). weight(lamp,1). weight(map,1).
value(tent,"40"). value(stove,"15").
value(rope,10). value(lamp,12). value(map,8).
{ pack(I) } :- item(I).
load(W) :- W = #sum { X,I : pack(I), weight(I,X) }.
worth(V) :- V = #sum { X,I : pack(I), value(I,X) }.
:- load(W), W > 10.
:- worth(V), V < 60.
#show pack/1.
