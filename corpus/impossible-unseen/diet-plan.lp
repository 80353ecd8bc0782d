% Choose foods with enough protein within the budget.
food(egg,6,2).
food(tofu,10,4).
food(beans,8,3).
food(fish,20,9).
protein(30).
budget(12).
{ eat(F) } :- food(F,_,_).
:- protein(M), #sum { P,F : eat(F), food(F,P,_) } < M.
:- budget(B), #sum { C,F : eat(F), food(F,_,C) } > B.

#show eat/1.
