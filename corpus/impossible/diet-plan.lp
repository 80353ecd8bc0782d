food(oats,300,10;eggs,150,12;beans,250,15;rice,350,6;tofu,180,18).
max_calories(900).
min_protein(70).
allergic(tofu).
servings(0..2).
1 { eat(F,N) : servings(N) } 1 :- food(F,_,_).
:- allergic(F), eat(F,N), N > 0.
:- max_calories(M), #sum { N*C,F : eat(F,N), food(F,C,_) } > M.
:- min_protein(M), #sum { N*P,F : eat(F,N), food(F,_,P) } < M.
#minimize { N,F : eat(F,N) }.
#show eat/2.
