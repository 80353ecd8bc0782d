friend(kai;lea;mo).
attr(room,1..3).
attr(days,(2;3;5)).
attr(slope,(blue;red;black)).
cat(C) :- attr(C,_).
1 { val(F,C,V) : attr(C,V) } 1 :- friend(F), cat(C).
:- val(F,_,V), val(G,_,V), F != G.
:- val(F,slope,black), not val(F,days,5).
:- not val(lea,room,2).
:- val(F,room,1), not val(F,days,3).
:- val(kai,days,A), val(mo,days,B), A > B.
:- val(kai,slope,blue).
#show val/3.
