% Choose three toppings: never an allergen, and please the guests as far as possible.
topping(ham;olive;onion;tuna;corn).
allergic(g1,tuna).
likes(g1,ham). likes(g2,olive). likes(g3,tuna). likes(g3,corn).
dislikes(g2,ham). dislikes(g1,onion).

3 { on(T) : topping(T) } 3.
:- on(T), allergic(_,T).
:- likes(G,T), not on(T).
:- dislikes(G,T), on(T).
#show on/1.
