% A budget written as a balance: what the grants cost, less what the funds give, is at most 0.
#const over = 1.
fund(1..10). grant(1..20). cost(G,4+G\2) :- grant(G).
1 { pays(F,G) : fund(F) } :- grant(G).
1 { gives(F,0..12) } 1 :- fund(F).
:- fund(F), #sum { C,G : pays(F,G), cost(G,C); -A,all : gives(F,A) } > 0.
:- #sum { A,F : gives(F,A) } > 90-over.
