% Buy one thing of each kind, nothing dearer than 20.
kind(shirt;hat).
offer(s1,shirt). offer(s2,shirt). offer(h1,hat). offer(h2,hat).
price(s1,"15"). price(s2,"25").
price(h1,"8"). price(h2,"30").
limit(20).

1 {buy(X) : offer(X,K)} 1 :- kind(K).
:- buy(X), price(X,P), limit(L), P > L.
#show buy/1.
