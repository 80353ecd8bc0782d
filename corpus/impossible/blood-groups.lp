% Infer the alleles in a family from its blood groups.
allele(a;b;o).
shows(a,a,a). shows(a,o,a). shows(o,a,a). shows(o,o,o).
shows(b,b,b). shows(b,o,b). shows(o,b,b). shows(a,b,ab). shows(b,a,ab).
group(mum,ab). group(dad,a). group(child1,a). group(child2,o).
parent(child1,1,mum). parent(child1,2,dad). parent(child2,1,mum). parent(child2,2,dad).
1 { gene(P,S,A) : allele(A) } 1 :- group(P,_), S = 1..2.
:- group(P,G), gene(P,1,A), gene(P,2,B), not shows(A,B,G).
:- parent(C,S,P), gene(C,S,A), not gene(P,_,A).
#show gene/3.
