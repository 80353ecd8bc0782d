% Store chemicals in cabinets, keeping reactive classes apart.
cabinet(c1;c2;c3).
ventilated(c1).
class(nitric,oxidiser). class(acetone,solvent). class(lye,base).
volatile(nitric). volatile(acetone).
reacts(oxidiser,solvent). reacts(oxidiser,base).
1 { store(X,C) : cabinet(C) } 1 :- class(X,_).
has(C,K) :- store(X,C), class(X,K).
:- reacts(K,L), has(C,K), has(C,L).
:- volatile(X), store(X,C), not ventilated(C).
#show store/2.
