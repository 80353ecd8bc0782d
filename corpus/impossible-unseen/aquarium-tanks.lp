% Put fish in tanks, keeping enemies apart.
fish(betta;guppy;tetra;barb;molly).
tank(1..2).
enemy(betta,guppy).
enemy(guppy,barb).
enemy(barb,betta).
enemy(tetra,barb).
1 { in(F,T) : tank(T) } 1 :- fish(F).
:- enemy(A,B), in(A,T), in(B,T).

#show in/2.
