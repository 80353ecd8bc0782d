% Stow crates within the limit of each hold.
crate(a,6).
crate(b,6).
crate(c,6).
crate(d,2).
hold(fore,10).
hold(aft,10).
1 { stow(C,H) : hold(H,_) } 1 :- crate(C,_).
:- hold(H,L), #sum { W,C : stow(C,H), crate(C,W) } > L.

#show stow/2.
