dish(soup,starter,180).
dish(salad,starter,120).
dish(pasta,main,620).
dish(curry,main,700).
dish(fruit,dessert,90).
dish(tart,dessert,380).
course(C) :- dish(_,C,_).
1 { serve(D) : dish(D,C,_) } 1 :- course(C).
energy(E) :- E = #sum { K,D : serve(D), dish(D,_,K) }.
:- energy(E), E < min_kcal.
:- energy(E), E > 1150.
:- serve(soup), serve(curry).
#show serve/1.
