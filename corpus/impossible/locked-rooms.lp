% Walk through the house, collecting keys, to reach the goal room.
door(hall,study,iron). door(hall,cellar,none). door(study,vault,brass).
lies(iron,cellar). lies(brass,vault).
start(hall). goal(vault).
step(1..8).
way(A,B,K) :- door(A,B,K).
way(B,A,K) :- door(A,B,K).
in(R,0) :- start(R).
has(none,0).
{ walk(B,T) : in(A,T-1), way(A,B,K), has(K,T-1) } 1 :- step(T).
in(R,T) :- walk(R,T).
in(R,T) :- in(R,T-1), step(T), not walk(_,T).
has(K,T) :- in(R,T), lies(K,R).
has(K,T) :- has(K,T-1), step(T).
:- goal(R), not in(R,_).
#show walk/2.
