% Compose a lunch with enough protein and no allergens.
dish(soup,starter,6). dish(salad,starter,4).
dish(satay,main,30). dish(pasta,main,14).
dish(yoghurt,dessert,8). dish(sorbet,dessert,0).
contains(satay,nuts). contains(yoghurt,milk). contains(pasta,wheat).
allergic(nuts).
min_protein(32).
course(C) :- dish(_,C,_).
1 { serve(D) : dish(D,C,_) } 1 :- course(C).
:- serve(D), contains(D,A), allergic(A).
:- min_protein(M), #sum { P,D : serve(D), dish(D,_,P) } < M.
#show serve/1.
