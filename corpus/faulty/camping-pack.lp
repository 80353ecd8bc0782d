item(tent;stove;mat;torch;book;water).
weight(tent,2400;stove,700;mat,500;torch,150;book,300;water,2000).
value(tent,10;stove,6;mat,5;torch,4;book,1;water,9).
essential(tent;water).
limit(6).
{ pack(I) : item(I) }.
:- essential(I), not pack(I).
:- limit(L), #sum { W,I : pack(I), weight(I,W) } > L.
#maximize { V,I : pack(I), value(I,V) }.
#show pack/1.
