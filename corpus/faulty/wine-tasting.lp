taster(kai;lena;milo;nora).
wine(merlot;rioja;syrah;malbec).
price("$10";"$15";"$20";"$25").
1 { likes(T,W) : wine(W) } 1 :- taster(T).
1 { likes(T,W) : taster(T) } 1 :- wine(W).
1 { costs(W,P) : price(P) } 1 :- wine(W).
1 { costs(W,P) : wine(W) } 1 :- price(P).
pays(T,P) :- likes(T,W), costs(W,P).
ok(1) :- costs(rioja,P), costs(syrah,Q), P = Q+10.
ok(2) :- pays(kai,P), pays(nora,Q), P < Q.
ok(3) :- likes(lena,malbec).
ok(4) :- pays(milo,P), costs(merlot,Q), P = Q-5.
:- #count { I : ok(I) } < 4.
#show likes/2.
#show costs/2.
