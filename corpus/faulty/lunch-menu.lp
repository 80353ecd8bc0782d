starter(soup;salad).
main(curry;pie;risotto).
dessert(tart;sorbet).
cost(soup,4;salad,5;curry,9;pie,8;risotto,10;tart,5;sorbet,3).
dairy(pie;risotto;tart).
order(S) :- starter(S).
order(M) :- main(M).
order(D) :- dessert(D).
bill(B) :- B = #sum { C,X : order(X), cost(X,C) }.
:- bill(B), B > 17.
:- order(X), order(Y), dairy(X), dairy(Y), X != Y.
#show order/1.
