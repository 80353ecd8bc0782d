% equal tuples count once
holds(fig,3; jam,3).
{ take(J) } :- holds(J,_).
:- #sum { L : take(J), holds(J,L) } < 6.
