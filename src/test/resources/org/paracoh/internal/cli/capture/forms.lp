#include "lib/domain.lp".
#const n=1.
#const seven=@seven().
#external lit(1..3). [true]
#external open(X) : d(X).
plain(@twice(X),seven) :- d(X).
nested(@twice(@twice(X)+1)) :- d(X), @twice(X) > 2.
several(@upto(n)). none(@upto(0)). pooled(@twice(1;5)). ranged(@twice(1..2)).
@twice(1) { pick(@upto(X)) : d(X), X > 1; other(@seven) } @twice(1).
heavy :- #sum { @twice(X),X : pick(X); @seven() } > @twice(5).
all :- pick(@twice(X)/2) : d(X), X < 3; d(@twice(1)).
1 #sum { @twice(X) : head(@twice(X)) : d(X); 1,z : head(0) } 2.
left(@twice(1)) ; right(@label("a\"b")) :- heavy.
twice(taken).
never(@uncalled(X)) :- d(X), X > 9.
:~ pick(X). [@twice(X)@1,X]
#minimize { |X|@n,X : head(X); @twice(1) }.
#show shown(@twice(
  X)) : pick(X).
#program step(t).
at(t). t :- at(t-1).
{ go(T,t) : d(T), T < 2 } :- not heavy.
#maximize { 1,t : go(1,t); 1,x,t }.
#external later(t).
#program pair(a,b).
paired(a,b). first(a).
#program idle.
:- d(1).
