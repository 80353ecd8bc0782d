% Compose a meal: a main, optionally a starter and a dessert, for at most 17.
starter(soup;salad).
main(fish;pasta).
dessert(cake;fruit).
price(soup,5;salad,6;fish,16;pasta,13;cake,6;fruit,5).
1 { order(X) : starter(X) } 1.
1 { order(X) : main(X) } 1.
1 { order(X) : dessert(X) } 1.
:- #sum { P,X : order(X), price(X,P) } > 17.

#show order/1.
