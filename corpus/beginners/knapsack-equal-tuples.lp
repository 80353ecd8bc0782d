item(tent; stove; lamp; rope).
worth(tent,6; stove,6; lamp,3; rope,3).
weight(tent,5; stove,4; lamp,1; rope,2).
{ pack(I) } :- item(I).
:- #sum { W,I : pack(I), weight(I,W) } > 11.
:- #sum { V : pack(I), worth(I,V) } < 14.
